# A house that needs its structure corrected, with a deduction for earlier damage.
# Every name, place and figure is fictitious.
format: 1
kind: works_claim
id: R8-001
decision_date: 2026-06-01
claimed_on: 2026-02-10
consumption_tax_rate: 10%

works:
  name: 見本幹線下水道築造工事
  authority: 見本市
  started_on: 2024-10-01
  completed_on: 2025-12-19

building: {address: 見本市本町一丁目2番3号, structure: wood, storeys: 2, age_years: 28, foundation: strip}
surveys: {before_on: 2024-09-10, after_on: 2026-03-05}
prior_damage: {frame_share: 1/5, foundation_share: 1/8}

claimants:
  - {name: 見本　太郎, address: 見本市本町一丁目2番3号, share: 2/3, bears_consumption_tax: true}
  - {name: 見本　花子, address: 見本市本町一丁目2番3号, share: 1/3, bears_consumption_tax: true}

measurements:
  level_lines:
    - at: 北側（西から東）
      points:
        - {position_m: 0, before_mm: 0, after_mm: 0}
        - {position_m: 2.73, before_mm: -1, after_mm: -4}
        - {position_m: 5.46, before_mm: -3, after_mm: -11}
        - {position_m: 7.28, before_mm: -4, after_mm: -22}
        - {position_m: 9.1, before_mm: -6, after_mm: -36}
    - at: 南側（西から東）
      points:
        - {position_m: 0, before_mm: 1, after_mm: 1}
        - {position_m: 2.73, before_mm: 0, after_mm: -3}
        - {position_m: 5.46, before_mm: -2, after_mm: -9}
        - {position_m: 7.28, before_mm: -3, after_mm: -18}
        - {position_m: 9.1, before_mm: -4, after_mm: -31}
    - at: 東側（北から南）
      points:
        - {position_m: 0, before_mm: -6, after_mm: -36}
        - {position_m: 2.73, before_mm: -5, after_mm: -35}
        - {position_m: 4.55, before_mm: -5, after_mm: -33}
        - {position_m: 7.28, before_mm: -4, after_mm: -31}
    - at: 西側（北から南）
      points:
        - {position_m: 0, before_mm: 0, after_mm: 0}
        - {position_m: 2.73, before_mm: 0, after_mm: 0}
        - {position_m: 4.55, before_mm: 1, after_mm: 0}
        - {position_m: 7.28, before_mm: 1, after_mm: 1}
  column_tilt:
    - {at: 北西隅, direction: 東西, before_mm_per_m: 1, after_mm_per_m: 2}
    - {at: 北側中央, direction: 東西, before_mm_per_m: 1, after_mm_per_m: 4}
    - {at: 北東隅, direction: 東西, before_mm_per_m: 4, after_mm_per_m: 8}
    - {at: 北東隅, direction: 南北, before_mm_per_m: 0, after_mm_per_m: 1}
    - {at: 東側中央, direction: 東西, before_mm_per_m: 3, after_mm_per_m: 7}
    - {at: 南東隅, direction: 東西, before_mm_per_m: 3, after_mm_per_m: 6.5}
    - {at: 南東隅, direction: 南北, before_mm_per_m: -1, after_mm_per_m: -1}
    - {at: 南側中央, direction: 東西, before_mm_per_m: 1, after_mm_per_m: 3}
    - {at: 南西隅, direction: 東西, before_mm_per_m: 0, after_mm_per_m: 1}
    - {at: 西側中央, direction: 東西, before_mm_per_m: 1, after_mm_per_m: 2}
    - {at: 和室床柱, direction: 東西, before_mm_per_m: 2, after_mm_per_m: 5}
    - {at: 玄関脇, direction: 東西, before_mm_per_m: 1, after_mm_per_m: 4}

signs:
  foundation_fracture: []
  joint_gap:
    - {at: 北東隅の土台と柱, before_mm: 1, after_mm: 4}
  fittings_beyond_adjustment: {before: false, after: true}
  wall_damage_to_substrate: {before: false, after: false}
  objects_roll: {before: false, after: false}

