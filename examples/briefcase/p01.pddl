(define (problem briefcase-1-1)
  (:domain briefcase)
  (:objects
    place1 place2 - place
    item1 - item)
  (:init
    (case-at place1) (at item1 place2))
  (:goal (and
    (at item1 place1))))
