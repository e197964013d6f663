# First survey: a fissure under the house, so nothing need be measured. Every name, place and figure is fictitious.
format: 1
kind: dwelling_damage
id: R8-203
decision_date: 2026-06-01
edition: 2025-07
disaster: {name: 見本沖地震, date: 2026-04-01}
householder: {name: 見本　砂江, address: 見本市浜町1番3号}
dwelling: {address: 見本市浜町1番3号, structure: wood, ground_floor_m2: 62.1, total_floor_m2: 104.3}
location: {latitude: 34.9012, longitude: 139.5014}
household: {members: 3, grant_area: true, rebuild: build, demolished: false, long_evacuation: false}

survey:
  stage: 1
  date: 2026-04-20
  appearance: [fissure_under_house]
