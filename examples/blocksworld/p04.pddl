(define (problem blocksworld-4-4)
  (:domain blocksworld)
  (:objects
    block1 block2 block3 block4 - block)
  (:init
    (hand-empty) (on-table block2) (on block4 block2) (clear block4) (on-table block3)
    (on block1 block3) (clear block1))
  (:goal (and
    (on-table block4) (on block2 block4) (on block1 block2) (on block3 block1))))
