(define (problem blocksworld-7-10)
  (:domain blocksworld)
  (:objects
    block1 block2 block3 block4 block5 block6 block7 - block)
  (:init
    (hand-empty) (on-table block4) (clear block4) (on-table block3) (on block5 block3)
    (clear block5) (on-table block2) (on block7 block2) (on block1 block7) (on block6 block1)
    (clear block6))
  (:goal (and
    (on-table block7) (on block6 block7) (on block2 block6) (on block3 block2) (on-table block4)
    (on block5 block4) (on block1 block5))))
