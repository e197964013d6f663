pack: dwelling-second-survey
edition: 2025-07
title: {ja: 住家の被害認定（第2次調査）, en: "Dwelling damage, second survey"}
source: 内閣府「災害に係る住家の被害認定基準運用指針」（令和7年7月）及び住家被害認定調査票（地盤被害による被害）
measuring: 2
confirmed_in_force: 2025-07-01
provenance:
  ja: 令和7年7月版による。令和8年6月版があるとされるが、その内容は反映していない。部位別の算定は地震編の写しにより、この写しは以前の版の可能性がある。
  en: The July 2025 edition, dated to its month. One of June 2026 is reported and could not be obtained. Part points follow a copy of the earthquake chapter that may be older.

terms:
  {exterior_wall: 外壁, interior_wall: 内壁, floor: 床, foundation: 基礎, column: 柱・耐力壁, roof: 屋根,
   ceiling: 天井, fittings: 建具, equipment: 設備, beam: 梁, outside_equipment: 住家外の設備, I: Ⅰ,
   II: Ⅱ, III: Ⅲ, IV: Ⅳ, V: Ⅴ, main: 主要階, other: その他階, whole: 区分なし, all: 指定なし, c1: ①,
   c2: ②, c3: ③, c4: ④, c5: ⑤, c6: ⑥, c7: ⑦, c8: ⑧, ordinary: 通常の損害割合算出表}

