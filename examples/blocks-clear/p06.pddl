(define (problem blocks-clear-7-6)
  (:domain blocks-clear)
  (:objects
    block1 block2 block3 block4 block5 block6 block7 - block)
  (:init
    (hand-empty) (on-table block2) (on block3 block2) (on block1 block3) (clear block1)
    (on-table block6) (on block4 block6) (on block5 block4) (on block7 block5) (clear block7))
  (:goal (and
    (clear block6))))
