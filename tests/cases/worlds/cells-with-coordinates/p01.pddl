(define (problem p01)
  (:domain cells-with-coordinates)
  (:objects
    c00 c01 c02 c03 c10 c11 c12 c13 c20 c21 c22 c23 - cell l0 l1 l2 l3 - line)
  (:init
    (row c00 l0) (column c00 l0) (row c01 l0) (column c01 l1) (row c02 l0) (column c02 l2) (row c03 l0)
    (column c03 l3) (row c10 l1) (column c10 l0) (row c11 l1) (column c11 l1) (row c12 l1)
    (column c12 l2) (row c13 l1) (column c13 l3) (row c20 l2) (column c20 l0) (row c21 l2)
    (column c21 l1) (row c22 l2) (column c22 l2) (row c23 l2) (column c23 l3) (touch l0 l1)
    (touch l1 l0) (touch l1 l2) (touch l2 l1) (touch l2 l3) (touch l3 l2) (me c00) (box c11) (box c22))
  (:goal (and (me c23))))
