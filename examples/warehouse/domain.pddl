; Crates are moved to their aisle and shelf. All that ever changes is a predicate of three arguments.
(define (domain warehouse)
  (:requirements :strips :typing)
  (:types crate aisle shelf)
  (:predicates (stored ?c - crate ?a - aisle ?s - shelf))

  (:action restock
    :parameters (?c - crate ?from-aisle - aisle ?from-shelf - shelf ?aisle - aisle ?shelf - shelf)
    :precondition (stored ?c ?from-aisle ?from-shelf)
    :effect (and (stored ?c ?aisle ?shelf) (not (stored ?c ?from-aisle ?from-shelf)))))
