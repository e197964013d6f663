# A survey before the works, with no project behind it. Every name, place and figure is fictitious.
format: 1
kind: before_survey
id: R7-B01
decision_date: 2025-04-25
surveyed_on: 2025-04-14
surveyor: 見本調査株式会社

works: {name: 見本浜町水路改良工事, authority: 見本市, started_on: 2025-05-12}
building: {address: 見本市浜町二丁目6番3号, structure: wood, storeys: 2, foundation: strip}
people: [{name: 見本　前子}]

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

damages:
  - {id: D1, part: exterior_wall, place: 南面, type: crack, before: {width_mm: 0.2, length_m: 0.6}}
