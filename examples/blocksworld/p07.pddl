(define (problem blocksworld-5-7)
  (:domain blocksworld)
  (:objects
    block1 block2 block3 block4 block5 - block)
  (:init
    (hand-empty) (on-table block4) (on block5 block4) (on block3 block5) (on block1 block3)
    (clear block1) (on-table block2) (clear block2))
  (:goal (and
    (on-table block3) (on block4 block3) (on-table block2) (on block1 block2) (on block5 block1))))
