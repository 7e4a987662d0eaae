(define (problem power-3-2)
  (:domain power)
  (:objects
    node1 node2 node3 node4 - node)
  (:init
    (source node1) (cable node1 node2) (cable node2 node3) (cable node1 node4))
  (:goal (and
    (powered node2) (powered node3) (powered node4))))
