(define (problem p01)
  (:domain under-and-hands)
  (:objects
    a b c d - box left right - hand)
  (:init
    (idle left) (idle right) (grounded a) (under a b) (under b c) (top c) (grounded d) (top d))
  (:goal (and (under c a) (under d c))))
