pack: correction-criteria
edition: undated
title: {ja: 構造部を矯正する要否, en: Whether the structure needs correcting}
source: 構造部を矯正する要否の判定基準（国土交通省の市街地液状化対策に関するガイダンス資料編7-2所収）
confirmed_in_force: null
provenance:
  ja: 収録文に発行者及び制定日の記載はない。
  en: The reprint names no issuer and no date.

terms: {met: 該当, met_reduced: 該当（減額あり）, open: 要判断, not_met: 非該当, whole: 全体矯正, partial: 部分矯正}

inputs:
  items.item: {options: [I-1, I-2, I-3, I-4, II-1, II-2, II-3, II-4, II-5], title: {ja: 項目, en: Item}}
  items.surveyed: {type: boolean, title: {ja: 調査の有無, en: Surveyed}}
  items.present_before: {type: boolean, title: {ja: 事前の有無, en: Present before}}
  items.present_after: {type: boolean, title: {ja: 事後の有無, en: Present after}}
  items.finding:
    type: boolean
    field: findings.*
    title: {ja: 判定項目の認定（又は不足している調査値）, en: "Finding on the item, or the survey values it lacks"}
  locations.item: {options: [I-1, I-2, I-3, I-4, II-1, II-2], title: {ja: 項目, en: Item}}
  locations.before: {type: number, field: "*", title: {ja: 事前の値, en: Before value}}
  locations.after: {type: number, field: "*", title: {ja: 事後の値, en: After value}}
  has_level_lines: {type: boolean, title: {ja: 水準測量の測線の有無, en: Lines of levels are given}}
  affected_ground_floor_share:
    {type: number, min: 0, max: 1, field: findings.affected_ground_floor_share, title: {ja: 1階のうち基準値を超える範囲の割合, en: Affected share of the ground floor}}
  foundation_needs_recasting:
    {type: boolean, field: findings.foundation_needs_recasting, title: {ja: 基礎の打替えを要することの認定, en: Finding that the foundation needs recasting}}

parameters:
  deformation_limit: {value: 3, unit: mm/m, source: 判定基準表Ⅰ類①, title: {ja: 変形量の基準値, en: Deformation threshold}}
  foundation_tilt_limit: {value: 6, unit: mm/m, source: 判定基準表Ⅰ類②, title: {ja: 傾斜量の基準値, en: Foundation tilt threshold}}
  relative_settlement_limit: {value: 15, unit: mm, source: 判定基準表Ⅰ類③, title: {ja: 相対沈下量の基準値, en: Relative settlement threshold}}
  column_tilt_limit: {value: 7, unit: mm/m, source: 判定基準表Ⅰ類④, title: {ja: 柱の傾斜の基準値, en: Column tilt threshold}}
  attributable_share: {value: 3/5, max: 1, source: 判定基準表Ⅰ類・Ⅱ類①②, title: {ja: 工事期間中の変化が占めるべき割合, en: Share that must arise during the works}}
  items_from_each_class: {value: 1, source: 判定基準(1), title: {ja: 各類で必要な項目数, en: Items needed from each class}}
  items_in_all: {value: 3, source: 判定基準(1), title: {ja: 合計で必要な項目数, en: Items needed in all}}
  majority: {value: 1/2, max: 1, source: 判定基準(1)なお書, title: {ja: 部分矯正とする範囲の上限, en: Largest share for partial correction}}
  reduced_share:
    title: {ja: 6割に満たない場合の扱い, en: Shares under 60%}
    value: 1/2
    max: 1
    source: 判定基準表(注)、変形量における参考例
    reading:
      ja: 表は概ね6割以上を求めるが、注と参考例は6割未満でも減額の上で矯正を認める。参考例に合わせ、5割以上は減額の上で該当とし、5割未満は担当者の判断による。
      en: The table asks for about 60%, yet its note and examples grant correction below that, with a deduction. From a half, the item counts with a deduction; under a half the officer decides.
  near_margin:
    title: {ja: 「程度」「前後」「概ね」の幅, en: The room left by "about"}
    value: 10%
    max: 1
    source: 判定基準表Ⅰ類
    reading:
      ja: 基準値はその値を含む下限として扱う。基準値をわずかに（1割以内）下回る値は担当者に示すにとどめ、判定は変えない。
      en: Thresholds are inclusive. A value within 10% under one is pointed out, and changes nothing by itself.
  level_geometry:
    title: {ja: 測線からの求め方, en: Reading a line of levels}
    value: true
    fixed: true
    source: 判定基準 変形角・傾斜角の説明資料
    reading:
      ja: 変形量は中間の測点の前後の勾配の差、傾斜量は両端を結ぶ勾配、相対沈下量は事後調査の最高点と最低点の高低差とする。
      en: Deformation is the change of slope at an inner point, tilt the slope from end to end, and relative settlement the difference between the highest and lowest points of the after survey.
  signs_must_be_new:
    title: {ja: Ⅱ類③～⑤の従前の状態, en: Items II-3 to II-5 that were there before}
    value: true
    fixed: true
    source: 判定基準表Ⅱ類③④⑤
    reading:
      ja: 事前になく事後にある現象を該当とする。事前からあったもの及び事前が不明のものは、担当者の判断による。
      en: A sign is met when it is absent before and present after. One that was there before, or may have been, goes to the officer.
  extent_from_locations:
    title: {ja: 矯正範囲の求め方, en: Extent without a finding}
    value: true
    fixed: true
    source: 判定基準(1)注
    reading:
      ja: 範囲の認定がないときは、Ⅰ類の測定箇所のうち基準値に達した箇所の割合による。
      en: Without a finding, the affected share is that of the Class I locations at or over their threshold.

