(define (problem warehouse-1-1)
  (:domain warehouse)
  (:objects
    aisle1 aisle2 - aisle
    shelf1 shelf2 - shelf
    crate1 - crate)
  (:init
    (stored crate1 aisle1 shelf2))
  (:goal (and
    (stored crate1 aisle2 shelf1))))
