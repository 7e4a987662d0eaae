(define (problem p) (:domain embers)
  (:objects s0 - stove d0 - dish)
  (:init (burns s0))
  (:goal (and (cooked d0))))
