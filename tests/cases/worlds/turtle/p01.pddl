(define (problem p01)
  (:domain turtle)
  (:objects
    c00 c01 c02 c10 c11 c12 - cell east south west north - way turtle1 - turtle)
  (:init
    (leads c00 c01 east) (leads c00 c10 south) (leads c01 c02 east) (leads c01 c11 south)
    (leads c01 c00 west) (leads c02 c12 south) (leads c02 c01 west) (leads c10 c11 east)
    (leads c10 c00 north) (leads c11 c12 east) (leads c11 c10 west) (leads c11 c01 north)
    (leads c12 c11 west) (leads c12 c02 north) (after east south) (after south west) (after west north)
    (after north east) (at turtle1 c00) (faces turtle1 east))
  (:goal (and (at turtle1 c12))))
