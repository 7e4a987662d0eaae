(define (problem warehouse-2-2)
  (:domain warehouse)
  (:objects
    aisle1 aisle2 aisle3 - aisle
    shelf1 shelf2 - shelf
    crate1 crate2 - crate)
  (:init
    (stored crate1 aisle3 shelf2) (stored crate2 aisle3 shelf1))
  (:goal (and
    (stored crate1 aisle2 shelf1) (stored crate2 aisle1 shelf2))))
