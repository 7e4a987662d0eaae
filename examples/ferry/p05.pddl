(define (problem ferry-3-5)
  (:domain ferry)
  (:objects
    port1 port2 port3 - port
    car1 car2 car3 - car)
  (:init
    (ferry-at port2) (deck-free) (at car1 port1) (at car2 port2) (at car3 port2))
  (:goal (and
    (at car1 port2) (at car2 port1) (at car3 port1))))
