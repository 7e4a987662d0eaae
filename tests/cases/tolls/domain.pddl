(define (domain tolls)
  (:requirements :typing :action-costs)
  (:types van town)
  (:predicates (at ?v - van ?t - town) (road ?a ?b - town))
  (:functions (total-cost) (toll ?a ?b - town))
  (:action drive
    :parameters (?v - van ?a ?b - town)
    :precondition (and (at ?v ?a) (road ?a ?b))
    :effect (and (not (at ?v ?a)) (at ?v ?b) (increase (total-cost) (toll ?a ?b)))))
