(define (problem p01)
  (:domain forgetful-walker)
  (:objects
    r1 r2 r3 - room)
  (:init
    (here r1))
  (:goal (and (lit r2) (lit r3))))
