(define (problem chores-3-1)
  (:domain chores)
  (:objects
    plant1 plant2 plant3 - plant)
  (:init
    (dry plant1) (dry plant2) (dry plant3))
  (:goal (and
    (watered plant1) (watered plant2) (watered plant3))))
