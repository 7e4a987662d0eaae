(define (problem briefcase-3-5)
  (:domain briefcase)
  (:objects
    place1 place2 place3 - place
    item1 item2 item3 - item)
  (:init
    (case-at place2) (at item1 place1) (at item2 place2) (at item3 place2))
  (:goal (and
    (at item1 place2) (at item2 place1) (at item3 place1))))
