; A seed can be sown in any bed, once. It gives a harvest only where it thrives in this season.
(define (domain garden)
  (:requirements :strips :typing)
  (:types seed bed season)
  (:predicates (now ?t - season) (thrives ?s - seed ?b - bed ?t - season) (in-packet ?s - seed)
               (bare ?b - bed) (sown ?s - seed ?b - bed) (harvested ?s - seed))

  (:action sow
    :parameters (?s - seed ?b - bed)
    :precondition (and (in-packet ?s) (bare ?b))
    :effect (and (sown ?s ?b) (not (in-packet ?s)) (not (bare ?b))))

  (:action harvest
    :parameters (?s - seed ?b - bed ?t - season)
    :precondition (and (now ?t) (sown ?s ?b) (thrives ?s ?b ?t))
    :effect (and (harvested ?s) (not (sown ?s ?b)))))
