(define (problem ferry-4-6)
  (:domain ferry)
  (:objects
    port1 port2 port3 - port
    car1 car2 car3 car4 - car)
  (:init
    (ferry-at port1) (deck-free) (at car1 port2) (at car2 port2) (at car3 port2) (at car4 port3))
  (:goal (and
    (at car1 port3) (at car2 port1) (at car3 port3) (at car4 port1))))
