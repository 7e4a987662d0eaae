(define (problem p) (:domain embers)
  (:objects s0 s1 - stove d0 d1 d2 - dish)
  (:init (burns s0))
  (:goal (and (cooked d0) (cooked d1) (cooked d2))))
