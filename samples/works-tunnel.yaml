# A shield tunnel under the street. Every name, place and figure is fictitious.
format: 1
kind: works_claim
id: R8-009
decision_date: 2026-06-01
claimed_on: 2026-01-20
consumption_tax_rate: 10%

works:
  name: 見本幹線下水道築造工事
  authority: 見本市
  started_on: 2024-10-01
  completed_on: 2025-12-19

building: {address: 見本市本町二丁目9番1号, structure: wood, storeys: 1, age_years: 35, foundation: strip}
surveys: {before_on: 2024-09-10, after_on: 2026-03-05}

claimants:
  - {name: 見本　九郎, address: 見本市本町二丁目9番1号, share: 1, bears_consumption_tax: true}

measurements:
  deformation: [{at: 南側基礎, before_mm_per_m: 0.5, after_mm_per_m: 1.5}]
  foundation_tilt: [{at: 南側基礎, before_mm_per_m: 1, after_mm_per_m: 2}]
  relative_settlement: [{at: 南側基礎, before_mm: 4, after_mm: 9}]
  column_tilt: [{at: 南東隅, gauge_m: 1, before_offset_mm: 1, after_offset_mm: 3}]

signs:
  foundation_fracture: []
  joint_gap: []
  fittings_beyond_adjustment: {before: false, after: false}
  wall_damage_to_substrate: {before: false, after: false}
  objects_roll: {before: false, after: false}

damages:
  - {id: D1, part: exterior_wall, place: 南面, type: crack, before: none, after: {width_mm: 0.8, length_m: 1.4}}
  - {id: D2, part: fitting, place: 玄関引戸, type: misaligned, before: none, after: {count: 1}}

findings:
  caused_by_works: {value: true, reason: 建物の前面をシールドが通過した直後に損傷が現れた。}
  function_impaired: {value: true, reason: 玄関引戸が閉まらず、外壁の防水性も損なわれている。}

costs:
  - {category: temporary, name: 外部足場, amount_yen: 42000}
  - {category: repair, name: 南面の塗替え, quantity: 24.3, unit: ㎡, unit_price_yen: 4800, covers: [D1]}
  - {category: repair, name: 玄関引戸の調整, amount_yen: 9800, covers: [D2]}
  - {category: other, name: 諸経費, amount_yen: 40400}

ground:
  water_table_m: 1.2
  layers:
    - {name: 埋土, soil: fill, thickness_m: 1.5, unit_weight_kn_m3: 17.5, unit_weight_above_water_kn_m3: 16.5}
    - {name: 細砂, soil: sand, thickness_m: 3, unit_weight_kn_m3: 18.5, unit_weight_above_water_kn_m3: 17.5}
    - name: 沖積粘土
      soil: clay
      thickness_m: 5
      unit_weight_kn_m3: 15
      consolidation: {e0: 2.1, cc: 0.8, cs: 0.08, cv_m2_day: 0.02, drainage: both, sublayers: 5}
    - {name: 砂礫, soil: gravel, thickness_m: 2.5, unit_weight_kn_m3: 20}
  change:
    tunnel: {diameter_m: 6, axis_depth_m: 15, volume_loss: 1%, trough_k: 0.5}
  schedule: {from_on: 2025-01-14}
  activities: [{type: tunnel, from_on: 2025-01-14, until_on: 2025-02-28}]
  position: {near_m: 2, far_m: 10, works_depth_m: 18}
  observations: {near_settlement_mm: 15, far_settlement_mm: 7, damage_noticed_on: 2025-03-10, ground_sank: true, other_works: false}
