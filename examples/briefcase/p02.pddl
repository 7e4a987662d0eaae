(define (problem briefcase-2-2)
  (:domain briefcase)
  (:objects
    place1 place2 place3 - place
    item1 item2 - item)
  (:init
    (case-at place3) (at item1 place2) (at item2 place2))
  (:goal (and
    (at item1 place3) (at item2 place3))))
