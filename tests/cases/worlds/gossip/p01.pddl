(define (problem p01)
  (:domain gossip)
  (:objects
    a b secret1)
  (:init
    (knows a b secret1))
  (:goal (and (knows b a secret1))))
