(define (problem warehouse-3-3)
  (:domain warehouse)
  (:objects
    aisle1 aisle2 aisle3 - aisle
    shelf1 shelf2 - shelf
    crate1 crate2 crate3 - crate)
  (:init
    (stored crate1 aisle1 shelf2) (stored crate2 aisle3 shelf2) (stored crate3 aisle2 shelf2))
  (:goal (and
    (stored crate1 aisle3 shelf1) (stored crate2 aisle2 shelf2) (stored crate3 aisle3 shelf2))))
