(define (problem power-2-1)
  (:domain power)
  (:objects
    node1 node2 node3 - node)
  (:init
    (source node1) (cable node1 node2) (cable node2 node3))
  (:goal (and
    (powered node2) (powered node3))))
