(define (problem post-3-7)
  (:domain post)
  (:objects
    town1 town2 town3 - town
    van1 van2 van3 - van
    station1 station2 station3 - station
    house1 house2 house3 - house
    train1 - train
    letter1 letter2 letter3 - letter)
  (:init
    (in-town station1 town1) (in-town house1 town1) (at van1 station1) (in-town station2 town2)
    (in-town house2 town2) (at van2 station2) (in-town station3 town3) (in-town house3 town3)
    (at van3 station3) (at train1 station3) (at letter1 station3) (at letter2 house1)
    (at letter3 station2))
  (:goal (and
    (at letter1 house2) (at letter2 station3) (at letter3 station3))))
