(define (problem blocksworld-6-8)
  (:domain blocksworld)
  (:objects
    block1 block2 block3 block4 block5 block6 - block)
  (:init
    (hand-empty) (on-table block4) (clear block4) (on-table block3) (on block6 block3)
    (clear block6) (on-table block2) (on block5 block2) (on block1 block5) (clear block1))
  (:goal (and
    (on-table block2) (on block5 block2) (on-table block1) (on block3 block1) (on block4 block3)
    (on block6 block4))))