# `none` is surveyed and sound. A state that is left out was not surveyed.
damages:
  - {id: D1, part: exterior_wall, place: 北面, type: crack, finish: モルタル吹付,
     before: none, after: {width_mm: 1.5, length_m: 1.8}, face_area_m2: 48.6,
     before_photo: photos/d1-before.jpg, after_photo: photos/d1-after.jpg}
  - {id: D2, part: exterior_wall, place: 北面, type: crack, finish: モルタル吹付,
     before: none, after: {width_mm: 0.8, length_m: 1.1}}
  - {id: D3, part: exterior_wall, place: 北面, type: crack, finish: モルタル吹付,
     before: {width_mm: 0.3, length_m: 0.6}, after: {width_mm: 0.9, length_m: 1.4}}
  - {id: D4, part: exterior_wall, place: 東面, type: crack, finish: モルタル吹付,
     before: none, after: {width_mm: 2, length_m: 2.3}, face_area_m2: 39.2}
  - {id: D5, part: exterior_wall, place: 東面, type: edge_gap, finish: モルタル吹付,
     before: none, after: {width_mm: 3, length_m: 1.8}}
  - {id: D6, part: exterior_wall, place: 南面, type: crack, finish: モルタル吹付,
     before: {width_mm: 0.4, length_m: 0.9}, after: {width_mm: 0.7, length_m: 1.3}}
  - {id: D7, part: exterior_wall, place: 西面, type: crack, finish: モルタル吹付,
     before: {width_mm: 0.3, length_m: 0.7}, after: {width_mm: 0.3, length_m: 0.7}}
  - {id: D8, part: exterior_wall, place: 西面, type: edge_gap, finish: モルタル吹付,
     before: none, after: {width_mm: 1.5, length_m: 1.2}}
  - {id: D9, part: interior_wall, place: 1階和室, type: crack, finish: じゅらく,
     before: none, after: {width_mm: 1.2, length_m: 0.9}, face: 北面, face_area_m2: 8.7}
  - {id: D10, part: interior_wall, place: 1階和室, type: crack, finish: じゅらく,
     before: none, after: {width_mm: 0.6, length_m: 0.5}, face: 北面}
  - {id: D11, part: interior_wall, place: 1階和室, type: edge_gap, finish: じゅらく,
     before: none, after: {width_mm: 2.5, length_m: 2.4}, face: 東面}
  - {id: D12, part: interior_wall, place: 1階和室押入れ, type: crack, finish: じゅらく,
     before: none, after: {width_mm: 1, length_m: 0.8}, flags: [closet]}
  - {id: D13, part: interior_wall, place: 1階居間, type: crack, finish: クロス,
     before: none, after: {width_mm: 0.8, length_m: 1.2}, face: 東面, face_area_m2: 10.9}
  - {id: D14, part: interior_wall, place: 1階居間, type: crack, finish: クロス,
     before: {width_mm: 0.3, length_m: 0.4}, after: {width_mm: 0.8, length_m: 1}, face: 南面}
  - {id: D15, part: interior_wall, place: 1階廊下, type: crack, finish: クロス,
     before: {width_mm: 0.2, length_m: 0.3}, after: {width_mm: 2.5, length_m: 1.9}, face: 北面, face_area_m2: 6.5, flags: [severe],
     chosen_repair: {value: refinish_face, reason: 亀裂の幅が10倍を超えて拡大し、部分補修では跡が残る。}}
  - {id: D16, part: interior_wall, place: 2階洋室, type: edge_gap, finish: クロス,
     before: none, after: {width_mm: 1.5, length_m: 2.4}, face: 東面}
  - {id: D17, part: interior_wall, place: 2階洋室, type: crack, finish: クロス,
     before: {width_mm: 0.2, length_m: 0.5}, after: {width_mm: 0.2, length_m: 0.5}, face: 西面}
  - {id: D18, part: ceiling, place: 1階居間, type: crack, finish: クロス,
     before: none, after: {width_mm: 0.5, length_m: 1.6}, face_area_m2: 16.5}
  - {id: D19, part: ceiling, place: 1階台所, type: edge_gap, finish: クロス,
     before: none, after: {width_mm: 2, length_m: 2.7}}
  - {id: D20, part: fitting, place: 1階和室ふすま, type: misaligned, finish: 木製,
     before: none, after: {count: 4}}
  - {id: D21, part: fitting, place: 1階居間掃出し窓, type: misaligned, finish: アルミ,
     before: none, after: {count: 1}}
  - {id: D22, part: fitting, place: 勝手口, type: misaligned, finish: アルミ,
     before: none, after: {count: 1}, flags: [beyond_mending],
     chosen_repair: {value: replace, reason: 枠が変形して施錠できず、調整では回復しない。}}
  - {id: D23, part: tile, place: 浴室, type: joint_crack, finish: 磁器タイル,
     before: none, after: {width_mm: 1, length_m: 2.2}, flags: [leak_risk]}
  - {id: D24, part: tile, place: 玄関ポーチ, type: broken, finish: 磁器タイル,
     before: none, after: {count: 5}, flags: [entrance]}
  - {id: D25, part: tile, place: 台所, type: joint_crack, finish: 磁器タイル,
     before: {width_mm: 0.3, length_m: 0.4}, after: {width_mm: 0.8, length_m: 0.9}}
  - {id: D26, part: concrete_slab, place: 東側犬走り, type: crack, finish: コンクリート,
     before: none, after: {width_mm: 4, length_m: 0.6}}
  - {id: D27, part: concrete_slab, place: 駐車場, type: crack, finish: コンクリート,
     before: {width_mm: 1, length_m: 1.5}, after: {width_mm: 3, length_m: 3.2}}
  - {id: D28, part: roof, place: 東側下屋, type: slipped, finish: 和瓦,
     before: none, after: {count: 8}}
  - {id: D29, part: sanitary, place: 洗面台, type: crack, finish: 陶器,
     before: {width_mm: 0.1, length_m: 0.05}, after: {width_mm: 0.3, length_m: 0.12}}
  - {id: D30, part: outside_works, place: 東側ブロック塀, type: crack, finish: ブロック,
     before: none, after: {width_mm: 2, length_m: 1.2}}

