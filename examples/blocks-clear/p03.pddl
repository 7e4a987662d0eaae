(define (problem blocks-clear-4-3)
  (:domain blocks-clear)
  (:objects
    block1 block2 block3 block4 - block)
  (:init
    (hand-empty) (on-table block4) (on block1 block4) (on block3 block1) (on block2 block3)
    (clear block2))
  (:goal (and
    (clear block4))))
