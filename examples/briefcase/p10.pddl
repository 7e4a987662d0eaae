(define (problem briefcase-8-10)
  (:domain briefcase)
  (:objects
    place1 place2 place3 place4 - place
    item1 item2 item3 item4 item5 item6 item7 item8 - item)
  (:init
    (case-at place3) (at item1 place2) (at item2 place4) (at item3 place1) (at item4 place1)
    (at item5 place3) (at item6 place4) (at item7 place4) (at item8 place3))
  (:goal (and
    (at item1 place3) (at item2 place1) (at item3 place3) (at item4 place2) (at item5 place4)
    (at item6 place3) (at item7 place2) (at item8 place1))))
