(define (problem p01)
  (:domain piles)
  (:objects
    p q r - pile crane1 - crane a b c - box)
  (:init
    (idle crane1) (on a ground) (on b a) (in a p) (in b p) (tops b p) (on c ground) (in c q) (tops c q)
    (tops ground r))
  (:goal (and (in a r) (on c a))))
