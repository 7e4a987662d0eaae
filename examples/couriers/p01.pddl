(define (problem couriers-1-71)
  (:domain couriers)
  (:objects
    corner1 corner2 corner3 corner4 corner5 - corner
    courier1 - courier
    parcel1 - parcel)
  (:init
    (street corner1 corner2) (street corner2 corner1) (street corner2 corner3)
    (street corner3 corner2) (street corner3 corner4) (street corner4 corner3)
    (street corner4 corner5) (street corner5 corner4) (street corner5 corner1)
    (street corner1 corner5) (knows courier1 corner1 corner2) (knows courier1 corner2 corner1)
    (knows courier1 corner2 corner3) (knows courier1 corner3 corner2)
    (knows courier1 corner4 corner5) (knows courier1 corner5 corner4)
    (knows courier1 corner5 corner1) (knows courier1 corner1 corner5) (at courier1 corner1)
    (free courier1) (office corner3) (stamped parcel1) (at parcel1 corner3))
  (:goal (and
    (at parcel1 corner4))))
