(define (problem ferry-1-1)
  (:domain ferry)
  (:objects
    port1 port2 - port
    car1 - car)
  (:init
    (ferry-at port1) (deck-free) (at car1 port2))
  (:goal (and
    (at car1 port1))))
