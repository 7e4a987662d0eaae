(define (problem p01)
  (:domain table-constant)
  (:objects
    a b c d)
  (:init
    (block a) (block b) (block c) (block d) (on a table) (on b a) (on c b) (on d table) (clear c)
    (clear d) (clear table))
  (:goal (and (on a b) (on b c) (on c table))))
