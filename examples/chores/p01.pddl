(define (problem chores-4-3)
  (:domain chores)
  (:objects
    dish1 dish2 dish3 dish4 - dish)
  (:init
    (dirty dish1) (dirty dish2) (dirty dish3) (dirty dish4))
  (:goal (and
    (clean dish1) (clean dish2) (clean dish3) (clean dish4))))
