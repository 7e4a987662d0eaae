(define (problem p01)
  (:domain stopping-lift)
  (:objects
    s0 s1 s2 s3 - storey p1 p2 - person)
  (:init
    (higher s1 s0) (higher s2 s0) (higher s3 s0) (higher s2 s1) (higher s3 s1) (higher s3 s2) (cabin s0)
    (calls p1 s1) (wants p1 s3) (calls p2 s2) (wants p2 s0))
  (:goal (and (arrived p1) (arrived p2))))
