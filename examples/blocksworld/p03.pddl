(define (problem blocksworld-3-3)
  (:domain blocksworld)
  (:objects
    block1 block2 block3 - block)
  (:init
    (hand-empty) (on-table block3) (on block2 block3) (clear block2) (on-table block1)
    (clear block1))
  (:goal (and
    (on-table block1) (on block2 block1) (on block3 block2))))
