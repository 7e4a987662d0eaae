(define (problem blocksworld-2-1)
  (:domain blocksworld)
  (:objects
    block1 block2 - block)
  (:init
    (hand-empty) (on-table block1) (clear block1) (on-table block2) (clear block2))
  (:goal (and
    (on-table block2) (on block1 block2))))
