(define (problem blocksworld-6-9)
  (:domain blocksworld)
  (:objects
    block1 block2 block3 block4 block5 block6 - block)
  (:init
    (hand-empty) (on-table block6) (on block3 block6) (clear block3) (on-table block2)
    (on block4 block2) (clear block4) (on-table block5) (on block1 block5) (clear block1))
  (:goal (and
    (on-table block6) (on block4 block6) (on-table block2) (on block1 block2) (on block3 block1)
    (on block5 block3))))
