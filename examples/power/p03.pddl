(define (problem power-4-3)
  (:domain power)
  (:objects
    node1 node2 node3 node4 node5 - node)
  (:init
    (source node1) (cable node1 node2) (cable node2 node3) (cable node3 node4) (cable node3 node5))
  (:goal (and
    (powered node2) (powered node3) (powered node4) (powered node5))))
