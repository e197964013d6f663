# House 3 of the project P7, before the works. It takes the works, the building and the owners from there.
format: 1
kind: before_survey
id: P7-3-事前
decision_date: 2025-04-25
project: P7
house: 3
surveyed_on: 2025-04-14
surveyor: 見本調査株式会社

measurements:
  level_lines:
    - at: 西側
      east_m: 0
      north_m: 0
      towards: north
      points: [{position_m: 0, before_mm: -2}, {position_m: 3.64, before_mm: -1}, {position_m: 7.28, before_mm: 0}]
    - at: 東側
      east_m: 9.1
      north_m: 0
      towards: north
      points: [{position_m: 0, before_mm: -4}, {position_m: 3.64, before_mm: -3}, {position_m: 7.28, before_mm: -1}]
  column_tilt:
    - {at: 南東隅, direction: 南北, before_mm_per_m: 1, east_m: 9.1, north_m: 0, towards: south}
    - {at: 北西隅, direction: 東西, before_mm_per_m: 0.5, east_m: 0, north_m: 7.28, towards: west}

signs:
  foundation_fracture: []
  joint_gap: []
  fittings_beyond_adjustment: {before: false}
  wall_damage_to_substrate: {before: false}
  objects_roll: {before: false}

drawings: [{name: 1階平面図, image: plan-3.png}]
damages:
  - id: D1
    part: exterior_wall
    place: 南面
    type: crack
    before: {width_mm: 0.2, length_m: 0.6}
    before_photo: ../photos/d1-before.jpg
    mark: {drawing: 1階平面図, across: 68%, down: 90%}
  - {id: D2, part: interior_wall, place: 和室, face: 北, type: edge_gap, before: {width_mm: 1, length_m: 1.8}, mark: {drawing: 1階平面図, across: 25%, down: 52%}}
