# A house outside the survey zone. With no before survey, the officer settles each damage by a finding.
# One of its two owners has not claimed. Every name, place and figure is fictitious.
format: 1
kind: works_claim
id: R8-008
decision_date: 2026-06-01
claimed_on: 2026-02-18
consumption_tax_rate: 10%

works:
  name: 見本幹線下水道築造工事
  authority: 見本市
  started_on: 2024-10-01
  completed_on: 2025-12-19

building: {address: 見本市本町六丁目3番2号, structure: wood, storeys: 2, age_years: 22, foundation: strip}
surveys: {no_before_survey: outside_zone, after_on: 2026-03-12}

claimants:
  - {name: 見本　八郎, address: 見本市本町六丁目3番2号, share: 3/4, bears_consumption_tax: true}
  - {name: 見本　八重, share: 1/4, claimed: false}

measurements:
  deformation: [{at: 南側基礎, after_mm_per_m: 1.5}]
  foundation_tilt: [{at: 南側基礎, after_mm_per_m: 2}]
  relative_settlement: [{at: 南側基礎, after_mm: 17}]
  column_tilt: [{at: 南東隅, after_mm_per_m: 3}]

signs:
  foundation_fracture: [{at: 南東隅, after_mm: 0.3, severe: false}]
  joint_gap: []
  fittings_beyond_adjustment: {after: false}
  wall_damage_to_substrate: {after: false}
  objects_roll: {after: false}

damages:
  - {id: D1, part: exterior_wall, place: 南面, type: crack, after: {width_mm: 1.2, length_m: 1.6},
     attributed: {value: new, reason: 亀裂の断面に汚れがなく、工事前年の写真にも写っていない。}}
  - {id: D2, part: foundation, place: 南東隅, type: crack, after: {width_mm: 0.3, length_m: 0.4},
     attributed: {value: grown, reason: 古い亀裂の先に新しい亀裂が延びている。}}
  - {id: D3, part: outside_works, place: 北側ブロック塀, type: crack, after: {width_mm: 2, length_m: 1.1},
     attributed: {value: unchanged, reason: 亀裂の奥までこけが生えている。}}

findings:
  caused_by_works: {value: true, reason: 工事に近い南側だけが沈下し、隣家にも同じ時期に同様の損傷が生じた。}
  function_impaired: {value: true, reason: 外壁の亀裂から雨水が浸入している。}
  I-3: {value: false, reason: 床の張替え跡から、沈下の大半は工事より前のものと認められる。}

costs:
  - {category: temporary, name: 外部足場, amount_yen: 58000}
  - {category: repair, name: 南面の塗替え, quantity: 41.2, unit: ㎡, unit_price_yen: 4800, covers: [D1]}
  - {category: repair, name: 基礎亀裂注入, amount_yen: 12000, covers: [D2]}
  - {category: other, name: 諸経費, amount_yen: 64200}
