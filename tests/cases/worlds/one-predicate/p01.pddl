(define (problem p01)
  (:domain one-predicate)
  (:objects
    t1 t2 t3 t4 van1 parcel1 parcel2)
  (:init
    (town t1) (town t2) (town t3) (town t4) (van van1) (parcel parcel1) (parcel parcel2) (road t1 t2)
    (road t2 t1) (road t2 t3) (road t3 t2) (road t1 t3) (road t3 t1) (road t3 t4) (road t4 t3)
    (has t1 van1) (has t2 parcel1) (has t4 parcel2))
  (:goal (and (has t4 parcel1) (has t1 parcel2))))
