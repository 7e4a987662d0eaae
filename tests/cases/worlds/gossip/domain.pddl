; Who knows what of whom: a domain that is no place at all.
(define (domain gossip)
  (:requirements :strips)
  (:predicates (knows ?a ?b ?secret))
  (:action tell :parameters (?a ?b ?c ?secret)
    :precondition (knows ?a ?b ?secret)
    :effect (knows ?c ?a ?secret)))
