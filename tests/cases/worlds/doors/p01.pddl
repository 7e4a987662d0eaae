(define (problem p01)
  (:domain doors)
  (:objects
    hall den attic shed yard - room d1 d2 d3 d4 - door robot1 - robot key1 key2 - key)
  (:init
    (opens-to d1 hall) (opens-to d1 den) (opens-to d2 hall) (opens-to d2 attic) (opens-to d3 hall)
    (opens-to d3 yard) (opens-to d4 yard) (opens-to d4 shed) (robot-in robot1 hall) (key-in key1 den)
    (key-in key2 shed) (hand-free))
  (:goal (and (key-in key1 attic) (key-in key2 hall))))