inputs:
  by_appearance: {type: number, from: dwelling-first-survey}
  tilt: {type: number, from: dwelling-first-survey}
  sunk_to: {options: [none, foundation_25cm, floor, floor_1m], from: dwelling-first-survey}
  differential_settlement: {type: boolean, from: dwelling-first-survey}
  wooden: {type: boolean, from: dwelling-first-survey}
  advising: {type: boolean, title: {ja: この調査票で住家の被害の程度を決めること, en: This sheet gives a dwelling its grade}}
  deciding: {type: boolean, title: {ja: 比較のためでなく、この調査票で判定すること, en: "This sheet decides, and is not just compared"}}
  one_storey: {type: boolean, title: {ja: 世帯が使用する階が1つであること, en: The household uses one storey}}
  ground_floor_share: {shown_as: percent, type: number, min: 0, max: 1, field: dwelling.ground_floor_m2, title: {ja: 1階の床面積と延べ床面積, en: Ground-floor and total area}}
  main_storey_share: {shown_as: percent, type: number, min: 0, max: 1, field: survey.main_storey_share, title: {ja: 主要階の床面積率, en: The main storey's share of the floor area}}
  main_roof_share: {shown_as: percent, type: number, min: 0, max: 1, field: survey.main_roof_share, title: {ja: 主要階の屋根面積率, en: The main storey's share of the roof}}
  parts.part:
    options: [roof, column, floor, exterior_wall, interior_wall, ceiling, fittings, foundation, equipment, outside_equipment]
    title: {ja: 部位, en: Part}
  parts.given: {unit: "%", type: number, min: 0, field: survey.part_points.*, title: {ja: 部位の損害割合（又は損傷の範囲と程度）, en: "The part's points, or its damaged share and severity"}}
  parts.worked_out: {type: boolean, title: {ja: 損傷の範囲と程度から求めること, en: Worked out from share and severity}}
  damages.part:
    options: [roof, column, floor, beam, exterior_wall, interior_wall, ceiling, fittings, foundation, equipment, outside_equipment]
    title: {ja: 部位, en: Part}
  damages.share: {shown_as: percent, type: number, title: {ja: 損傷の範囲, en: Damaged share}}
  damages.severity: {options: [I, II, III, IV, V, whole], title: {ja: 損傷の程度, en: Severity}}
  damages.storey: {options: [main, other, all], title: {ja: 階, en: Storey}}

parameters:
  destroyed_tilt: {value: 1/20, source: 調査票（地盤被害・第2次）傾斜, title: {ja: 全壊となる傾斜, en: Tilt for 全壊}}
  major_tilt: {value: 1/60, source: 計算方法早見表, title: {ja: 早見表の上段の傾斜, en: Tilt of the top row}}
  half_tilt: {value: 1/100, source: 計算方法早見表, title: {ja: 早見表の中段の傾斜, en: Tilt of the middle row}}
  tilted_with_settlement: {value: 35, source: 損害割合算出表①④⑦, title: {ja: 床・基礎・柱の損害割合（不同沈下あり）, en: "Floor, foundation and columns, with differential settlement"}}
  tilted_without_settlement: {value: 25, source: 損害割合算出表①④⑦, title: {ja: 床・基礎・柱の損害割合（不同沈下なし）, en: "Floor, foundation and columns, without it"}}
  lost_floor: {value: 10, source: 損害割合算出表②⑤⑧, title: {ja: 床の定数, en: Fixed points for the floor}}
  lost_foundation: {value: 10, source: 損害割合算出表②③⑤⑥, title: {ja: 基礎（非木造は柱への加算）の定数, en: "Fixed points for the foundation (non-wood: added to the columns)"}}
  wood_roof: {value: 15, max: 100, source: 損害割合算出表（木造）, title: {ja: 屋根の構成比（木造）, en: "Weight of roof, wood"}}
  wood_column: {value: 15, max: 100, source: 損害割合算出表（木造）, title: {ja: 柱（又は耐力壁）の構成比（木造）, en: "Weight of column, wood"}}
  wood_floor: {value: 10, max: 100, source: 損害割合算出表（木造）, title: {ja: 床の構成比（木造）, en: "Weight of floor, wood"}}
  wood_exterior_wall: {value: 10, max: 100, source: 損害割合算出表（木造）, title: {ja: 外壁の構成比（木造）, en: "Weight of exterior wall, wood"}}
  wood_interior_wall: {value: 10, max: 100, source: 損害割合算出表（木造）, title: {ja: 内壁の構成比（木造）, en: "Weight of interior wall, wood"}}
  wood_ceiling: {value: 5, max: 100, source: 損害割合算出表（木造）, title: {ja: 天井の構成比（木造）, en: "Weight of ceiling, wood"}}
  wood_fittings: {value: 15, max: 100, source: 損害割合算出表（木造）, title: {ja: 建具の構成比（木造）, en: "Weight of fittings, wood"}}
  wood_foundation: {value: 10, max: 100, source: 損害割合算出表（木造）, title: {ja: 基礎の構成比（木造）, en: "Weight of foundation, wood"}}
  wood_equipment: {value: 10, max: 100, source: 損害割合算出表（木造）, title: {ja: 設備の構成比（木造）, en: "Weight of equipment, wood"}}
  other_column: {value: 50, max: 100, source: 損害割合算出表（非木造）, title: {ja: 柱（又は耐力壁）の構成比（非木造）, en: "Weight of column, non-wood"}}
  other_floor: {value: 10, max: 100, source: 損害割合算出表（非木造）, title: {ja: 床・梁の構成比（非木造）, en: "Weight of floor, non-wood"}}
  other_exterior_wall: {value: 10, max: 100, source: 損害割合算出表（非木造）, title: {ja: 外部仕上・雑壁・屋根の構成比（非木造）, en: "Weight of exterior wall, non-wood"}}
  other_interior_wall: {value: 10, max: 100, source: 損害割合算出表（非木造）, title: {ja: 内部仕上・天井の構成比（非木造）, en: "Weight of interior wall, non-wood"}}
  other_fittings: {value: 5, max: 100, source: 損害割合算出表（非木造）, title: {ja: 建具の構成比（非木造）, en: "Weight of fittings, non-wood"}}
  other_equipment: {value: 10, max: 100, source: 損害割合算出表（非木造）, title: {ja: 設備等（住家内）の構成比（非木造）, en: "Weight of equipment, non-wood"}}
  other_outside_equipment: {value: 5, max: 100, source: 損害割合算出表（非木造）, title: {ja: 設備等（住家外）の構成比（非木造）, en: "Weight of outside equipment, non-wood"}}
  wood_column_destroyed: {value: 11, source: 損害割合算出表（木造）, title: {ja: 全壊となる柱の損害割合（木造）, en: "Column points for 全壊, wood"}}
  other_column_destroyed: {value: 38, source: 損害割合算出表（非木造）, title: {ja: 全壊となる柱の損害割合（非木造）, en: "Column points for 全壊, non-wood"}}
  member_destroyed: {value: 75%, max: 1, source: 運用指針 地震編 第2次調査(3), title: {ja: 全壊となる基礎・梁の損傷率, en: Damage to foundation or beams for 全壊}}
  main_storey_factor: {value: 1.25, source: 運用指針 地震編 第2次調査(3), title: {ja: 主要階の係数, en: Factor for the main storey}}
  other_storey_factor: {value: 0.5, source: 運用指針 地震編 第2次調査(3), title: {ja: その他階の係数, en: Factor for the other storeys}}
  row_below:
    title: {ja: 不同沈下のない1/100以上1/60未満の傾斜, en: A tilt of 1/100 to 1/60 without differential settlement}
    value: true
    fixed: true
    source: 計算方法早見表
    reading:
      ja: 調査票は②⑤⑧で不同沈下がない場合を定めていない。この場合は、早見表の一つ下の段を用いる。
      en: The sheet is silent on ②⑤⑧ without differential settlement. The row below is used.
  rounding:
    title: {ja: 床面積割合による損害割合の端数, en: Rounding of the floor-area term}
    value: true
    fixed: true
    source: 損害割合算出表
    reading:
      ja: 1階の床面積割合に乗じた値は、通常の算出表の各部位と同じく、小数点以下を四捨五入する。
      en: The floor-area term is rounded half up, as the ordinary sheet rounds each part.

rules:
  destroyed_outright:
    title: {ja: 外観、傾斜又は潜り込みによる全壊, en: "全壊 by appearance, tilt or sinking"}
    source: 調査票（地盤被害・第2次）3～6
    value: by_appearance > 0 or tilt >= destroyed_tilt or sunk_to == 'floor_1m'

  tilt_row:
    title: {ja: 早見表の段, en: Row of the look-up table}
    source: 計算方法早見表
    table:
      columns: [tilt, differential_settlement]
      rows:
        - [">= major_tilt", any, 1]
        - [">= half_tilt and < major_tilt", true, 2]
        - [">= half_tilt and < major_tilt", false, 3, row_below]
        - ["< half_tilt", any, 3]

  sheet_column:
    title: {ja: 用いる算出表, en: Column of the sheet}
    source: 計算方法早見表
    when: not found(destroyed_outright)
    table:
      columns: [tilt_row, sunk_to]
      rows:
        - ["<= 1", [floor, floor_1m], "'c1'"]
        - ["> 1 and <= 2", [floor, floor_1m], "'c2'"]
        - ["> 2", [floor, floor_1m], "'c3'"]
        - ["<= 1", foundation_25cm, "'c4'"]
        - ["> 1 and <= 2", foundation_25cm, "'c5'"]
        - ["> 2", foundation_25cm, "'c6'"]
        - ["<= 1", none, "'c7'"]
        - ["> 1 and <= 2", none, "'c8'"]
        - ["> 2", none, "'ordinary'"]

  area_points:
    title: {ja: 1階の床面積割合による損害割合, en: Points by the ground floor's share}
    source: 損害割合算出表
    when: applies(sheet_column)
    table:
      columns: [sheet_column]
      rows:
        - [[c1, c2], round_half_up(ground_floor_share * 20), rounding]
        - [c3, round_half_up(ground_floor_share * 30), rounding]
        - [c6, round_half_up(ground_floor_share * 10), rounding]
        - [[c4, c5, c7, c8, ordinary], 0]
    unit: "%"
    examples:
      - {given: {sheet_column: c3, ground_floor_share: 0.55}, expect: 17}

  fixed_points:
    title: {ja: 算出表に定められた損害割合, en: Points that the sheet fixes}
    source: 損害割合算出表
    when: applies(sheet_column)
    table:
      columns: [sheet_column]
      rows:
        - [[c1, c4, c7], tilted_with_settlement if differential_settlement else tilted_without_settlement]
        - [[c2, c5], lost_floor + lost_foundation]
        - [[c3, c6], lost_foundation]
        - [c8, lost_floor]
        - [ordinary, 0]
    unit: "%"

  damages.degree:
    title: {ja: 損傷程度, en: Degree of damage}
    source: 運用指針 地震編 各部位の損傷の判定
    table:
      columns: [severity]
      rows:
        - [I, 0.1]
        - [II, 0.25]
        - [III, 0.5]
        - [IV, 0.75]
        - [[V, whole], 1]
    shown_as: percent

  damages.storey_share:
    title: {ja: 階の面積率, en: The storey's share of the part}
    source: 調査票記入の手引き 第2次 13)・14)
    table:
      columns: [part, storey]
      rows:
        - [[foundation, equipment, outside_equipment], any, 1]
        - [roof, main, main_roof_share]
        - [roof, other, 1 - main_roof_share]
        - [roof, all, 1]
        - [&by_floor [column, floor, beam, exterior_wall, interior_wall, ceiling, fittings], main, main_storey_share]
        - [*by_floor, other, 1 - main_storey_share]
        - [*by_floor, all, 1]
    shown_as: percent

  damages.rate:
    title: {ja: 損傷率, en: Damage rate}
    source: 運用指針 地震編 各部位の損傷の判定
    value: share * degree * storey_share
    shown_as: percent

  damages.weighted_rate:
    title: {ja: 階の価値を考慮した損傷率, en: Damage rate weighted by storey}
    source: 運用指針 地震編 第2次調査(3)（1世帯で2以上の階を使用している場合に限る）
    table:
      columns: ["part == 'foundation' or one_storey", storey]
      rows:
        - [true, any, rate]
        - [false, all, rate]
        - [false, main, rate * main_storey_factor]
        - [false, other, rate * other_storey_factor]
    shown_as: percent

  parts.weight:
    title: {ja: 構成比, en: Weight}
    source: 損害割合算出表
    table:
      columns: [part]
      rows:
        - [roof, wood_roof if wooden else 0]
        - [column, wood_column if wooden else other_column]
        - [floor, wood_floor if wooden else other_floor]
        - [exterior_wall, wood_exterior_wall if wooden else other_exterior_wall]
        - [interior_wall, wood_interior_wall if wooden else other_interior_wall]
        - [ceiling, wood_ceiling if wooden else 0]
        - [fittings, wood_fittings if wooden else other_fittings]
        - [foundation, wood_foundation if wooden else 0]
        - [equipment, wood_equipment if wooden else other_equipment]
        - [outside_equipment, 0 if wooden else other_outside_equipment]
    unit: "%"

  parts.rate:
    title: {ja: 部位の損傷率（床・梁は大きい方）, en: Damage rate of the part (the larger of floor and beams)}
    source: 運用指針 地震編 各部位の損傷の判定
    when: worked_out
    value: max(sum(each.rate for each in damages if each.part == part), beam_rate if part == 'floor' else 0)
    shown_as: percent
    examples:
      - given: {part: roof, worked_out: true, damages: [{part: roof, share: 3/4, severity: I, storey: all}, {part: roof, share: 1/4, severity: II, storey: all}]}
        expect: 13.75%
      - {given: {part: foundation, worked_out: true, damages: [{part: foundation, share: 3/40, severity: whole, storey: all}]}, expect: 7.5%}
      - {given: {part: foundation, worked_out: true, damages: [{part: foundation, share: 7/16, severity: whole, storey: all}]}, expect: 43.75%}

  beam_rate:
    title: {ja: 梁の損傷率, en: Damage rate of the beams}
    source: 運用指針 地震編 非木造 床・梁
    value: sum(each.rate for each in damages if each.part == 'beam')
    shown_as: percent

  parts.points:
    title: {ja: 部位の損害割合, en: Points of the part}
    source: 調査票記入の手引き 第2次 16)
    value: round_half_up(min(weight, weight * rate if worked_out else given))
    unit: "%"

  parts.most_points:
    title: {ja: 調査による損害割合の上限（非木造の柱は加算後に構成比まで）, en: "Most points by survey (non-wood columns: the weight, less what the sheet adds)"}
    source: 損害割合算出表（非木造）②③⑤⑥
    when: worked_out and part == 'column' and not wooden and applies(sheet_column)
    value: weight - lost_foundation if sheet_column in ['c2', 'c3', 'c5', 'c6'] else weight
    otherwise: weight
    unit: "%"

  parts.weighted_points:
    title: {ja: 階の価値を考慮した部位の損害割合, en: Points of the part weighted by storey}
    source: 調査票記入の手引き 第2次 17)・18)
    when: worked_out
    value: >
      round_half_up(min(most_points, weight * max(sum(each.weighted_rate for each in damages if each.part == part),
      sum(each.weighted_rate for each in damages if each.part == 'beam') if part == 'floor' else 0)))
    otherwise: points
    unit: "%"

  parts.counted:
    title: {ja: 調査した値を用いる部位であること, en: The part's surveyed points count}
    source: 損害割合算出表
    when: applies(sheet_column)
    otherwise: false
    table:
      columns: [part]
      rows:
        - [[roof, ceiling, fittings, equipment, outside_equipment], true]
        - [[exterior_wall, interior_wall], "sheet_column not in ['c1', 'c2', 'c3']"]
        - [column, "sheet_column not in ['c1', 'c4', 'c7']"]
        - [foundation, "sheet_column in ['c8', 'ordinary']"]
        - [floor, sheet_column == 'ordinary']

  parts.ruined:
    title: {ja: 部位の損傷が全壊の基準に達していること, en: The part's damage reaches the limit for 全壊}
    source: 損害割合算出表、運用指針 地震編 第2次調査(3)
    table:
      columns: [part]
      rows:
        - [column, points >= (wood_column_destroyed if wooden else other_column_destroyed)]
        - [foundation, rate >= member_destroyed if worked_out else given >= weight * member_destroyed]
        - [floor, beam_rate >= member_destroyed]
        - [[roof, exterior_wall, interior_wall, ceiling, fittings, equipment, outside_equipment], false]

  parts.destroys:
    title: {ja: その部位の損傷により全壊となること, en: The part's damage alone means 全壊}
    source: 損害割合算出表、運用指針 地震編 第2次調査(3)
    when: counted
    otherwise: false
    value: ruined and (part != 'foundation' or sheet_column == 'ordinary')

  destroyed_by_part:
    title: {ja: 柱、基礎又は梁の損傷による全壊, en: "全壊 by the columns, foundation or beams"}
    source: 損害割合算出表
    value: any(each.destroys for each in parts)

  surveyed_points:
    title: {ja: 調査した部位の損害割合の合計（階の価値を考慮した値と比べて大きい方）, en: "Points of the surveyed parts, plain or weighted by storey, whichever is more"}
    source: 調査票記入の手引き 第2次 19)・20)
    value: max(sum(each.points for each in parts if each.counted), sum(each.weighted_points for each in parts if each.counted))
    unit: "%"

  damage_points:
    title: {ja: 住家の損害割合, en: Damage share}
    source: 損害割合算出表
    unit: "%"
    when: applies(sheet_column) and not found(destroyed_by_part)
    value: area_points + fixed_points + surveyed_points

  grade:
    title: {ja: 第2次調査による被害の程度, en: Grade by the second survey}
    source: 損害割合算出表 判定、災害の被害認定基準（令和3年6月24日府政防第670号）
    table:
      columns: [destroyed_outright or destroyed_by_part, damage_points]
      rows:
        - [true, any, "'全壊'"]
        - [false, ">= 50", "'全壊'"]
        - [false, ">= 40 and < 50", "'大規模半壊'"]
        - [false, ">= 30 and < 40", "'中規模半壊'"]
        - [false, ">= 20 and < 30", "'半壊'"]
        - [false, ">= 10 and < 20", "'準半壊'"]
        - [false, "< 10", "'一部損壊'"]
    says:
      - when: applies(damage_points) and known(damage_points)
        ja: 住家の損害割合は{damage_points}であるため、{value}と判定します。
        en: The damage is {damage_points}, which gives {value}.
    follow: [damage_points, destroyed_outright, destroyed_by_part]
    examples:
      - {given: {destroyed_outright: false, destroyed_by_part: false, damage_points: 30}, expect: 中規模半壊}
      - {given: {destroyed_outright: false, destroyed_by_part: false, damage_points: 9}, expect: 一部損壊}

  least_points:
    title: {ja: 損害割合の下限, en: Least damage share}
    source: 損害割合算出表
    value: 50 if found(destroyed_outright or destroyed_by_part) else damage_points
    unit: "%"

  points_to_next_grade:
    title: {ja: 次の区分までの損害割合, en: Points to the next grade}
    source: 損害割合算出表 判定
    when: advising and known(damage_points) and found(grade != '全壊')
    value: (truncate(damage_points / 10) + 1) * 10 - damage_points

  near_next_grade:
    title: {ja: 損害割合が次の区分の境界まで1ポイントです。, en: The damage share is one point under the next grade's.}
    source: 損害割合算出表 判定
    value: points_to_next_grade == 1
    alert: note

  parts.ruin_not_counted:
    title:
      ja: 通常の算出表では全壊となる損傷がありますが、今回用いた算出表にはその定めがありません。通常の被害認定調査によるべきか確認してください。
      en: This damage means 全壊 on the ordinary sheet, but not in the column used. Consider the ordinary survey.
    source: 損害割合算出表、運用指針 地震編 第2次調査(3)
    value: advising and ruined and grade != '全壊'
    alert: note

  parts.too_many_points:
    title: {ja: 部位の損害割合が、その部位の構成比を超えています, en: is more than the part's weight}
    source: 損害割合算出表
    value: deciding and given > weight
    alert: error
    field: survey.part_points.*

  weights_do_not_add_up:
    title: {ja: 機関が変更した構成比の合計が100になりません, en: the weights that the office set do not add up to 100}
    source: 運用指針 総則7
    value: deciding and sum(each.weight for each in parts) != 100
    alert: error
