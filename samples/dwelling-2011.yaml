# First survey under the edition of May 2011. Every name, place and figure is fictitious.
format: 1
kind: dwelling_damage
id: R8-205
decision_date: 2011-07-01
edition: 2011-05
disaster: {name: 見本沖地震, date: 2011-05-10}
householder: {name: 見本　渚, address: 見本市浜町1番5号}
dwelling: {address: 見本市浜町1番5号, structure: wood, ground_floor_m2: 62.1, total_floor_m2: 104.3}
location: {latitude: 34.9015, longitude: 139.5011}
household: {members: 3, grant_area: true, rebuild: repair, demolished: false, long_evacuation: false}

survey:
  stage: 1
  date: 2011-06-20
  appearance: []
  plumb_cm: 120
  corners_cm: [1.3, 1.6, 1.4, 1.5]
  differential_settlement: true
  sunk_to: none
