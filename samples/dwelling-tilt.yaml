# First survey: graded by tilt. Every name, place and figure is fictitious.
format: 1
kind: dwelling_damage
id: R8-201
decision_date: 2026-06-01
edition: 2025-07
disaster: {name: 見本沖地震, date: 2026-04-01}
householder: {name: 見本　海子, address: 見本市浜町1番1号}
dwelling: {address: 見本市浜町1番1号, structure: wood, ground_floor_m2: 62.1, total_floor_m2: 104.3}
location: {latitude: 34.9012, longitude: 139.5008}
household: {members: 3, grant_area: true, rebuild: repair, demolished: false, long_evacuation: false}

survey:
  stage: 1
  date: 2026-04-20
  appearance: []
  plumb_cm: 120
  corners_cm: [2.3, 1.9, 2.4, 2.1]
  differential_settlement: true
  sunk_to: none
