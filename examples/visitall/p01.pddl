(define (problem visitall-3-1)
  (:domain visitall)
  (:objects
    r1c1 r1c2 r2c1 r2c2 - cell)
  (:init
    (next r1c1 r2c1) (next r2c1 r1c1) (next r1c1 r1c2) (next r1c2 r1c1) (next r1c2 r2c2)
    (next r2c2 r1c2) (next r2c1 r2c2) (next r2c2 r2c1) (robot-at r2c1) (visited r2c1))
  (:goal (and
    (visited r1c1) (visited r1c2) (visited r2c1) (visited r2c2))))
