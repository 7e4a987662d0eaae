; The porter's own goal must come last, although each problem names it first. Whether a trolley can roll is
; derived, and rolling it has a conditional effect.
(define (domain commute)
  (:requirements :adl :derived-predicates)
  (:types room box)
  (:predicates (porter-in ?r - room) (box-in ?b - box ?r - room) (loaded ?b - box) (busy))
  (:derived (busy) (exists (?b - box) (loaded ?b)))
  (:action load :parameters (?b - box ?r - room) :precondition (and (porter-in ?r) (box-in ?b ?r) (not (busy)))
    :effect (and (loaded ?b) (not (box-in ?b ?r))))
  (:action go :parameters (?a ?b - room) :precondition (porter-in ?a) :effect (and (not (porter-in ?a)) (porter-in ?b)))
  (:action tip :parameters (?r - room) :precondition (porter-in ?r)
    :effect (forall (?b - box) (when (loaded ?b) (and (box-in ?b ?r) (not (loaded ?b)))))))
