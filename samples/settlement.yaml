# Settlement beside a trench that is kept dry for four months. Every name and figure is fictitious.
format: 1
kind: settlement
id: R8-101
decision_date: 2026-06-01
site: 見本市本町　ボーリングNo.1
water_table_m: 1.2

layers:
  - {name: 埋土, soil: fill, thickness_m: 1.5, unit_weight_kn_m3: 17.5, unit_weight_above_water_kn_m3: 16.5}
  - {name: 細砂, soil: sand, thickness_m: 2, gs: 2.68, e: 0.85, sr: 70%}
  - name: 腐植土
    soil: peat
    thickness_m: 1.2
    unit_weight_kn_m3: 12.5
    consolidation: {e0: 4.2, cc: 1.9, cs: 0.2, cv_m2_day: 0.03, drainage: top}
  - name: 沖積粘土
    soil: clay
    thickness_m: 4
    unit_weight_kn_m3: 15.2
    consolidation: {e0: 1.9, cc: 0.65, cs: 0.07, pc_kpa: 62, cv_m2_day: 0.02, drainage: bottom, sublayers: 4}
  - {name: 砂礫, soil: gravel, thickness_m: 3, unit_weight_kn_m3: 20}

change:
  water_table_m: 3.2
  drawdown: {shape: trench, influence_radius_m: 40}
  water_returns_day: 120

days: 90
distance_m: 6
building_width_m: 9
structure: house
