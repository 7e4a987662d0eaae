(define (problem blocks-clear-3-2)
  (:domain blocks-clear)
  (:objects
    block1 block2 block3 - block)
  (:init
    (hand-empty) (on-table block1) (on block2 block1) (on block3 block2) (clear block3))
  (:goal (and
    (clear block1))))
