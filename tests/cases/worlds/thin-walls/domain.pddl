; A grid with walls between cells, whose adjacency is derived, and whose cells are declared in no order.
(define (domain thin-walls)
  (:requirements :adl :derived-predicates)
  (:types cell mouse)
  (:predicates (in ?m - mouse ?c - cell) (side ?a ?b - cell) (near ?a ?b - cell) (fence ?a ?b - cell))
  (:derived (near ?a ?b - cell) (or (side ?a ?b) (side ?b ?a)))
  (:action run :parameters (?m - mouse ?from ?to - cell)
    :precondition (and (in ?m ?from) (near ?from ?to) (not (fence ?from ?to)))
    :effect (and (in ?m ?to) (not (in ?m ?from)))))
