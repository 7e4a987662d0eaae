(define (problem blocksworld-3-2)
  (:domain blocksworld)
  (:objects
    block1 block2 block3 - block)
  (:init
    (hand-empty) (on-table block2) (clear block2) (on-table block1) (on block3 block1)
    (clear block3))
  (:goal (and
    (on-table block2) (on block1 block2) (on block3 block1))))
