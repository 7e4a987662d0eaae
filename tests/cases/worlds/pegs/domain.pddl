; Discs of different sizes on three pegs.
(define (domain pegs)
  (:requirements :strips)
  (:predicates (rests ?disc ?base) (uncovered ?x) (fits ?disc ?base))
  (:action shift :parameters (?disc ?from ?to)
    :precondition (and (rests ?disc ?from) (uncovered ?disc) (uncovered ?to) (fits ?disc ?to))
    :effect (and (rests ?disc ?to) (uncovered ?from) (not (rests ?disc ?from)) (not (uncovered ?to)))))
