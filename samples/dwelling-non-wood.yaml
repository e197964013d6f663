# Second survey of a non-wooden house, column ③. Every name, place and figure is fictitious.
format: 1
kind: dwelling_damage
id: R8-207
decision_date: 2026-06-01
edition: 2025-07
disaster: {name: 見本沖地震, date: 2026-04-01}
householder: {name: 見本　港一, address: 見本市浜町1番7号}
dwelling: {address: 見本市浜町1番7号, structure: non_wood, ground_floor_m2: 62.1, total_floor_m2: 104.3}
location: {latitude: 34.9018, longitude: 139.5008}
household: {members: 3, grant_area: true, rebuild: repair, demolished: false, long_evacuation: false}

survey:
  stage: 2
  date: 2026-04-20
  appearance: []
  plumb_cm: 120
  corners_cm: [0.4, 0.6, 0.5, 0.5]
  differential_settlement: true
  sunk_to: floor
  part_points: {column: 5, equipment: 4, fittings: 2, outside_equipment: 3}
