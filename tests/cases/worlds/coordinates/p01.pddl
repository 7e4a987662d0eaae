(define (problem p01)
  (:domain coordinates)
  (:objects
    n1 n2 n3 n4 - number)
  (:init
    (succ n1 n2) (succ n2 n3) (succ n3 n4) (at n1 n1) (wall n2 n2) (wall n3 n2) (coin n4 n1)
    (coin n2 n3))
  (:goal (and (at n4 n4))))
