# A block of three flats: one survey, and one flat that is worse. Every name, place and figure is fictitious.
format: 1
kind: dwelling_damage
id: R8-210
decision_date: 2026-06-01
edition: 2025-07
disaster: {name: 見本沖地震, date: 2026-04-01}
householder: {name: 見本　港一, address: 見本市浜町2番3号, unit: 101号室}
dwelling: {address: 見本市浜町2番3号, structure: non_wood, piles: true}
location: {latitude: 34.902, longitude: 139.503}
household: {members: 2, grant_area: true, rebuild: repair, demolished: false, long_evacuation: false}

survey:
  sheet: earthquake
  stage: 1
  date: 2026-04-20
  appearance: []
  plumb_cm: 120
  corners_cm: [2.1, 2.3, 2.0, 2.2]
  max_settlement_cm: 18
  part_points: {column: 3, finishes: 3, equipment: 2}

other_households:
  - {name: 見本　灯, unit: 102号室, members: 1, rebuild: repair, grade: 中規模半壊, reason: 噴砂が室内に流入し、床と内壁の大半が損傷している。}
  - {name: 見本　帆乃, unit: 201号室, members: 3, rebuild: repair}
