(define (problem post-1-2)
  (:domain post)
  (:objects
    town1 town2 - town
    van1 van2 - van
    station1 station2 - station
    house1 house2 - house
    train1 - train
    letter1 - letter)
  (:init
    (in-town station1 town1) (in-town house1 town1) (at van1 house1) (in-town station2 town2)
    (in-town house2 town2) (at van2 house2) (at train1 station2) (at letter1 station1))
  (:goal (and
    (at letter1 station2))))
