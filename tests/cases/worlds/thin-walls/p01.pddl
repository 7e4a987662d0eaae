(define (problem p01)
  (:domain thin-walls)
  (:objects
    c01 c13 c22 c00 c12 c23 c10 c11 c02 c20 c21 c03 - cell mouse1 - mouse)
  (:init
    (side c00 c01) (side c00 c10) (side c01 c02) (side c01 c11) (side c02 c03) (side c02 c12)
    (side c03 c13) (side c10 c11) (side c10 c20) (side c11 c12) (side c11 c21) (side c12 c13)
    (side c12 c22) (side c13 c23) (side c20 c21) (side c21 c22) (side c22 c23) (fence c00 c01)
    (fence c01 c00) (fence c11 c21) (fence c21 c11) (fence c12 c13) (in mouse1 c00))
  (:goal (and (in mouse1 c23))))