findings:
  caused_by_works: {value: true, reason: 立坑の排水で地下水位が下がった時期に沈下が進み、立坑に近い東側ほど沈下が大きい。}
  function_impaired: {value: true, reason: 勝手口が施錠できず、外壁の亀裂から雨水が浸入するおそれがある。}

# The repairs are priced from office/price-book.yaml.
costs:
  - {category: temporary, name: 外部足場, quantity: 112.5, unit: ㎡, unit_price_yen: 1150}
  - {category: correction, name: 土台揚げ・据直し（見積）, amount_yen: 2380000}
  - {category: correction, name: 基礎天端補修（見積）, amount_yen: 265000}
  - {category: other, name: 給排水管の切回し, amount_yen: 148000}
  - {category: emergency, name: 勝手口の仮施錠, amount_yen: 18000, payee: 見本　太郎}

# A query is answered by its code, with a reason.
confirmations:
  - {code: fictitious_prices, reason: 見本の事案であるため、見本の単価表による。}

# The check of the cause (Art. 3). It advises; `caused_by_works` stays the officer's finding.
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
    water_table_m: 4
    drawdown: {shape: shaft, radius_m: 3, influence_radius_m: 60}
  schedule: {from_on: 2025-01-14, water_returned_on: 2025-09-30}
  activities: [{type: dewatering, from_on: 2025-01-14, until_on: 2025-09-30}]
  position: {near_m: 5, far_m: 14.1, works_depth_m: 8}
  observations:
    level_line: 北側（西から東）
    works_side: end
    near_settlement_mm: 64
    water_at_start_m: 1.2
    water_at_damage_m: 3
    water_lowest_m: 3.1
    water_after_m: 1.3
    ground_sank: true
    damage_noticed_on: 2025-05-20
    inflow: true
    inflow_from_on: 2025-01-14
    inflow_m3_day: 180
    other_works: false
