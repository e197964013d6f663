# A study from a boring log, with laboratory values added. Every name, place and figure is fictitious.
format: 1
kind: liquefaction_potential
id: R8-401
decision_date: 2026-06-01
site: 見本市浜町　ボーリングNo.1
method: aij-2019
magnitude: 7.5
acceleration_gal: 200

# The log gives the layers, the tests and the water table.
boring: borings/sample-400.xml
laboratory:
  - {soil: fill, unit_weight_kn_m3: 17.5, unit_weight_above_water_kn_m3: 16.5}
  - {name: 細砂, unit_weight_kn_m3: 18.5, unit_weight_above_water_kn_m3: 17.5, fines_percent: 12, deposit: fill}
  - {name: シルト質細砂, unit_weight_kn_m3: 18, fines_percent: 28, deposit: aged_alluvial}
  - {soil: clay, unit_weight_kn_m3: 15.5, fines_percent: 95, consolidation: {e0: 1.8, cc: 0.6, sublayers: 4}}
  - {soil: gravel, unit_weight_kn_m3: 20, deposit: diluvial}

lowered_water_table_m: 3.5
house: {width_m: 7.28, length_m: 10.92, pressure_kpa: 10, stiffness_ratio: 1/100}
