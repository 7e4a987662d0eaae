(define (problem garden-3-3)
  (:domain garden)
  (:objects
    seed1 seed2 seed3 - seed
    bed1 bed2 bed3 - bed
    spring - season)
  (:init
    (now spring) (in-packet seed1) (bare bed3) (thrives seed1 bed3 spring) (in-packet seed2)
    (bare bed2) (thrives seed2 bed2 spring) (in-packet seed3) (bare bed1)
    (thrives seed3 bed1 spring))
  (:goal (and
    (harvested seed1) (harvested seed2) (harvested seed3))))
