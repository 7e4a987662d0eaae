; A robot must set foot on every cell of a grid.
(define (domain visitall)
  (:requirements :strips :typing)
  (:types cell)
  (:predicates (next ?from ?to - cell) (robot-at ?c - cell) (visited ?c - cell))

  (:action step
    :parameters (?from ?to - cell)
    :precondition (and (robot-at ?from) (next ?from ?to))
    :effect (and (robot-at ?to) (visited ?to) (not (robot-at ?from)))))
