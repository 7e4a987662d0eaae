(define (problem blocks-clear-5-4)
  (:domain blocks-clear)
  (:objects
    block1 block2 block3 block4 block5 - block)
  (:init
    (hand-empty) (on-table block2) (on block4 block2) (on block5 block4) (clear block5)
    (on-table block3) (on block1 block3) (clear block1))
  (:goal (and
    (clear block2))))
