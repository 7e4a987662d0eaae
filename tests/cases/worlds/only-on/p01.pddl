(define (problem p01)
  (:domain only-on)
  (:objects
    a b c d)
  (:init
    (on a b) (on b c))
  (:goal (and (on c a) (on d c))))
