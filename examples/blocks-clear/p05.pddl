(define (problem blocks-clear-6-5)
  (:domain blocks-clear)
  (:objects
    block1 block2 block3 block4 block5 block6 - block)
  (:init
    (hand-empty) (on-table block3) (on block1 block3) (on block5 block1) (on block6 block5)
    (on block2 block6) (clear block2) (on-table block4) (clear block4))
  (:goal (and
    (clear block3))))
