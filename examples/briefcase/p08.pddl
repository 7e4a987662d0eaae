(define (problem briefcase-6-8)
  (:domain briefcase)
  (:objects
    place1 place2 place3 place4 - place
    item1 item2 item3 item4 item5 item6 - item)
  (:init
    (case-at place1) (at item1 place3) (at item2 place2) (at item3 place4) (at item4 place3)
    (at item5 place4) (at item6 place2))
  (:goal (and
    (at item1 place2) (at item2 place3) (at item3 place2) (at item4 place1) (at item5 place3)
    (at item6 place3))))
