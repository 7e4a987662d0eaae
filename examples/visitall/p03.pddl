(define (problem visitall-6-3)
  (:domain visitall)
  (:objects
    r1c1 r1c2 r1c3 r2c1 r2c2 r2c3 - cell)
  (:init
    (next r1c1 r2c1) (next r2c1 r1c1) (next r1c1 r1c2) (next r1c2 r1c1) (next r1c2 r2c2)
    (next r2c2 r1c2) (next r1c2 r1c3) (next r1c3 r1c2) (next r1c3 r2c3) (next r2c3 r1c3)
    (next r2c1 r2c2) (next r2c2 r2c1) (next r2c2 r2c3) (next r2c3 r2c2) (robot-at r2c1)
    (visited r2c1))
  (:goal (and
    (visited r1c1) (visited r1c2) (visited r1c3) (visited r2c1) (visited r2c2) (visited r2c3))))
