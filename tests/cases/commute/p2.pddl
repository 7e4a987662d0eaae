(define (problem p) (:domain commute)
  (:objects r0 r1 r2 - room b0 b1 - box)
  (:init (porter-in r0) (box-in b0 r0) (box-in b1 r1))
  (:goal (and (porter-in r1) (box-in b0 r1) (box-in b1 r2))))
