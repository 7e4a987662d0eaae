(define (problem p) (:domain commute)
  (:objects r0 r1 - room b0 - box)
  (:init (porter-in r0) (box-in b0 r0))
  (:goal (and (porter-in r1) (box-in b0 r1))))
