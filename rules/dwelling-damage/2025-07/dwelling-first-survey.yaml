pack: dwelling-first-survey
edition: 2025-07
title: {ja: 住家の被害認定（第1次調査）, en: "Dwelling damage, first survey"}
source: 内閣府「災害に係る住家の被害認定基準運用指針」（令和7年7月）及び住家被害認定調査票（地盤被害による被害）
measuring: 2
confirmed_in_force: 2025-07-01
provenance:
  ja: 令和7年7月版による。令和8年6月版があるとされるが、その内容は反映していない。部位別の算定は地震編の写しにより、この写しは以前の版の可能性がある。
  en: The July 2025 edition, dated to its month. One of June 2026 is reported and could not be obtained. Part points follow a copy of the earthquake chapter that may be older.

terms:
  {none: 基礎の天端下25cmに達しない部分がある, foundation_25cm: 基礎の天端下25cmまで, floor: 床まで, floor_1m: 床上1mまで}

inputs:
  advising: {type: boolean, title: {ja: この調査票で住家の被害の程度を決めること, en: This sheet gives a dwelling its grade}}
  wooden: {type: boolean, field: dwelling.structure, title: {ja: 木造・プレハブであること, en: Wooden or prefabricated}}
  collapse: {type: boolean, field: survey.appearance, title: {ja: 外観（倒壊）, en: "Appearance: collapse"}}
  ground_sign: {type: boolean, field: survey.appearance, title: {ja: 外観（流出、基礎直下の陥没、地割れ）, en: "Appearance: washed away, undermined or fissured"}}
  mean_offset: {type: number, min: 0, field: survey.corners_cm, title: {ja: 四隅の水平距離の平均（cm）, en: Mean offset of the four corners (cm)}}
  read_part: {type: number, min: 0, title: {ja: 測った隅による平均の下限（cm）, en: "What the corners that were read add to the mean (cm)"}}
  unread_part: {type: number, min: 0, field: survey.corners_cm, title: {ja: 四隅の水平距離, en: The offsets of all four corners}}
  whole_numbers: {type: boolean, title: {ja: 四隅の値が互いに異なる整数であること, en: The offsets are whole numbers that differ}}
  largest_offset: {type: number, min: 0, field: survey.corners_cm, title: {ja: 最大の水平距離（cm）, en: Largest offset (cm)}}
  second_offset: {type: number, min: 0, field: survey.corners_cm, title: {ja: 2番目に大きい水平距離（cm）, en: Second largest offset (cm)}}
  plumb: {type: number, min: 1, field: survey.plumb_cm, title: {ja: 下げ振りの長さ（cm）, en: Length of the plumb line (cm)}}
  differential_settlement: {type: boolean, field: survey.differential_settlement, title: {ja: 不同沈下の有無, en: Differential settlement}}
  stated_sinking:
    {options: [none, foundation_25cm, floor, floor_1m], field: survey.sunk_to, title: {ja: 潜り込みの程度, en: How far the house has sunk}}
  ground_over_foundation: {type: number, field: survey.foundation_exposed_cm, title: {ja: 最も浅い箇所での基礎の天端からの地盤の高さ（cm）, en: Ground above the foundation's top where least sunk (cm)}}
  floor_height: {type: number, min: 0, field: survey.floor_above_foundation_cm, title: {ja: 基礎の天端から床までの高さ（cm）, en: Floor above the foundation's top (cm)}}

parameters:
  destroyed_tilt: {value: 1/20, source: 調査票（地盤被害・第1次）傾斜, title: {ja: 全壊となる傾斜, en: Tilt for 全壊}}
  major_tilt: {value: 1/60, source: 調査票（地盤被害・第1次）傾斜, title: {ja: 大規模半壊となる傾斜, en: Tilt for 大規模半壊}}
  half_tilt: {value: 1/100, source: 調査票（地盤被害・第1次）傾斜, title: {ja: 半壊となる傾斜, en: Tilt for 半壊}}
  above_floor: {value: 100, unit: cm, source: 調査票（地盤被害・第1次）地盤, title: {ja: 全壊となる床上の潜り込み, en: Sinking above the floor for 全壊}}
  below_foundation_top: {value: 25, unit: cm, source: 調査票（地盤被害・第1次）地盤, title: {ja: 半壊となる基礎の天端下の位置, en: Depth below the foundation's top for 半壊}}
  odd_factor: {value: 5, min: 1, source: 入力の点検の目安（基準値ではない）, title: {ja: 単位の誤りを疑う倍率, en: Factor that suggests a wrong unit}}
  odd_tilt: {value: 1/12, source: 入力の点検の目安（基準値ではない）, title: {ja: 単位の誤りを疑う傾斜, en: Tilt that suggests a wrong unit}}
  near_margin: {value: 10%, max: 1, source: 入力の点検の目安（基準値ではない）, title: {ja: 境界に近いとする幅, en: Margin that counts as near a boundary}}

rules:
  tilt:
    title: {ja: 傾斜（四隅の平均）, en: Mean tilt of the four corners}
    source: 調査票（地盤被害・第1次）傾斜
    value: (mean_offset if known(mean_offset) else read_part + unread_part) / plumb
    shown_as: one_in

  sunk_to:
    title: {ja: すべての部分の潜り込み, en: How far all parts have sunk}
    source: 調査票（地盤被害・第1次）地盤
    when: known(ground_over_foundation)
    table:
      columns:
        - ground_over_foundation < -below_foundation_top
        - ground_over_foundation < floor_height
        - ground_over_foundation < floor_height + above_floor
      rows:
        - [true, any, any, "'none'"]
        - [false, true, any, "'foundation_25cm'"]
        - [false, false, true, "'floor'"]
        - [false, false, false, "'floor_1m'"]
    otherwise: stated_sinking
    examples:
      - {given: {ground_over_foundation: -25, floor_height: 20}, expect: foundation_25cm}
      - {given: {ground_over_foundation: -26}, expect: none}
      - {given: {ground_over_foundation: 120, floor_height: 20}, expect: floor_1m}

  # Each test gives the lowest damage share of its grade: 50 全壊, 40 大規模半壊, 20 半壊.
  by_appearance:
    title: {ja: 外観による損害割合の下限, en: Least damage share by appearance}
    source: 調査票（地盤被害・第1次）外観
    value: 50 if collapse or (wooden and ground_sign) else 0
    unit: "%"

  idle_sign:
    title:
      ja: 非木造の調査票の外観の項目は倒壊のみであるため、その他の外観の被害は判定に用いていません。
      en: For a non-wooden house only collapse counts as appearance, so the other signs were not used.
    source: 調査票（地盤被害・非木造・第1次）外観
    value: ground_sign and not wooden
    alert: note

  by_tilt:
    title: {ja: 傾斜による損害割合の下限, en: Least damage share by tilt}
    source: 調査票（地盤被害・第1次）傾斜
    table:
      columns: [tilt, differential_settlement]
      rows:
        - [">= destroyed_tilt", any, 50]
        - [">= major_tilt and < destroyed_tilt", true, 40]
        - [">= half_tilt and < major_tilt", true, 20]
        - [">= half_tilt and < destroyed_tilt", false, 0]
        - ["< half_tilt", any, 0]
    unit: "%"
    says:
      - when: tilt >= destroyed_tilt
        ja: 傾斜は{tilt}で{destroyed_tilt}以上のため、損害割合は{value}以上です。
        en: The tilt of {tilt} reaches {destroyed_tilt}, so the damage is at least {value}.
      - when: differential_settlement and tilt >= major_tilt
        ja: 不同沈下があり、傾斜は{tilt}で{major_tilt}以上{destroyed_tilt}未満のため、損害割合は{value}以上です。
        en: With differential settlement, the tilt of {tilt} is from {major_tilt} to under {destroyed_tilt}, so the damage is at least {value}.
      - when: differential_settlement and tilt >= half_tilt
        ja: 不同沈下があり、傾斜は{tilt}で{half_tilt}以上{major_tilt}未満のため、損害割合は{value}以上です。
        en: With differential settlement, the tilt of {tilt} is from {half_tilt} to under {major_tilt}, so the damage is at least {value}.
    examples:
      - {given: {mean_offset: 1.2, plumb: 120, differential_settlement: true}, expect: 20}
      - {given: {mean_offset: 2, plumb: 120, differential_settlement: true}, expect: 40}
      - {given: {mean_offset: 6, plumb: 120}, expect: 50}

  by_sinking:
    title: {ja: 潜り込みによる損害割合の下限, en: Least damage share by sinking}
    source: 調査票（地盤被害・第1次）地盤
    table:
      columns: [sunk_to]
      rows:
        - [floor_1m, 50]
        - [floor, 40]
        - [foundation_25cm, 20]
        - [none, 0]
    unit: "%"

  least_points:
    title: {ja: 損害割合の下限, en: Least damage share}
    source: 調査票（地盤被害・第1次）判定表
    value: max(by_appearance, by_tilt, by_sinking)
    unit: "%"
    passing: true

  grade:
    title: {ja: 第1次調査による被害の程度, en: Grade by the first survey}
    source: 調査票（地盤被害・第1次）判定表
    table:
      columns: [least_points]
      rows:
        - [">= 50", "'全壊'"]
        - [">= 40 and < 50", "'大規模半壊'"]
        - [">= 20 and < 40", "'半壊'"]
        - ["< 20", none]
    says:
      - when: applies(grade)
        ja: 損害割合の下限は、外観で{by_appearance}、傾斜で{by_tilt}、潜り込みで{by_sinking}です。最も大きいものにより、{value}と判定します。
        en: The damage is at least {by_appearance} by appearance, {by_tilt} by tilt and {by_sinking} by sinking. The largest gives {value}.
      - ja: 外観、傾斜及び潜り込みのいずれも基準に達しないため、第1次調査では判定できません。
        en: Neither appearance, tilt nor sinking reaches a threshold, so the first survey gives no grade.
    examples:
      - {given: {by_appearance: 0, by_tilt: 20, by_sinking: 40}, expect: 大規模半壊}
      - {given: {by_appearance: 0, by_tilt: 0, by_sinking: 0}, expect: null}
      - {given: {by_appearance: 0, by_tilt: 20}, expect: unknown}
      - {given: {by_appearance: 50}, expect: 全壊}

  next_tilt:
    title: {ja: 次の区分となる傾斜, en: Tilt at which the next grade begins}
    source: 調査票（地盤被害・第1次）傾斜
    when: advising and known(tilt) and known(least_points) and found(least_points >= 20 and least_points < 50)
    table:
      columns: ["max(by_tilt, by_sinking) if found(differential_settlement) else 40"]
      rows:
        - [">= 40", destroyed_tilt]
        - [">= 20 and < 40", major_tilt]
        - ["< 20", half_tilt]
    shown_as: one_in

  near_next_grade:
    title: {ja: 傾斜が次の区分の境界をわずかに下回っています。, en: The tilt is just under the next grade's.}
    source: 調査票（地盤被害・第1次）傾斜
    when: applies(next_tilt)
    value: tilt >= next_tilt * (1 - near_margin)
    alert: note

  odd_reading:
    title:
      ja: 四隅の値が、大きすぎるか、大きな整数ばかりです。mmで記入していないか確認してください（単位はcmです）。
      en: A corner's reading is far above the others, or all are very large, or large and whole. Check that they are in cm, not mm.
    source: 調査票（地盤被害・第1次）傾斜
    value: >
      tilt >= odd_tilt or (whole_numbers and tilt >= destroyed_tilt)
      or (largest_offset >= second_offset * odd_factor and largest_offset >= plumb * major_tilt)
    alert: query
    field: survey.corners_cm
    examples:
      - {given: {mean_offset: 3.8, largest_offset: 12, second_offset: 1.2, plumb: 120}, expect: true}
      - {given: {mean_offset: 0.3, whole_numbers: false, largest_offset: 0.9, second_offset: 0.1, plumb: 120}, expect: false}
