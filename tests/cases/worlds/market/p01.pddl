(define (problem p01)
  (:domain market)
  (:objects
    cart1 - cart s1 s2 s3 - stall figs nuts - ware l0 l1 l2 l3 - level)
  (:init
    (less l0 l1) (less l1 l2) (less l2 l3) (lane s1 s2) (lane s2 s1) (lane s2 s3) (lane s3 s2)
    (at cart1 s1) (fuel cart1 l3) (stock figs s2 l2) (stock nuts s3 l1) (stock nuts s2 l0)
    (stock figs s3 l0)
    (bought figs l0) (bought nuts l0))
  (:goal (and (bought figs l2) (bought nuts l1))))
