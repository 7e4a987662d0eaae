; Switches on cables bring power from a source to every node. Being powered is a derived predicate,
; and features read it like any other.
(define (domain power)
  (:requirements :adl :derived-predicates)
  (:types node)
  (:predicates (source ?n - node) (cable ?from ?to - node) (closed ?from ?to - node) (powered ?n - node))

  (:derived (powered ?n - node)
    (or (source ?n) (exists (?feeder - node) (and (closed ?feeder ?n) (powered ?feeder)))))

  (:action close
    :parameters (?from ?to - node)
    :precondition (and (cable ?from ?to) (powered ?from) (not (closed ?from ?to)))
    :effect (closed ?from ?to))

  (:action open
    :parameters (?from ?to - node)
    :precondition (closed ?from ?to)
    :effect (not (closed ?from ?to))))
