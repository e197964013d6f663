# A small correction from lines of levels, with its own cost lines. It fills the workbook template.
# Every name, place and figure is fictitious.
format: 1
kind: works_claim
id: R8-006
decision_date: 2026-06-01
claimed_on: 2026-01-20
consumption_tax_rate: 10%

works:
  name: 見本幹線下水道築造工事
  authority: 見本市
  started_on: 2024-10-01
  completed_on: 2025-12-19

building: {address: 見本市本町五丁目2番1号, structure: wood, storeys: 1, age_years: 35, foundation: strip}
surveys: {before_on: 2024-09-10, after_on: 2026-03-05}

claimants:
  - {name: 見本　六郎, address: 見本市本町五丁目2番1号, share: 1, bears_consumption_tax: true}

measurements:
  level_lines:
    - at: 北側（西から東）
      points:
        - {position_m: 0, before_mm: 0, after_mm: 0}
        - {position_m: 2.73, before_mm: -1, after_mm: -4}
        - {position_m: 5.46, before_mm: -3, after_mm: -11}
        - {position_m: 7.28, before_mm: -4, after_mm: -22}
        - {position_m: 9.1, before_mm: -6, after_mm: -36}
  column_tilt:
    - {at: 北東隅, direction: 東西, before_mm_per_m: 1, after_mm_per_m: 8}
    - {at: 南西隅, direction: 東西, before_mm_per_m: 0, after_mm_per_m: 1}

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
  caused_by_works: {value: true, reason: 建物の前面を開削した直後に損傷が現れた。}
  function_impaired: {value: true, reason: 玄関引戸が閉まらず、外壁の防水性も損なわれている。}

costs:
  - {category: temporary, name: 外部足場, amount_yen: 42000}
  - {category: repair, name: 南面の塗替え, quantity: 24.3, unit: ㎡, unit_price_yen: 4800, covers: [D1]}
  - {category: repair, name: 玄関引戸の調整, amount_yen: 9800, covers: [D2]}
  - {category: other, name: 諸経費, amount_yen: 40400}
  - {category: correction, name: 土台揚げ（見積）, amount_yen: 1450000}
