; One hand moves blocks. The goal is that nothing lies on one of them.
(define (domain blocks-clear)
  (:requirements :strips :typing)
  (:types block)
  (:predicates (on ?upper ?lower - block) (on-table ?b - block) (clear ?b - block) (holding ?b - block) (hand-empty))

  (:action lift
    :parameters (?b - block)
    :precondition (and (hand-empty) (on-table ?b) (clear ?b))
    :effect (and (holding ?b) (not (hand-empty)) (not (on-table ?b)) (not (clear ?b))))

  (:action lift-off
    :parameters (?b ?lower - block)
    :precondition (and (hand-empty) (on ?b ?lower) (clear ?b))
    :effect (and (holding ?b) (clear ?lower) (not (hand-empty)) (not (on ?b ?lower)) (not (clear ?b))))

  (:action set-down
    :parameters (?b - block)
    :precondition (holding ?b)
    :effect (and (hand-empty) (on-table ?b) (clear ?b) (not (holding ?b))))

  (:action set-on
    :parameters (?b ?lower - block)
    :precondition (and (holding ?b) (clear ?lower))
    :effect (and (hand-empty) (on ?b ?lower) (clear ?b) (not (holding ?b)) (not (clear ?lower)))))
