# Second survey, column ⑤, with the points of each part given. Every name, place and figure is fictitious.
format: 1
kind: dwelling_damage
id: R8-206
decision_date: 2026-06-01
edition: 2025-07
disaster: {name: 見本沖地震, date: 2026-04-01}
householder: {name: 見本　汐里, address: 見本市浜町1番6号}
dwelling: {address: 見本市浜町1番6号, structure: wood, ground_floor_m2: 62.1, total_floor_m2: 104.3}
location: {latitude: 34.9015, longitude: 139.5014}
household: {members: 3, grant_area: true, rebuild: repair, demolished: false, long_evacuation: false}

survey:
  stage: 2
  date: 2026-04-20
  appearance: []
  plumb_cm: 120
  corners_cm: [1.4, 1.6, 1.5, 1.7]
  differential_settlement: true
  sunk_to: foundation_25cm
  part_points: {exterior_wall: 3, interior_wall: 2, column: 2, roof: 1, ceiling: 0, fittings: 3, equipment: 2}
