(define (problem visitall-9-6)
  (:domain visitall)
  (:objects
    r1c1 r1c2 r1c3 r2c1 r2c2 r2c3 r3c1 r3c2 r3c3 - cell)
  (:init
    (next r1c1 r2c1) (next r2c1 r1c1) (next r1c1 r1c2) (next r1c2 r1c1) (next r1c2 r2c2)
    (next r2c2 r1c2) (next r1c2 r1c3) (next r1c3 r1c2) (next r1c3 r2c3) (next r2c3 r1c3)
    (next r2c1 r3c1) (next r3c1 r2c1) (next r2c1 r2c2) (next r2c2 r2c1) (next r2c2 r3c2)
    (next r3c2 r2c2) (next r2c2 r2c3) (next r2c3 r2c2) (next r2c3 r3c3) (next r3c3 r2c3)
    (next r3c1 r3c2) (next r3c2 r3c1) (next r3c2 r3c3) (next r3c3 r3c2) (robot-at r3c1)
    (visited r3c1))
  (:goal (and
    (visited r1c1) (visited r1c2) (visited r1c3) (visited r2c1) (visited r2c2) (visited r2c3)
    (visited r3c1) (visited r3c2) (visited r3c3))))
