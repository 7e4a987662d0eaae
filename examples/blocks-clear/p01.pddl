(define (problem blocks-clear-2-1)
  (:domain blocks-clear)
  (:objects
    block1 block2 - block)
  (:init
    (hand-empty) (on-table block2) (on block1 block2) (clear block1))
  (:goal (and
    (clear block2))))
