(define (problem ferry-2-2)
  (:domain ferry)
  (:objects
    port1 port2 port3 - port
    car1 car2 - car)
  (:init
    (ferry-at port3) (deck-free) (at car1 port2) (at car2 port2))
  (:goal (and
    (at car1 port3) (at car2 port3))))
