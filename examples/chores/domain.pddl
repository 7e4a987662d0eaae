; There are dishes to wash and plants to water. Each training problem has only one of the two.
(define (domain chores)
  (:requirements :strips :typing)
  (:types dish plant)
  (:predicates (dirty ?d - dish) (clean ?d - dish) (dry ?p - plant) (watered ?p - plant))

  (:action wash
    :parameters (?d - dish)
    :precondition (dirty ?d)
    :effect (and (clean ?d) (not (dirty ?d))))

  (:action water
    :parameters (?p - plant)
    :precondition (dry ?p)
    :effect (and (watered ?p) (not (dry ?p)))))
