# A shop, which gets a 被災証明書. Every name, place and figure is fictitious.
format: 1
kind: dwelling_damage
id: R8-211
decision_date: 2026-06-01
edition: 2025-07
disaster: {name: 見本沖地震, date: 2026-04-01}
householder: {name: 見本　商一, address: 見本市浜町2番4号}
dwelling: {address: 見本市浜町2番4号, structure: wood, lived_in: false, use: 店舗}
location: {latitude: 34.902, longitude: 139.504}

survey:
  stage: 1
  date: 2026-04-20
  appearance: []
  plumb_cm: 120
  corners_cm: [1.4, 1.6, 1.3, 1.5]
  differential_settlement: true
  sunk_to: none
  description: 液状化により建物が傾き、土間に亀裂が生じた。
