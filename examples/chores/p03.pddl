(define (problem chores-2-4)
  (:domain chores)
  (:objects
    dish1 dish2 - dish)
  (:init
    (dirty dish1) (dirty dish2))
  (:goal (and
    (clean dish1) (clean dish2))))
