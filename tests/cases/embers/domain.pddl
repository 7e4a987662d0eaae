; Cooking on a stove uses up its fire, and a stove can only be lit from one that burns.
(define (domain embers)
  (:types stove dish)
  (:predicates (burns ?s - stove) (cooked ?d - dish))
  (:action light :parameters (?from ?to - stove) :precondition (burns ?from) :effect (burns ?to))
  (:action cook :parameters (?d - dish ?s - stove) :precondition (burns ?s) :effect (and (cooked ?d) (not (burns ?s)))))
