(define (problem p01)
  (:domain locks)
  (:objects
    hall den shed yard - room d1 d2 d3 - door)
  (:init
    (joins d1 hall den) (joins d1 den hall) (joins d2 hall shed) (joins d2 shed hall)
    (joins d3 hall yard) (joins d3 yard hall) (here den) (shut d2) (shut d3))
  (:goal (and (here yard))))
