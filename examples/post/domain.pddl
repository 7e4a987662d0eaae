; Letters go by van within a town, and by train between towns. A letter may be loaded and unloaded
; three times, and which is progress depends on the town that it is meant for.
(define (domain post)
  (:requirements :strips :typing :equality :negative-preconditions)
  (:types town place thing - object
          station house - place
          letter vehicle - thing
          van train - vehicle)
  (:predicates (in-town ?p - place ?t - town) (at ?x - thing ?p - place) (inside ?l - letter ?v - vehicle))

  (:action load
    :parameters (?l - letter ?v - vehicle ?p - place)
    :precondition (and (at ?v ?p) (at ?l ?p))
    :effect (and (inside ?l ?v) (not (at ?l ?p))))

  (:action unload
    :parameters (?l - letter ?v - vehicle ?p - place)
    :precondition (and (at ?v ?p) (inside ?l ?v))
    :effect (and (at ?l ?p) (not (inside ?l ?v))))

  (:action drive
    :parameters (?v - van ?from ?to - place ?t - town)
    :precondition (and (at ?v ?from) (in-town ?from ?t) (in-town ?to ?t) (not (= ?from ?to)))
    :effect (and (at ?v ?to) (not (at ?v ?from))))

  (:action ride
    :parameters (?v - train ?from ?to - station)
    :precondition (and (at ?v ?from) (not (= ?from ?to)))
    :effect (and (at ?v ?to) (not (at ?v ?from)))))
