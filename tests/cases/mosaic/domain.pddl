; Nobody may step on a laid stone, so the floor must be laid from the far side, and the workers get in each
; other's way.
(define (domain mosaic)
  (:types worker spot)
  (:predicates (on ?w - worker ?s - spot) (bare ?s - spot) (laid ?s - spot) (behind ?a ?b - spot) (beside ?a ?b - spot))
  (:action forward :parameters (?w - worker ?a ?b - spot) :precondition (and (on ?w ?a) (behind ?a ?b) (bare ?b))
    :effect (and (on ?w ?b) (bare ?a) (not (on ?w ?a)) (not (bare ?b))))
  (:action back :parameters (?w - worker ?a ?b - spot) :precondition (and (on ?w ?a) (behind ?b ?a) (bare ?b))
    :effect (and (on ?w ?b) (bare ?a) (not (on ?w ?a)) (not (bare ?b))))
  (:action aside :parameters (?w - worker ?a ?b - spot) :precondition (and (on ?w ?a) (beside ?a ?b) (bare ?b))
    :effect (and (on ?w ?b) (bare ?a) (not (on ?w ?a)) (not (bare ?b))))
  (:action lay :parameters (?w - worker ?a ?b - spot) :precondition (and (on ?w ?a) (behind ?a ?b) (bare ?b))
    :effect (and (laid ?b) (not (bare ?b)))))
