; Each courier knows only some of the streets, so the way to a corner depends on who goes. A parcel needs a
; stamp, which a post office gives, before it can be handed over.
(define (domain couriers)
  (:requirements :strips :typing)
  (:types corner thing - object
          courier parcel - thing)
  (:predicates (street ?a ?b - corner) (knows ?c - courier ?a ?b - corner) (office ?x - corner)
               (at ?t - thing ?x - corner) (carries ?c - courier ?p - parcel) (free ?c - courier)
               (stamped ?p - parcel))

  (:action walk
    :parameters (?c - courier ?from ?to - corner)
    :precondition (and (at ?c ?from) (street ?from ?to) (knows ?c ?from ?to))
    :effect (and (at ?c ?to) (not (at ?c ?from))))

  (:action collect
    :parameters (?c - courier ?p - parcel ?x - corner)
    :precondition (and (at ?c ?x) (at ?p ?x) (free ?c))
    :effect (and (carries ?c ?p) (not (at ?p ?x)) (not (free ?c))))

  (:action stamp
    :parameters (?c - courier ?p - parcel ?x - corner)
    :precondition (and (at ?c ?x) (office ?x) (carries ?c ?p))
    :effect (stamped ?p))

  (:action deliver
    :parameters (?c - courier ?p - parcel ?x - corner)
    :precondition (and (at ?c ?x) (carries ?c ?p) (stamped ?p))
    :effect (and (at ?p ?x) (free ?c) (not (carries ?c ?p)))))
