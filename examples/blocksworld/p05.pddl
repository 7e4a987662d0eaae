(define (problem blocksworld-4-5)
  (:domain blocksworld)
  (:objects
    block1 block2 block3 block4 - block)
  (:init
    (hand-empty) (on-table block3) (on block4 block3) (on block1 block4) (on block2 block1)
    (clear block2))
  (:goal (and
    (on-table block4) (on block2 block4) (on block1 block2) (on block3 block1))))
