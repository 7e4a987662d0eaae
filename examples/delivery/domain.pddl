; A van fetches parcels from all over a grid, one at a time, and brings them to one cell.
(define (domain delivery)
  (:requirements :strips :typing)
  (:types cell parcel)
  (:predicates (next ?from ?to - cell) (van-at ?c - cell) (at ?p - parcel ?c - cell) (loaded ?p - parcel) (van-empty))

  (:action drive
    :parameters (?from ?to - cell)
    :precondition (and (van-at ?from) (next ?from ?to))
    :effect (and (van-at ?to) (not (van-at ?from))))

  (:action load
    :parameters (?p - parcel ?c - cell)
    :precondition (and (van-at ?c) (at ?p ?c) (van-empty))
    :effect (and (loaded ?p) (not (at ?p ?c)) (not (van-empty))))

  (:action unload
    :parameters (?p - parcel ?c - cell)
    :precondition (and (van-at ?c) (loaded ?p))
    :effect (and (at ?p ?c) (van-empty) (not (loaded ?p)))))
