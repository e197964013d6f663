# Countermeasures for a district with two borings. Every name and figure is fictitious.
format: 1
kind: district_countermeasures
id: R8-411
decision_date: 2026-06-01
district: 見本市浜町地区
method: aij-2019
magnitude: 7.5
acceleration_gal: 200
house: {width_m: 7.28, length_m: 10.92, pressure_kpa: 10, stiffness_ratio: 1/100, shaking: level_1}

sites:
  - {name: 浜町1, water_table_m: 1.2, ground_type: 5, x_m: 0, y_m: 0}
  - {name: 浜町2, water_table_m: 1, ground_type: 4, x_m: 80, y_m: 60}

layers:
  - {site: 浜町1, name: 細砂, soil: sand, thickness_m: 6, unit_weight_kn_m3: 18.5, fines_percent: 15, deposit: fill}
  - {site: 浜町1, name: 粘土, soil: clay, thickness_m: 4, unit_weight_kn_m3: 15.5, fines_percent: 95, consolidation: {e0: 1.8, cc: 0.6}}
  - {site: 浜町2, name: 細砂, soil: sand, thickness_m: 4.5, unit_weight_kn_m3: 18.5, fines_percent: 10, deposit: fill}
  - {site: 浜町2, name: 粘土, soil: clay, thickness_m: 3, unit_weight_kn_m3: 16, fines_percent: 90, consolidation: {e0: 1.5, cc: 0.45}}
spt:
  - {site: 浜町1, depth_m: 1.3, n: 3}
  - {site: 浜町1, depth_m: 2.3, n: 4}
  - {site: 浜町1, depth_m: 3.3, n: 4}
  - {site: 浜町1, depth_m: 4.3, n: 6}
  - {site: 浜町1, depth_m: 5.3, n: 7}
  - {site: 浜町1, depth_m: 8.3, n: 2}
  - {site: 浜町2, depth_m: 1.3, n: 4}
  - {site: 浜町2, depth_m: 2.3, n: 4}
  - {site: 浜町2, depth_m: 3.3, n: 5}
  - {site: 浜町2, depth_m: 4.3, n: 6}
  - {site: 浜町2, depth_m: 6.3, n: 3}

drains:
  area_m2: 42000
  rain_mm_year: 1500
  infiltration: 0.3
  spacing: {permeability_m_day: 1.5, depth_below_m: 2, radius_m: 0.1, allowed_rise_m: 0.3, recharge_mm_day: 8, planned_m: 25}

walls: {design_strength_n_mm2: 1.5}
stresses:
  - {site: 浜町2, depth_m: 1, shear_kpa: 2}
  - {site: 浜町2, depth_m: 5, shear_kpa: 10}

conditions: {area_m2: 42000, houses: 120, poor_houses: 18, destroyed_houses: 6, in_plan_area: true, treated_together: true, consent_share: 72%}
