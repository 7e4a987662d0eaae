(define (problem delivery-1-1)
  (:domain delivery)
  (:objects
    r1c1 r1c2 r1c3 r2c1 r2c2 r2c3 r3c1 r3c2 r3c3 - cell
    parcel1 - parcel)
  (:init
    (next r1c1 r2c1) (next r2c1 r1c1) (next r1c1 r1c2) (next r1c2 r1c1) (next r1c2 r2c2)
    (next r2c2 r1c2) (next r1c2 r1c3) (next r1c3 r1c2) (next r1c3 r2c3) (next r2c3 r1c3)
    (next r2c1 r3c1) (next r3c1 r2c1) (next r2c1 r2c2) (next r2c2 r2c1) (next r2c2 r3c2)
    (next r3c2 r2c2) (next r2c2 r2c3) (next r2c3 r2c2) (next r2c3 r3c3) (next r3c3 r2c3)
    (next r3c1 r3c2) (next r3c2 r3c1) (next r3c2 r3c3) (next r3c3 r3c2) (van-at r3c1) (van-empty)
    (at parcel1 r1c3))
  (:goal (and
    (at parcel1 r2c2))))
