(define (problem warehouse-4-4)
  (:domain warehouse)
  (:objects
    aisle1 aisle2 aisle3 - aisle
    shelf1 shelf2 - shelf
    crate1 crate2 crate3 crate4 - crate)
  (:init
    (stored crate1 aisle1 shelf2) (stored crate2 aisle2 shelf2) (stored crate3 aisle1 shelf2)
    (stored crate4 aisle3 shelf1))
  (:goal (and
    (stored crate1 aisle3 shelf1) (stored crate2 aisle1 shelf1) (stored crate3 aisle3 shelf1)
    (stored crate4 aisle2 shelf1))))
