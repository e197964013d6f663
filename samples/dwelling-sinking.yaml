# First survey: graded by sinking, from measured heights. Every name, place and figure is fictitious.
format: 1
kind: dwelling_damage
id: R8-202
decision_date: 2026-06-01
edition: 2025-07
disaster: {name: 見本沖地震, date: 2026-04-01}
householder: {name: 見本　浜夫, address: 見本市浜町1番2号}
dwelling: {address: 見本市浜町1番2号, structure: wood, ground_floor_m2: 62.1, total_floor_m2: 104.3}
location: {latitude: 34.9012, longitude: 139.5011}
household: {members: 3, grant_area: true, rebuild: repair, demolished: false, long_evacuation: false}

survey:
  stage: 1
  date: 2026-04-20
  appearance: []
  plumb_cm: 120
  corners_x_cm: [0.3, 0.4, 0.6, 0.5]
  corners_y_cm: [0.4, 0.2, 0.8, 0.3]
  differential_settlement: true
  foundation_exposed_cm: [18, 22, 9, 12]
  floor_above_foundation_cm: 20
