(define (problem couriers-3-75)
  (:domain couriers)
  (:objects
    corner1 corner2 corner3 corner4 corner5 corner6 corner7 - corner
    courier1 courier2 - courier
    parcel1 parcel2 parcel3 - parcel)
  (:init
    (street corner1 corner2) (street corner2 corner1) (street corner2 corner3)
    (street corner3 corner2) (street corner3 corner4) (street corner4 corner3)
    (street corner4 corner5) (street corner5 corner4) (street corner5 corner6)
    (street corner6 corner5) (street corner6 corner7) (street corner7 corner6)
    (street corner7 corner1) (street corner1 corner7) (knows courier1 corner1 corner2)
    (knows courier1 corner2 corner1) (knows courier1 corner2 corner3)
    (knows courier1 corner3 corner2) (knows courier1 corner3 corner4)
    (knows courier1 corner4 corner3) (knows courier1 corner4 corner5)
    (knows courier1 corner5 corner4) (knows courier1 corner5 corner6)
    (knows courier1 corner6 corner5) (knows courier1 corner7 corner1)
    (knows courier1 corner1 corner7) (at courier1 corner5) (free courier1)
    (knows courier2 corner2 corner3) (knows courier2 corner3 corner2)
    (knows courier2 corner3 corner4) (knows courier2 corner4 corner3)
    (knows courier2 corner4 corner5) (knows courier2 corner5 corner4)
    (knows courier2 corner5 corner6) (knows courier2 corner6 corner5)
    (knows courier2 corner6 corner7) (knows courier2 corner7 corner6)
    (knows courier2 corner7 corner1) (knows courier2 corner1 corner7) (at courier2 corner5)
    (free courier2) (office corner7) (stamped parcel1) (stamped parcel3) (at parcel1 corner1)
    (at parcel2 corner4) (at parcel3 corner7))
  (:goal (and
    (at parcel1 corner7) (at parcel2 corner7) (at parcel3 corner3))))
