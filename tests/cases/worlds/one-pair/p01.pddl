(define (problem p01)
  (:domain one-pair)
  (:objects
    a b c one two three)
  (:init
    (next a b) (next b c) (next one two) (next two three) (rock b two) (at a one))
  (:goal (and (at c three))))
