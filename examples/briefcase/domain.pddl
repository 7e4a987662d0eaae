; Items travel in a briefcase. Carrying it moves all that is packed, by a conditional effect.
(define (domain briefcase)
  (:requirements :adl)
  (:types place item)
  (:predicates (case-at ?p - place) (at ?i - item ?p - place) (packed ?i - item))

  (:action carry
    :parameters (?from ?to - place)
    :precondition (and (case-at ?from) (not (= ?from ?to)))
    :effect (and (case-at ?to) (not (case-at ?from))
                 (forall (?i - item) (when (packed ?i) (and (at ?i ?to) (not (at ?i ?from)))))))

  (:action pack
    :parameters (?i - item ?p - place)
    :precondition (and (case-at ?p) (at ?i ?p) (not (packed ?i)))
    :effect (packed ?i))

  (:action unpack
    :parameters (?i - item)
    :precondition (packed ?i)
    :effect (not (packed ?i))))
