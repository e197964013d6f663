# The ground sheet gives no grade, so the earthquake sheet A does. Every name, place and figure is fictitious.
format: 1
kind: dwelling_damage
id: R8-208
decision_date: 2026-06-01
edition: 2025-07
disaster: {name: 見本沖地震, date: 2026-04-01}
householder: {name: 見本　渚, address: 見本市浜町2番1号}
dwelling: {address: 見本市浜町2番1号, structure: wood}
location: {latitude: 34.902, longitude: 139.501}
household: {members: 2, grant_area: true, rebuild: repair, demolished: false, long_evacuation: false}

survey:
  sheet: both
  stage: 1
  date: 2026-04-20
  appearance: []
  plumb_cm: 120
  corners_cm: [0.5, 0.7, 0.4, 0.6]
  differential_settlement: true
  sunk_to: none
  part_damage:
    - {part: foundation, share: 15%}
    - {part: exterior_wall, share: 35%, severity: II}
    - {part: roof, share: 20%, severity: III}
