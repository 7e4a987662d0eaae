(define (problem blocksworld-5-6)
  (:domain blocksworld)
  (:objects
    block1 block2 block3 block4 block5 - block)
  (:init
    (hand-empty) (on-table block5) (clear block5) (on-table block4) (clear block4) (on-table block3)
    (on block1 block3) (on block2 block1) (clear block2))
  (:goal (and
    (on-table block3) (on-table block1) (on block5 block1) (on block4 block5) (on block2 block4))))
