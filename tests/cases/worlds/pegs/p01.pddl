(define (problem p01)
  (:domain pegs)
  (:objects
    p q r small middle large)
  (:init
    (fits small p) (fits small q) (fits small r) (fits small middle) (fits small large) (fits middle p)
    (fits middle q) (fits middle r) (fits middle large) (fits large p) (fits large q) (fits large r)
    (rests large p) (rests middle large) (rests small middle) (uncovered small) (uncovered q)
    (uncovered r))
  (:goal (and (rests large r) (rests middle large) (rests small middle))))
