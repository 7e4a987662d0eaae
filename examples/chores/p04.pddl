(define (problem chores-2-5)
  (:domain chores)
  (:objects
    plant1 plant2 - plant)
  (:init
    (dry plant1) (dry plant2))
  (:goal (and
    (watered plant1) (watered plant2))))
