pack: dwelling-earthquake
edition: 2025-07
title: {ja: 住家の被害認定（地震による被害）, en: "Dwelling damage, the earthquake sheets"}
source: 内閣府「災害に係る住家の被害認定基準運用指針」第1編及び住家被害認定調査票（地震）
measuring: 2
confirmed_in_force: null
provenance:
  ja: 参照した地震編と調査票の写しには版の記載がないが、令和7年改定で加わった調査票Cを含むため、令和7年7月版として扱う。
  en: Our copies of the chapter and sheets name no edition. They have sheet C, which the 2025 revision added, so they are taken as that edition.

terms:
  {exterior_wall: 外壁, interior_wall: 内壁, floor: 床, foundation: 基礎, column: 柱・耐力壁, roof: 屋根,
   ceiling: 天井, fittings: 建具, equipment: 設備, beam: 梁, outside_equipment: 住家外の設備, I: Ⅰ,
   II: Ⅱ, III: Ⅲ, IV: Ⅳ, V: Ⅴ, main: 主要階, other: その他階, whole: 区分なし, all: 指定なし,
   finishes: 雑壁・仕上等, A: 木造・第1次A, B: 木造・第1次B, C: 木造・第1次C, frame: 非木造・第1次（柱又は梁による）,
   wall: 非木造・第1次（外壁による）, wood: 木造・第2次, non_wood: 非木造・第2次}

