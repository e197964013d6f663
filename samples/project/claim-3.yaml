# The claim for house 3 of the project P7. The works, the ground and every before value come from the two records.
format: 1
kind: works_claim
id: P7-3
decision_date: 2026-06-01
claimed_on: 2026-04-20
consumption_tax_rate: 10%
project: P7
house: 3
before_survey: P7-3-事前
surveys: {after_on: 2026-05-11}
building: {age_years: 28}

claimants:
  - {name: 見本　次郎, bears_consumption_tax: true}
  - {name: 見本　松子, bears_consumption_tax: true}

measurements:
  level_lines:
    - {at: 西側, points: [{position_m: 0, after_mm: -11}, {position_m: 3.64, after_mm: -5}, {position_m: 7.28, after_mm: 0}]}
    - {at: 東側, points: [{position_m: 0, after_mm: -14}, {position_m: 3.64, after_mm: -8}, {position_m: 7.28, after_mm: -2}]}
  column_tilt:
    - {at: 南東隅, direction: 南北, after_mm_per_m: 3}
    - {at: 北西隅, direction: 東西, after_mm_per_m: 0.5}

signs:
  foundation_fracture: []
  joint_gap: []
  fittings_beyond_adjustment: {after: false}
  wall_damage_to_substrate: {after: false}
  objects_roll: {after: false}

damages:
  - {id: D1, after: {width_mm: 1.2, length_m: 1.5}, after_photo: ../photos/d1-after.jpg}
  - {id: D2, after: {width_mm: 1, length_m: 1.8}}
  - {id: D3, part: fitting, place: 玄関引戸, type: misaligned, before: none, after: {count: 1}, mark: {drawing: 1階平面図, across: 52%, down: 90%}}

findings:
  caused_by_works: {value: true, reason: 建物の前面を開削した後に損傷が現れ、工事の側が沈下している。}
  function_impaired: {value: true, reason: 玄関引戸が閉まらず、外壁の防水性も損なわれている。}

costs:
  - {category: repair, name: 南面の亀裂の充てん, amount_yen: 38000, covers: [D1]}
  - {category: repair, name: 玄関引戸の調整, amount_yen: 10000, covers: [D3]}
  - {category: other, name: 諸経費, amount_yen: 12000}

ground:
  observations: {near_settlement_mm: 16, level_line: 西側, works_side: start}
