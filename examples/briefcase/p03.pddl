(define (problem briefcase-2-3)
  (:domain briefcase)
  (:objects
    place1 place2 place3 - place
    item1 item2 - item)
  (:init
    (case-at place1) (at item1 place3) (at item2 place2))
  (:goal (and
    (at item1 place1) (at item2 place3))))
