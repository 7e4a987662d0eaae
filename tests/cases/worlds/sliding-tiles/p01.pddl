(define (problem p01)
  (:domain sliding-tiles)
  (:objects
    t1 t2 t3 t4 t5 - tile x0 x1 x2 - x y0 y1 - y)
  (:init
    (beside x0 x1) (beside x1 x0) (beside x1 x2) (beside x2 x1) (over y0 y1) (over y1 y0) (at t1 x0 y0)
    (at t2 x1 y0) (at t3 x2 y0) (at t4 x0 y1) (at t5 x1 y1) (gap x2 y1))
  (:goal (and (at t1 x1 y1))))