rules:
  locations.limit:
    title: {ja: 基準値, en: Threshold}
    source: 判定基準表Ⅰ類
    table:
      columns: [item]
      rows:
        - [I-1, deformation_limit]
        - [I-2, foundation_tilt_limit]
        - [I-3, relative_settlement_limit]
        - [I-4, column_tilt_limit]
        - [[II-1, II-2], none]

  locations.reached:
    title: {ja: 事後の値が基準値に達すること（Ⅱ類は損傷があること）, en: "The after value reaches the threshold (Class II: there is damage)"}
    source: 判定基準(1)注
    value: abs(after) >= limit if applies(limit) else after > 0

  locations.share:
    title: {ja: 工事期間中の変化の割合, en: Share that arose during the works}
    source: 判定基準(1)注、変形量における参考例
    when: after != 0
    value: min((after - before) / after, 1)
    examples:
      - {given: {before: 1, after: 3}, expect: 2/3}
      - {given: {before: 3, after: -7}, expect: 1}

  locations.state:
    title: {ja: 箇所ごとの判定, en: State at a location}
    source: 判定基準表、同(注)、変形量における参考例
    when: reached or not known(reached)
    otherwise: "'not_met'"
    table:
      columns: [applies(limit), known(share), share]
      rows:
        - [any, false, any, "'open'"]
        - [any, true, ">= attributable_share", "'met'"]
        # One row for both, so that an office may close the band between the two shares.
        - [true, true, "> 0 and < attributable_share", "'met_reduced' if share >= reduced_share else 'open'"]
        - [true, true, "<= 0", "'not_met'"]
        - [false, true, "< attributable_share", "'not_met'"]
    examples:
      - {given: {item: I-1, before: 1, after: 3}, expect: met}
      - {given: {item: I-1, before: 2, after: 4}, expect: met_reduced}
      - {given: {item: I-1, before: 4, after: 6}, expect: open}
      - {given: {item: I-4, before: 9, after: 9}, expect: not_met}
      - {given: {item: I-3, after: 18}, expect: open}
      - {given: {item: I-3, after: 14.9}, expect: not_met}
      - {given: {item: II-2, before: 2, after: 4}, expect: not_met}

  locations.grew_short:
    title: {ja: 基準値に達し、増加が6割に満たないこと, en: "Over the threshold, having grown by less than the share"}
    source: 判定基準表(注)
    when: applies(limit) and state in ['met_reduced', 'open']
    value: known(share)
    otherwise: false

  items.measured:
    title: {ja: 調査値による判定, en: State by the surveys}
    source: 判定基準表
    when: item not in ['II-3', 'II-4', 'II-5']
    value: >
      'open' if not surveyed
      else 'met' if any(at.state == 'met' for at in locations if at.item == item)
      else 'met_reduced' if any(at.state == 'met_reduced' for at in locations if at.item == item)
      else 'open' if any(at.state == 'open' for at in locations if at.item == item)
      else 'not_met'
    otherwise: sign

  items.sign:
    title: {ja: 現象の有無による判定, en: State of a sign}
    source: 判定基準表Ⅱ類③④⑤
    when: item in ['II-3', 'II-4', 'II-5']
    table:
      columns: [found(not present_after), found(present_after and not present_before)]
      rows:
        - [true, any, "'not_met'"]
        - [false, true, "'met'", signs_must_be_new]
        - [false, false, "'open'", signs_must_be_new]
    examples:
      - {given: {item: II-3, present_before: false, present_after: true}, expect: met}
      - {given: {item: II-3, present_before: true, present_after: true}, expect: open}
      - {given: {item: II-3, present_after: false}, expect: not_met}

  items.reduced:
    title: {ja: 減額の対象となる項目, en: The item calls for the deduction}
    source: 判定基準表(注)
    when: measured in ['met_reduced', 'open']
    value: any(at.grew_short for at in locations if at.item == item)
    otherwise: false

  items.counts:
    title: {ja: 該当する項目として数えること, en: The item counts}
    source: 判定基準(1)
    value: finding if known(finding) or measured == 'open' else measured != 'not_met'

  items.state:
    title: {ja: 項目の判定, en: State of the item}
    source: 判定基準表
    table:
      columns: [known(counts), counts, reduced]
      rows:
        - [false, any, any, "'open'"]
        - [true, false, any, "'not_met'"]
        - [true, true, true, "'met_reduced'"]
        - [true, true, false, "'met'"]

  class_1_count:
    title: {ja: Ⅰ類の該当項目数, en: Class I items that count}
    source: 判定基準(1)
    value: count(each.counts for each in items if each.item in ['I-1', 'I-2', 'I-3', 'I-4'])

  class_2_count:
    title: {ja: Ⅱ類の該当項目数, en: Class II items that count}
    source: 判定基準(1)
    value: count(each.counts for each in items if each.item not in ['I-1', 'I-2', 'I-3', 'I-4'])

  correction_required:
    title: {ja: 構造部の矯正の要否, en: Whether the structure needs correcting}
    source: 判定基準(1)
    # max() changes no answer. It keeps an open item that cannot matter off the list of open points.
    value: >
      class_1_count >= items_from_each_class and class_2_count >= items_from_each_class
      and max(class_1_count, items_from_each_class) + max(class_2_count, items_from_each_class) >= items_in_all
    examples:
      - {given: {class_1_count: 2, class_2_count: 1}, expect: true}
      - {given: {class_1_count: 1, class_2_count: 1}, expect: false}
      - {given: {class_1_count: 4, class_2_count: 0}, expect: false}

  deduction_applies:
    title: {ja: 従前の損傷による減額の有無, en: Whether the deduction applies}
    source: 判定基準表(注)
    value: any(each.reduced for each in items)

  located_share:
    title: {ja: 基準値に達した測定箇所の割合, en: Share of locations at or over their threshold}
    source: 判定基準(1)注
    when: found(correction_required) and not known(affected_ground_floor_share) and any(applies(at.limit) and known(at.after) for at in locations)
    value: >
      count(found(at.reached) for at in locations if applies(at.limit))
      / count(known(at.after) for at in locations if applies(at.limit))
    readings: [extent_from_locations]

  extent:
    title: {ja: 矯正の範囲, en: Extent of the correction}
    source: 判定基準(1)なお書・注
    when: correction_required
    table:
      columns:
        - found(foundation_needs_recasting)
        - located_share if applies(located_share) else affected_ground_floor_share
      rows:
        - [true, any, "'whole'"]
        - [false, "> majority", "'whole'"]
        - [false, "<= majority", "'partial'"]
    examples:
      - {given: {correction_required: true, affected_ground_floor_share: 1/2}, expect: partial}
      - {given: {correction_required: true, affected_ground_floor_share: 51%}, expect: whole}

  levels_read:
    title: {ja: 測線から変形量・傾斜量・相対沈下量を求めたこと, en: Values were taken from lines of levels}
    source: 判定基準 変形角・傾斜角の説明資料
    when: has_level_lines
    value: level_geometry

  locations.near_limit:
    title:
      ja: 事後の値が基準値をわずかに下回っています。基準の「程度」「前後」に当たるか検討してください。
      en: The after value is just under the threshold, which the criteria give as approximate.
    source: 判定基準表Ⅰ類
    when: applies(limit) and not reached
    value: abs(after) >= limit * (1 - near_margin)
    alert: note

  locations.near_share:
    title:
      ja: 変化の割合が6割をわずかに下回っています。基準の「概ね」に当たるか検討してください。
      en: The share is just under 60%, which the criteria give as approximate.
    source: 判定基準表Ⅰ類
    when: grew_short
    value: share >= attributable_share * (1 - near_margin)
    alert: note
