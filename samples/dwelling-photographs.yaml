# Self-assessment from a photograph, with no visit. Every name, place and figure is fictitious.
format: 1
kind: dwelling_damage
id: R8-209
decision_date: 2026-06-01
edition: 2025-07
disaster: {name: 見本沖地震, date: 2026-04-01}
householder: {name: 見本　岬, address: 見本市浜町2番2号}
dwelling: {address: 見本市浜町2番2号, structure: wood}
location: {latitude: 34.902, longitude: 139.502}
household: {members: 2, grant_area: true, rebuild: repair, demolished: false, long_evacuation: false}

survey: {sheet: photographs, stage: 1, householder_agrees: true}
photographs:
  - {photo: photos/d1-after.jpg, caption: 北面の外壁の亀裂}
