(define (problem p01)
  (:domain crates)
  (:objects
    c00 c01 c02 c10 c11 c12 c13 c20 c21 c22 c23 - cell east west south north - way pusher1 - pusher
    crate1 - crate)
  (:init
    (leads c00 c01 east) (leads c00 c10 south) (leads c01 c02 east) (leads c01 c00 west)
    (leads c01 c11 south) (leads c02 c01 west) (leads c02 c12 south) (leads c10 c11 east)
    (leads c10 c20 south) (leads c10 c00 north) (leads c11 c12 east) (leads c11 c10 west)
    (leads c11 c21 south) (leads c11 c01 north) (leads c12 c13 east) (leads c12 c11 west)
    (leads c12 c22 south) (leads c12 c02 north) (leads c13 c12 west) (leads c13 c23 south)
    (leads c20 c21 east) (leads c20 c10 north) (leads c21 c22 east) (leads c21 c20 west)
    (leads c21 c11 north) (leads c22 c23 east) (leads c22 c21 west) (leads c22 c12 north)
    (leads c23 c22 west) (leads c23 c13 north) (at pusher1 c00) (at crate1 c11) (bay c13) (free c01)
    (free c02) (free c10) (free c12) (free c13) (free c20) (free c21) (free c22) (free c23))
  (:goal (and (home crate1))))