inputs:
  by_appearance: {type: number, from: dwelling-first-survey}
  tilt: {type: number, from: dwelling-first-survey}
  wooden: {type: boolean, from: dwelling-first-survey}
  form: {options: [A, B, C, frame, wall, wood, non_wood], title: {ja: 調査票, en: Sheet}}
  piles: {type: boolean, field: dwelling.piles, title: {ja: 基礎ぐいの有無, en: The house is on piles}}
  settlement: {type: number, min: 0, unit: cm, field: survey.max_settlement_cm, title: {ja: 基礎の最大沈下量又は最大露出量, en: Greatest settlement or exposure}}
  foundation_lost: {type: boolean, field: survey.foundation_destroyed, title: {ja: 基礎の損傷率が75%以上であること, en: 75% or more of the foundation is damaged}}
  roof_sign: {type: boolean, field: survey.half_signs.roof, title: {ja: 屋根の損傷（調査票C）, en: "The roof's sign, sheet C"}}
  wall_sign: {type: boolean, field: survey.half_signs.exterior_wall, title: {ja: 外壁の損傷（調査票C）, en: "The wall's sign, sheet C"}}
  fittings_sign: {type: boolean, field: survey.half_signs.fittings, title: {ja: 建具の損傷（調査票C）, en: "The fittings' sign, sheet C"}}
  parts.part:
    options: [roof, column, floor, exterior_wall, interior_wall, ceiling, fittings, foundation, equipment, outside_equipment, finishes]
    title: {ja: 部位, en: Part}
  damages.part:
    options: [roof, column, floor, beam, exterior_wall, interior_wall, ceiling, fittings, foundation, equipment, outside_equipment, finishes]
    title: {ja: 部位, en: Part}
  advising: {type: boolean, title: {ja: この調査票で住家の被害の程度を決めること, en: This sheet gives a dwelling its grade}}
  deciding: {type: boolean, title: {ja: 比較のためでなく、この調査票で判定すること, en: "This sheet decides, and is not just compared"}}
  one_storey: {type: boolean, title: {ja: 世帯が使用する階が1つであること, en: The household uses one storey}}
  main_storey_share: {shown_as: percent, type: number, min: 0, max: 1, field: survey.main_storey_share, title: {ja: 主要階の床面積率, en: The main storey's share of the floor area}}
  main_roof_share: {shown_as: percent, type: number, min: 0, max: 1, field: survey.main_roof_share, title: {ja: 主要階の屋根面積率, en: The main storey's share of the roof}}
  parts.given: {unit: "%", type: number, min: 0, field: survey.part_points.*, title: {ja: 部位の損害割合（又は損傷の範囲と程度）, en: "The part's points, or its damaged share and severity"}}
  parts.worked_out: {type: boolean, title: {ja: 損傷の範囲と程度から求めること, en: Worked out from share and severity}}
  damages.share: {shown_as: percent, type: number, title: {ja: 損傷の範囲, en: Damaged share}}
  damages.severity: {options: [I, II, III, IV, V, whole], title: {ja: 損傷の程度, en: Severity}}
  damages.storey: {options: [main, other, all], title: {ja: 階, en: Storey}}

parameters:
  wood_destroyed_tilt: {value: 1/20, source: 調査票（地震・木造）傾斜, title: {ja: 全壊となる傾斜（木造）, en: "Tilt for 全壊, wood"}}
  other_destroyed_tilt: {value: 1/30, source: 調査票（地震・非木造）傾斜確認, title: {ja: 全壊となる傾斜（非木造）, en: "Tilt for 全壊, non-wood"}}
  counted_tilt: {value: 1/60, source: 調査票（地震）損害割合算出表, title: {ja: 損害割合に算入する傾斜, en: Tilt that brings points}}
  pile_settlement: {value: 30, unit: cm, source: 調査票（地震・非木造）傾斜確認, title: {ja: 基礎ぐいを用いる住家が全壊となる沈下量又は露出量, en: Settlement or exposure for 全壊 on piles}}
  wood_tilt_points: {value: 15, unit: "%", source: 調査票（地震・木造）損害割合算出表, title: {ja: 傾斜による損害割合（木造）, en: "Points for tilt, wood"}}
  other_tilt_points: {value: 20, unit: "%", source: 調査票（地震・非木造）損害割合算出表, title: {ja: 傾斜による損害割合（非木造）, en: "Points for tilt, non-wood"}}
  foundation_destroyed: {value: 75%, max: 1, source: 調査票（地震・木造）躯体・基礎, title: {ja: 全壊となる基礎の損傷率, en: Damage to the foundation for 全壊}}
  frame_column_destroyed: {value: 45, source: 調査票（地震・非木造・第1次）9, title: {ja: 全壊となる柱の損害割合（非木造・第1次）, en: "Column points for 全壊, non-wood, first survey"}}
  beam_destroyed: {value: 8, source: 調査票（地震・非木造・第2次）10, title: {ja: 全壊となる梁の損害割合, en: Beam points for 全壊}}
  outside_foundation: {value: 10, max: 100, source: 調査票（地震・木造・第1次）, title: {ja: 基礎の構成比（木造・第1次）, en: "Weight of foundation, wood, first survey"}}
  outside_wall: {value: 75, max: 100, source: 調査票（地震・木造・第1次）, title: {ja: 壁の構成比（木造・第1次）, en: "Weight of walls, wood, first survey"}}
  outside_roof: {value: 15, max: 100, source: 調査票（地震・木造・第1次）, title: {ja: 屋根の構成比（木造・第1次）, en: "Weight of roof, wood, first survey"}}
  frame_column: {value: 60, max: 100, source: 調査票（地震・非木造・第1次）, title: {ja: 柱（又は梁）の構成比（非木造・第1次）, en: "Weight of columns, non-wood, first survey"}}
  frame_finishes: {value: 25, max: 100, source: 調査票（地震・非木造・第1次）, title: {ja: 雑壁・仕上等の構成比（非木造・第1次）, en: "Weight of finishes, non-wood, first survey"}}
  frame_wall: {value: 85, max: 100, source: 調査票（地震・非木造・第1次）, title: {ja: 外壁の構成比（非木造・第1次）, en: "Weight of outer wall, non-wood, first survey"}}
  frame_equipment: {value: 15, max: 100, source: 調査票（地震・非木造・第1次）, title: {ja: 設備等の構成比（非木造・第1次）, en: "Weight of equipment, non-wood, first survey"}}
  wood_roof: {value: 15, max: 100, source: 調査票（地震・木造・第2次）, title: {ja: 屋根の構成比（木造）, en: "Weight of roof, wood"}}
  wood_column: {value: 15, max: 100, source: 調査票（地震・木造・第2次）, title: {ja: 柱（又は耐力壁）の構成比（木造）, en: "Weight of column, wood"}}
  wood_floor: {value: 10, max: 100, source: 調査票（地震・木造・第2次）, title: {ja: 床の構成比（木造）, en: "Weight of floor, wood"}}
  wood_exterior_wall: {value: 10, max: 100, source: 調査票（地震・木造・第2次）, title: {ja: 外壁の構成比（木造）, en: "Weight of exterior wall, wood"}}
  wood_interior_wall: {value: 10, max: 100, source: 調査票（地震・木造・第2次）, title: {ja: 内壁の構成比（木造）, en: "Weight of interior wall, wood"}}
  wood_ceiling: {value: 5, max: 100, source: 調査票（地震・木造・第2次）, title: {ja: 天井の構成比（木造）, en: "Weight of ceiling, wood"}}
  wood_fittings: {value: 15, max: 100, source: 調査票（地震・木造・第2次）, title: {ja: 建具の構成比（木造）, en: "Weight of fittings, wood"}}
  wood_foundation: {value: 10, max: 100, source: 調査票（地震・木造・第2次）, title: {ja: 基礎の構成比（木造）, en: "Weight of foundation, wood"}}
  wood_equipment: {value: 10, max: 100, source: 調査票（地震・木造・第2次）, title: {ja: 設備の構成比（木造）, en: "Weight of equipment, wood"}}
  other_column: {value: 50, max: 100, source: 調査票（地震・非木造・第2次）, title: {ja: 柱（又は耐力壁）の構成比（非木造）, en: "Weight of column, non-wood"}}
  other_floor: {value: 10, max: 100, source: 調査票（地震・非木造・第2次）, title: {ja: 床・梁の構成比（非木造）, en: "Weight of floor, non-wood"}}
  other_exterior_wall: {value: 10, max: 100, source: 調査票（地震・非木造・第2次）, title: {ja: 外部仕上・雑壁・屋根の構成比（非木造）, en: "Weight of exterior wall, non-wood"}}
  other_interior_wall: {value: 10, max: 100, source: 調査票（地震・非木造・第2次）, title: {ja: 内部仕上・天井の構成比（非木造）, en: "Weight of interior wall, non-wood"}}
  other_fittings: {value: 5, max: 100, source: 調査票（地震・非木造・第2次）, title: {ja: 建具の構成比（非木造）, en: "Weight of fittings, non-wood"}}
  other_equipment: {value: 10, max: 100, source: 調査票（地震・非木造・第2次）, title: {ja: 設備等（住家内）の構成比（非木造）, en: "Weight of equipment, non-wood"}}
  other_outside_equipment: {value: 5, max: 100, source: 調査票（地震・非木造・第2次）, title: {ja: 設備等（住家外）の構成比（非木造）, en: "Weight of outside equipment, non-wood"}}
  wood_column_destroyed: {value: 11, source: 調査票（地震・木造・第2次）, title: {ja: 全壊となる柱の損害割合（木造）, en: "Column points for 全壊, wood"}}
  other_column_destroyed: {value: 38, source: 調査票（地震・非木造・第2次）, title: {ja: 全壊となる柱の損害割合（非木造）, en: "Column points for 全壊, non-wood"}}
  main_storey_factor: {value: 1.25, source: 運用指針 地震編 第2次調査(3), title: {ja: 主要階の係数, en: Factor for the main storey}}
  other_storey_factor: {value: 0.5, source: 運用指針 地震編 第2次調査(3), title: {ja: その他階の係数, en: Factor for the other storeys}}

rules:
  destroyed_by_tilt:
    title: {ja: 傾斜による全壊, en: 全壊 by tilt}
    source: 調査票（地震）傾斜・傾斜確認
    table:
      columns: [wooden]
      rows:
        - [true, tilt >= wood_destroyed_tilt]
        - [false, tilt >= other_destroyed_tilt or (piles and tilt >= counted_tilt and settlement >= pile_settlement)]
    examples:
      - {given: {wooden: false, tilt: 1/30}, expect: true}
      - {given: {wooden: false, tilt: 1/60, piles: true, settlement: 30}, expect: true}
      - {given: {wooden: false, tilt: 1/60, piles: true}, expect: unknown}
      - {given: {wooden: true, tilt: 1/30}, expect: false}

  destroyed_outright:
    title: {ja: 外観、傾斜又は躯体による全壊, en: "全壊 by appearance, tilt or the foundation"}
    source: 調査票（地震）外観・傾斜・躯体
    # Sheet C has no points for the foundation, so only there must the test be answered apart.
    value: by_appearance > 0 or destroyed_by_tilt or (foundation_lost if form == 'C' else found(foundation_lost))

  tilted:
    title: {ja: 傾斜を損害割合に算入すること, en: The tilt brings points}
    source: 調査票（地震）損害割合算出表
    value: tilt >= counted_tilt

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

  damages.band:
    title: {ja: 面積率の区分, en: Band of the damaged share}
    source: 調査票（地震）各部位の表
    table:
      columns: [share]
      rows:
        - ["<= 0", 0]
        - ["> 0 and <= 0.1", 0.1]
        - ["> 0.1 and <= 0.2", 0.2]
        - ["> 0.2 and <= 0.4", 0.4]
        - ["> 0.4 and <= 0.6", 0.6]
        - ["> 0.6 and <= 0.8", 0.8]
        - ["> 0.8", 1]
    shown_as: percent

  damages.weight:
    title: {ja: 構成比, en: Weight}
    source: 調査票（地震）
    value: sum(each.weight for each in parts if each.part == part or (each.part == 'floor' and part == 'beam'))
    unit: "%"

  # Every printed cell is the weight, times the degree, times the top of its band, rounded.
  damages.cell:
    title: {ja: 調査票の表の損害割合, en: Points in the sheet's table}
    source: 調査票（地震）各部位の表
    value: weight * share if severity == 'whole' else round_half_up(weight * degree * band)
    unit: "%"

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
        - [&by_floor [column, floor, beam, exterior_wall, interior_wall, ceiling, fittings, finishes], main, main_storey_share]
        - [*by_floor, other, 1 - main_storey_share]
        - [*by_floor, all, 1]
    shown_as: percent

  damages.points:
    title: {ja: 階別の損害割合, en: Points on its storey}
    source: 調査票記入の手引き 第2次 13)・14)
    value: cell * storey_share
    unit: "%"

  damages.weighted_points:
    title: {ja: 階の価値を考慮した損害割合, en: Points weighted by storey}
    source: 調査票記入の手引き 第2次 17)、運用指針 地震編 第2次調査(3)（1世帯で2以上の階を使用している場合に限る）
    table:
      columns: ["part == 'foundation' or one_storey", storey]
      rows:
        - [true, any, points]
        - [false, all, points]
        - [false, main, points * main_storey_factor]
        - [false, other, points * other_storey_factor]
    unit: "%"

  parts.weight:
    title: {ja: 構成比, en: Weight}
    source: 調査票（地震）
    table:
      columns: [form, part]
      rows:
        - [[A, B, C], foundation, outside_foundation]
        - [[A, B, C], exterior_wall, outside_wall]
        - [[A, B, C], roof, outside_roof]
        - [[A, B, C], [column, floor, interior_wall, ceiling, fittings, equipment, outside_equipment, finishes], 0]
        - [[frame, wall], column, frame_column]
        - [[frame, wall], finishes, frame_finishes]
        - [[frame, wall], exterior_wall, frame_wall]
        - [[frame, wall], equipment, frame_equipment]
        - [[frame, wall], [roof, floor, interior_wall, ceiling, fittings, foundation, outside_equipment], 0]
        - [wood, exterior_wall, wood_exterior_wall]
        - [wood, interior_wall, wood_interior_wall]
        - [wood, floor, wood_floor]
        - [wood, foundation, wood_foundation]
        - [wood, column, wood_column]
        - [wood, roof, wood_roof]
        - [wood, ceiling, wood_ceiling]
        - [wood, fittings, wood_fittings]
        - [wood, equipment, wood_equipment]
        - [wood, [outside_equipment, finishes], 0]
        - [non_wood, exterior_wall, other_exterior_wall]
        - [non_wood, interior_wall, other_interior_wall]
        - [non_wood, floor, other_floor]
        - [non_wood, column, other_column]
        - [non_wood, equipment, other_equipment]
        - [non_wood, fittings, other_fittings]
        - [non_wood, outside_equipment, other_outside_equipment]
        - [non_wood, [roof, ceiling, foundation, finishes], 0]
    unit: "%"

  foundation_rate:
    title: {ja: 基礎の損傷率, en: Damage rate of the foundation}
    source: 調査票（地震・木造）基礎
    value: sum(each.share for each in damages if each.part == 'foundation')
    shown_as: percent

  foundation_band:
    title: {ja: 基礎の損傷率の区分, en: Band of the foundation's damage}
    source: 調査票（地震・木造・第1次A）8
    table:
      columns: [foundation_rate]
      rows:
        - ["<= 0", 0]
        - ["> 0 and <= 0.1", 0.1]
        - ["> 0.1 and <= 0.2", 0.2]
        - ["> 0.2 and <= 0.4", 0.4]
        - ["> 0.4 and <= 0.6", 0.6]
        - ["> 0.6", 0.74]
    shown_as: percent

  beam_points:
    title: {ja: 梁の損害割合, en: Points of the beams}
    source: 調査票（地震・非木造・第2次）10
    value: round_half_up(sum(each.points for each in damages if each.part == 'beam'))
    unit: "%"

  parts.summed:
    title: {ja: 部位の損害割合の計（床・梁は大きい方）, en: "Sum of the part's cells (the larger of floor and beams)"}
    source: 調査票（地震）各部位の表
    table:
      columns: [worked_out, "part == 'foundation' and form == 'A'"]
      rows:
        - [false, any, given]
        - [true, true, weight * foundation_band]
        - [true, false, "max(sum(each.points for each in damages if each.part == part), beam_points if part == 'floor' else 0)"]
    unit: "%"
    passing: true

  parts.points:
    title: {ja: 部位の損害割合, en: Points of the part}
    source: 調査票記入の手引き 第1次A 12)、第2次 16)
    value: round_half_up(min(weight, summed))
    unit: "%"

  parts.weighted_points:
    title: {ja: 階の価値を考慮した部位の損害割合, en: Points of the part weighted by storey}
    source: 調査票記入の手引き 第2次 17)・18)
    when: worked_out and form in ['wood', 'non_wood']
    value: >
      round_half_up(min(weight, max(sum(each.weighted_points for each in damages if each.part == part),
      sum(each.weighted_points for each in damages if each.part == 'beam') if part == 'floor' else 0)))
    otherwise: points
    unit: "%"

  parts.destroys:
    title: {ja: その部位の損傷により全壊となること, en: The part's damage alone means 全壊}
    source: 調査票（地震）躯体・基礎・柱・梁
    table:
      columns: [part]
      rows:
        - [column, "points >= (frame_column_destroyed if form == 'frame' else wood_column_destroyed if wooden else other_column_destroyed)"]
        - [foundation, "foundation_rate >= foundation_destroyed if worked_out else given >= weight * foundation_destroyed"]
        - [floor, beam_points >= beam_destroyed]
        - [[roof, exterior_wall, interior_wall, ceiling, fittings, equipment, outside_equipment, finishes], false]

  parts.gives_way_to_tilt:
    title: {ja: 傾斜による損害割合に置き換える部位であること, en: The points for tilt stand in for this part}
    source: 調査票（地震）損害割合算出表
    table:
      columns: [form]
      rows:
        - [[A, B, C], "part != 'roof'"]
        - [[frame, wall], "part in ['column', 'exterior_wall']"]
        - [wood, "part in ['column', 'foundation']"]
        - [non_wood, "part in ['column', 'floor']"]

  destroyed_by_part:
    title: {ja: 柱、基礎又は梁の損傷による全壊, en: "全壊 by the columns, foundation or beams"}
    source: 調査票（地震）躯体・基礎・柱・梁
    value: any(each.destroys for each in parts)

  plain_sum:
    title: {ja: 部位の損害割合の合計, en: Sum of the parts}
    source: 調査票（地震）損害割合算出表
    value: sum(each.points for each in parts)
    unit: "%"

  weighted_sum:
    title: {ja: 階の価値を考慮した合計, en: Sum weighted by storey}
    source: 調査票記入の手引き 第2次 19)
    value: sum(each.weighted_points for each in parts)
    unit: "%"

  tilted_sum:
    title: {ja: 傾斜を考慮した合計, en: Sum with the points for tilt}
    source: 調査票（地震）損害割合算出表、調査票記入の手引き 第2次 21)
    when: tilted
    value: >
      (wood_tilt_points if wooden else other_tilt_points) + (
      sum(each.points for each in parts if not each.gives_way_to_tilt) if plain_sum > weighted_sum
      else sum(each.weighted_points for each in parts if not each.gives_way_to_tilt))
    otherwise: 0
    unit: "%"

  damage_points:
    title: {ja: 住家の損害割合, en: Damage share}
    source: 調査票（地震）損害割合算出表
    when: form != 'C' and not found(destroyed_outright or destroyed_by_part)
    value: max(plain_sum, weighted_sum, tilted_sum)
    unit: "%"

  half_outright:
    title: {ja: 傾斜又は調査票Cの3項目により半壊以上であること, en: "At least 半壊, by tilt or by the three signs of sheet C"}
    source: 調査票（地震・木造）傾斜による判定、第1次C 8
    value: tilted or (form == 'C' and roof_sign and wall_sign and fittings_sign)

  least_points:
    title: {ja: 判定に用いる損害割合, en: Damage share for grading}
    source: 調査票（地震）判定
    table:
      columns: [destroyed_outright or destroyed_by_part, applies(damage_points)]
      rows:
        - [true, any, 50]
        - [false, true, "max(damage_points, 20 if half_outright else 0)"]
        - [false, false, 20 if half_outright else 0]
    unit: "%"

  grade:
    title: {ja: 地震の調査票による被害の程度, en: Grade by the earthquake sheet}
    source: 調査票（地震）判定、災害の被害認定基準（令和3年6月24日府政防第670号）
    table:
      columns: [least_points, "form == 'C'"]
      rows:
        - [">= 50", any, "'全壊'"]
        - [">= 40 and < 50", any, "'大規模半壊'"]
        - [">= 30 and < 40", any, "'中規模半壊'"]
        - [">= 20 and < 30", any, "'半壊'"]
        - [">= 10 and < 20", false, "'準半壊'"]
        - ["< 10", false, "'一部損壊'"]
        - ["< 20", true, none]
    follow: [least_points]

  near_next_grade:
    title: {ja: 損害割合が次の区分の境界まで1ポイントです。, en: The damage share is one point under the next grade's.}
    source: 調査票（地震）判定
    when: advising and applies(damage_points) and known(least_points)
    value: least_points < 50 and least_points == truncate(least_points / 10) * 10 + 9
    alert: note

  damages.severity_split:
    title:
      ja: 同じ部位・同じ程度の行が複数あり、行ごとに表の値を加えています。調査票で2か所に印を付けるのは、10%の列と組み合わせるときだけです。
      en: Several rows have one part and severity, and each adds its own cell. The sheet allows a second cell only in its 10% column.
    source: 調査票記入の手引き 第1次A 10)、第2次 10)
    when: advising and severity != 'whole' and share > 0
    value: >
      count(each.share != 0.1 for each in damages if each.share > 0 and each.part == part and each.severity == severity and each.storey == storey) > 1
      or count(each.share > 0 for each in damages if each.part == part and each.severity == severity and each.storey == storey) > 2
    alert: query
    field: survey.part_damage

  parts.too_many_points:
    title: {ja: 部位の損害割合が、その部位の構成比を超えています, en: is more than the part's weight}
    source: 調査票（地震）
    value: deciding and given > weight
    alert: error
    field: survey.part_points.*

  parts.not_on_sheet_b:
    title: {ja: 調査票Bにない値です。調査票の値を入力するか、調査票Aを選んでください, en: "is not a value of sheet B. Enter one of its values, or choose sheet A"}
    source: 調査票（地震・木造・第1次B）8～10
    when: form == 'B' and known(given)
    table:
      columns: ["part == 'foundation'"]
      rows:
        - [true, "not any(given == 0, given == 1, given == 2, given == 4, given == 6, given == 7)"]
        - [false, "not any(given == 0, given == round_half_up(weight * 0.1), given == round_half_up(weight * 0.2), given == round_half_up(weight * 0.4), given == round_half_up(weight * 0.6), given == weight)"]
    alert: error
    field: survey.part_points.*

  weights_do_not_add_up:
    title: {ja: 機関が変更した構成比の合計が100になりません, en: the weights that the office set do not add up to 100}
    source: 運用指針 総則7
    value: deciding and form != 'C' and sum(each.weight for each in parts) != 100
    alert: error
