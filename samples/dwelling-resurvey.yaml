# A resurvey of R8-204 on the ordinary sheet, with points worked out from share and severity.
# Every name, place and figure is fictitious.
format: 1
kind: dwelling_damage
id: R8-204-2
decision_date: 2026-07-01
edition: 2025-07
disaster: {name: 見本沖地震, date: 2026-04-01}
householder: {name: 見本　波平, address: 見本市浜町1番4号}
dwelling: {address: 見本市浜町1番4号, structure: wood, ground_floor_m2: 62.1, total_floor_m2: 104.3}
location: {latitude: 34.9015, longitude: 139.5008}
household: {members: 3, grant_area: true, rebuild: repair, demolished: false, long_evacuation: false}

survey:
  stage: 2
  date: 2026-06-18
  appearance: []
  plumb_cm: 120
  corners_cm: [1.0, 1.2, 1.1, 1.1]
  differential_settlement: true
  sunk_to: none
  part_points: {ceiling: 0, column: 0}
  part_damage:
    - {part: roof, share: 1/4, severity: I}
    - {part: exterior_wall, share: 40%, severity: II, storey: main}
    - {part: exterior_wall, share: 10%, severity: I, storey: other}
    - {part: interior_wall, share: 60%, severity: III, storey: main}
    - {part: floor, share: 60%, severity: III, storey: main}
    - {part: fittings, share: 30%, severity: III}
    - {part: foundation, share: 9/40}
    - {part: equipment, share: 20%}

replaces: records/R8-204.json
