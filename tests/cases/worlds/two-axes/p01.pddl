(define (problem p01)
  (:domain two-axes)
  (:objects
    drone1 drone2 - drone a b c one two - mark)
  (:init
    (touch a b) (touch b a) (touch b c) (touch c b) (touch one two) (touch two one) (across drone1 a)
    (down drone1 one) (across drone2 c) (down drone2 one))
  (:goal (and (across drone1 c) (down drone1 two) (across drone2 b))))
