(define (problem garden-2-1)
  (:domain garden)
  (:objects
    seed1 seed2 - seed
    bed1 bed2 - bed
    spring - season)
  (:init
    (now spring) (in-packet seed1) (bare bed2) (thrives seed1 bed2 spring) (in-packet seed2)
    (bare bed1) (thrives seed2 bed1 spring))
  (:goal (and
    (harvested seed1) (harvested seed2))))
