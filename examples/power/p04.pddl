(define (problem power-5-4)
  (:domain power)
  (:objects
    node1 node2 node3 node4 node5 node6 - node)
  (:init
    (source node1) (cable node1 node2) (cable node2 node3) (cable node2 node4) (cable node1 node5)
    (cable node4 node6))
  (:goal (and
    (powered node2) (powered node3) (powered node4) (powered node5) (powered node6))))
