# A referral: an old deformation grew by only a third, and causation is not yet found.
# Every name, place and figure is fictitious.
format: 1
kind: works_claim
id: R8-003
decision_date: 2026-06-01
claimed_on: 2026-02-24
consumption_tax_rate: 10%

works:
  name: 見本幹線下水道築造工事
  authority: 見本市
  started_on: 2024-10-01
  completed_on: 2025-12-19

building: {address: 見本市本町二丁目6番7号, structure: wood, storeys: 1, age_years: 35, foundation: strip}
surveys: {before_on: 2024-09-10, after_on: 2026-03-05}
prior_damage: {frame_share: 1/4, foundation_share: 1/4}

claimants:
  - {name: 見本　三恵, address: 見本市本町二丁目6番7号, share: 1, bears_consumption_tax: true}

measurements:
  deformation: [{at: 南側基礎, before_mm_per_m: 4, after_mm_per_m: 6}]
  foundation_tilt: [{at: 南側基礎, before_mm_per_m: 2, after_mm_per_m: 4}]
  relative_settlement: [{at: 南側基礎, before_mm: 5, after_mm: 19}]
  column_tilt: [{at: 南東隅, gauge_m: 1, before_offset_mm: 2, after_offset_mm: 4}]

signs:
  foundation_fracture: []
  joint_gap: []
  fittings_beyond_adjustment: {before: false, after: true}
  wall_damage_to_substrate: {before: false, after: false}
  objects_roll: {before: false, after: false}

damages:
  - {id: D1, part: exterior_wall, place: 南面, type: crack, before: none, after: {width_mm: 0.8, length_m: 1.4}}
  - {id: D2, part: fitting, place: 玄関引戸, type: misaligned, before: none, after: {count: 1}}

findings:
  function_impaired: {value: true, reason: 玄関引戸が閉まらず、外壁の防水性も損なわれている。}

costs:
  - {category: temporary, name: 外部足場, amount_yen: 42000, methods: [repair, correction]}
  - {category: repair, name: 南面の塗替え, quantity: 24.3, unit: ㎡, unit_price_yen: 4800, covers: [D1]}
  - {category: repair, name: 玄関引戸の調整, amount_yen: 9800, covers: [D2]}
  - {category: other, name: 諸経費, amount_yen: 40400, methods: [repair, correction]}
  - {category: correction, name: 土台揚げ（見積）, amount_yen: 1450000}
