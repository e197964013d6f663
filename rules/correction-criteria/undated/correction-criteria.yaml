pack: correction-criteria
edition: undated
title: {ja: 構造部を矯正する要否, en: Whether the structure needs correcting}
source: 構造部を矯正する要否の判定基準（国土交通省の市街地液状化対策に関するガイダンス資料編7-2所収）
measuring: 2
confirmed_in_force: null
provenance:
  ja: 収録文に発行者及び制定日の記載はない。
  en: The reprint names no issuer and no date.

terms:
  {I-1: Ⅰ類①, I-2: Ⅰ類②, I-3: Ⅰ類③, I-4: Ⅰ類④, II-1: Ⅱ類①, II-2: Ⅱ類②, II-3: Ⅱ類③, II-4: Ⅱ類④,
   II-5: Ⅱ類⑤, met: 該当, met_reduced: 該当（減額あり）, open: 要判断, not_met: 非該当, whole: 全体矯正,
   partial: 部分矯正}

units: {I-1: mm/m, I-2: mm/m, I-3: mm, I-4: mm/m, II-1: mm, II-2: mm}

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
  locations.before: {unit: "{item}", type: number, field: "*", title: {ja: 事前の値, en: Before value}}
  locations.after: {unit: "{item}", type: number, field: "*", title: {ja: 事後の値, en: After value}}
  locations.severe: {type: boolean, field: "*.severe", title: {ja: 著しいかどうかの別（基礎は耐力が期待できないか）, en: "Whether it is severe (for a fracture, whether strength is lost)"}}
  locations.whole_line: {type: boolean, title: {ja: 測線の両端を結ぶ傾斜であること, en: Is the tilt of a whole line}}
  locations.stands_for_place: {type: boolean, title: {ja: その箇所で最大の値であること, en: Is the largest reading at its place}}
  lines.tilt: {type: number, title: {ja: 測線の両端を結ぶ傾斜（mm/m）, en: Tilt of the line from end to end (mm/m)}}
  lines.steepest: {type: number, title: {ja: 最も急な区間の傾斜（mm/m）, en: Tilt of its steepest span (mm/m)}}
  has_level_lines: {type: boolean, title: {ja: 水準測量の測線の有無, en: Lines of levels are given}}
  foundation_total_loss: {type: boolean, from: correction-danger}
  partial_correction:
    {type: boolean, field: findings.partial_correction, title: {ja: ただし書により部分矯正とすることの認定, en: Finding for a partial correction under the proviso}}
  deduction_found: {type: boolean, field: findings.deduction, title: {ja: 従前の損傷による減額の要否の認定, en: Finding on the deduction}}
  affected_ground_floor_share:
    {shown_as: percent, type: number, min: 0, max: 1, field: findings.affected_ground_floor_share, title: {ja: 1階のうち基準値を超える範囲の割合, en: Affected share of the ground floor}}
  foundation_needs_recasting:
    {type: boolean, field: findings.foundation_needs_recasting, title: {ja: 基礎の打替えを要することの認定, en: Finding that the foundation needs recasting}}

parameters:
  deformation_limit: {value: 3, unit: mm/m, source: 判定基準表Ⅰ類①, title: {ja: 変形量の基準値, en: Deformation threshold}}
  foundation_tilt_limit: {value: 6, unit: mm/m, source: 判定基準表Ⅰ類②, title: {ja: 傾斜量の基準値, en: Foundation tilt threshold}}
  relative_settlement_limit: {value: 15, unit: mm, source: 判定基準表Ⅰ類③, title: {ja: 相対沈下量の基準値, en: Relative settlement threshold}}
  column_tilt_limit: {value: 7, unit: mm/m, source: 判定基準表Ⅰ類④, title: {ja: 柱の傾斜の基準値, en: Column tilt threshold}}
  attributable_share: {value: 60%, max: 1, source: 判定基準表Ⅰ類・Ⅱ類①②, title: {ja: 工事期間中の変化が占めるべき割合, en: Share that must arise during the works}}
  items_from_each_class: {value: 1, source: 判定基準(1), title: {ja: 各類で必要な項目数, en: Items needed from each class}}
  items_in_all: {value: 3, source: 判定基準(1), title: {ja: 合計で必要な項目数, en: Items needed in all}}
  majority: {value: 1/2, max: 1, source: 判定基準(1)なお書, title: {ja: 部分矯正とする範囲の上限, en: Largest share for partial correction}}
  reduced_share:
    title: {ja: 6割に満たない場合の扱い, en: Shares under 60%}
    value: 50%
    max: 1
    source: 判定基準表(注)、変形量における参考例
    reading:
      ja: 表は概ね6割以上を求めるが、注と参考例は6割未満でも減額の上で矯正を認める。参考例に合わせ、5割以上は減額の上で該当とし、5割未満は担当者の判断による。
      en: The table asks for about 60%, yet its note and examples grant correction below that, with a deduction. From a half, the item counts with a deduction; under a half the officer decides.
    matters: [works-amount.total]
  near_margin:
    title: {ja: 「程度」「前後」「概ね」の幅, en: The room left by "about"}
    value: 10%
    max: 1
    source: 判定基準表Ⅰ類
    reading:
      ja: 基準値はその値を含む下限として扱う。基準値をわずかに（1割以内）下回る値は担当者に示すにとどめ、判定は変えない。
      en: Thresholds are inclusive. A value within 10% under one is pointed out, and changes nothing by itself.
    matters: [works-amount.total]
  level_geometry:
    title: {ja: 測線からの求め方, en: Reading a line of levels}
    value: true
    fixed: true
    source: 判定基準 変形角・傾斜角の説明資料
    reading:
      ja: 変形量は中間の測点の前後の勾配の差、傾斜量は両端を結ぶ勾配、相対沈下量は「両端あるいは部分において」とあるため、測点のすべての組合せを調べ、最も該当の程度が高い組を示す。
      en: Deformation is the change of slope at an inner point, tilt the slope from end to end, and relative settlement is tested on every pair of points, as the text says at the ends or over a part. A line shows its best pair.
    matters: [works-amount.total]
  signs_must_be_new:
    title: {ja: Ⅱ類③～⑤の従前の状態, en: Items II-3 to II-5 that were there before}
    value: true
    fixed: true
    source: 判定基準表Ⅱ類③④⑤
    reading:
      ja: 事前になく事後にある現象を該当とする。事前からあったもの及び事前が不明のものは、担当者の判断による。
      en: A sign is met when it is absent before and present after. One that was there before, or may have been, goes to the officer.
    matters: [items.present_after, works-amount.total]
  extent_from_locations:
    title: {ja: 矯正範囲の求め方, en: Extent without a finding}
    value: true
    fixed: true
    source: 判定基準(1)注
    reading:
      ja: 範囲の認定がないときは、測線の全体が傾斜量の基準値に達するか基礎が全損であれば全体矯正とする。その他は、Ⅰ類の測定箇所（柱は1本を1箇所とする。）のうち基準値に達した箇所の割合による。
      en: Without a finding, the correction is whole where a whole line tilts by the threshold or the foundation is a total loss. Otherwise it goes by the share of Class I places at or over their threshold, a column counting once.
    matters: [works-amount.total]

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
    unit: "{item}"

  locations.reached:
    title: {ja: 事後の値が基準値に達すること（Ⅱ類は損傷があること）, en: "The after value reaches the threshold (Class II: there is damage)"}
    source: 判定基準(1)注
    value: abs(after) >= limit if applies(limit) else after > 0
    follow: []

  locations.share:
    title: {ja: 工事期間中の変化の割合, en: Share that arose during the works}
    source: 判定基準(1)注、変形量における参考例
    when: after != 0
    value: min((after - before) / after, 1)
    shown_as: percent
    examples:
      - {given: {before: 1, after: 3}, expect: 2/3}
      - {given: {before: 3, after: -7}, expect: 1}

  locations.state:
    title: {ja: 箇所ごとの判定, en: State at a location}
    source: 判定基準表、同(注)、変形量における参考例
    when: reached or not known(reached)
    otherwise: "'not_met'"
    table:
      columns: [item, known(share), share, known(severe), severe]
      rows:
        - [&class_1 [I-1, I-2, I-3, I-4], false, any, any, any, "'open'"]
        - [*class_1, true, ">= attributable_share", any, any, "'met'"]
        # One row for both, so that an office may close the band between the two shares.
        - [*class_1, true, "> 0 and < attributable_share", any, any, "'met_reduced' if share >= reduced_share else 'open'"]
        - [*class_1, true, "<= 0", any, any, "'not_met'"]
        # Ⅱ類①: so severe that strength is lost, which a width cannot show.
        - [II-1, any, any, true, false, "'not_met'"]
        - [II-1, true, ">= attributable_share", true, true, "'met'"]
        - [II-1, true, ">= attributable_share", false, any, "'open'"]
        - [II-1, true, "< attributable_share", true, true, "'not_met'"]
        - [II-1, true, "< attributable_share", false, any, "'not_met'"]
        - [II-1, false, any, true, true, "'open'"]
        - [II-1, false, any, false, any, "'open'"]
        # Ⅱ類②: by the share (first sentence), or by a marked gap that grew (second).
        - [II-2, true, ">= attributable_share", any, any, "'met'"]
        - [II-2, true, "> 0 and < attributable_share", true, true, "'met'"]
        - [II-2, true, "> 0 and < attributable_share", true, false, "'not_met'"]
        - [II-2, true, "> 0 and < attributable_share", false, any, "'open'"]
        - [II-2, true, "<= 0", any, any, "'not_met'"]
        - [II-2, false, any, any, any, "'open'"]
    says:
      - when: applies(limit) and found(not reached)
        ja: "{at}は事後{after}で、その大きさが基準値{limit}に達しないため、該当しません。"
        en: "{at} is {after} after the works, short of the threshold of {limit}, so it is not met."
      - when: applies(limit) and state == 'met'
        ja: "{at}は事前{before}、事後{after}で、その大きさは基準値{limit}以上です。変化の割合は{share}で{attributable_share}以上のため、該当します。"
        en: "{at} went from {before} to {after}, which reaches {limit}. The change is {share} of that, at least {attributable_share}, so it is met."
      - when: applies(limit) and state == 'met_reduced'
        ja: "{at}は事前{before}、事後{after}で、その大きさは基準値{limit}以上です。変化の割合は{share}で{attributable_share}に満たないものの{reduced_share}以上のため、減額の上で該当します。"
        en: "{at} went from {before} to {after}, which reaches {limit}. The change is {share} of that, under {attributable_share} but at least {reduced_share}, so it is met with a deduction."
      - when: applies(limit) and state == 'open' and known(share)
        ja: "{at}は事前{before}、事後{after}で、その大きさは基準値{limit}以上ですが、変化の割合が{share}で{reduced_share}に満たないため、担当者の判断を要します。"
        en: "{at} went from {before} to {after}, which reaches {limit}. The change is only {share} of that, under {reduced_share}, so the officer must judge."
      - when: applies(limit) and state == 'not_met'
        ja: "{at}は事後{after}で、その大きさは基準値{limit}以上ですが、事前の{before}から増えていないため、該当しません。"
        en: "{at} is {after}, which reaches {limit}, but it has not grown from {before}, so it is not met."
      - when: known(share) and applies(share)
        ja: "{at}は事前{before}、事後{after}です。{because}であるため、{value}とします。"
        en: "{at} went from {before} to {after}. It is {value}, as {because}."
    follow: [share]
    examples:
      - {given: {item: I-1, before: 1, after: 3}, expect: met}
      - {given: {item: I-1, before: 2, after: 4}, expect: met_reduced}
      - {given: {item: I-1, before: 4, after: 6}, expect: open}
      - {given: {item: I-4, before: 9, after: 9}, expect: not_met}
      - {given: {item: I-3, after: 18}, expect: open}
      - {given: {item: I-3, after: 14.9}, expect: not_met}
      - {given: {item: II-1, before: 0, after: 0.1}, expect: open}
      - {given: {item: II-1, before: 0, after: 8, severe: true}, expect: met}
      - {given: {item: II-1, before: 4, after: 8, severe: true}, expect: not_met}
      - {given: {item: II-2, before: 2, after: 5}, expect: met}
      - {given: {item: II-2, before: 2, after: 4}, expect: open}
      - {given: {item: II-2, before: 2, after: 4, severe: true}, expect: met}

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
    table:
      columns:
        - surveyed
        - any(at.state == 'met' for at in locations if at.item == item)
        - any(at.state == 'met_reduced' for at in locations if at.item == item)
        - any(at.state == 'open' for at in locations if at.item == item)
      rows:
        - [false, any, any, any, "'open'"]
        - [true, true, any, any, "'met'"]
        - [true, false, true, any, "'met_reduced'"]
        - [true, false, false, true, "'open'"]
        - [true, false, false, false, "'not_met'"]
    otherwise: sign
    says:
      - when: not surveyed and item not in ['II-3', 'II-4', 'II-5']
        ja: "{at}は調査されていません。"
        en: "{at} was not surveyed."
      - when: item in ['II-3', 'II-4', 'II-5']
        ja: "{at}は、現象の有無により判定します。"
        en: "{at} goes by whether the sign is there."
      - when: measured == 'not_met'
        ja: "{at}には、該当する箇所がありません。"
        en: No location meets {at}.
      - ja: "{at}の調査値による判定は、最も重い箇所により{value}です。"
        en: By the survey, {at} is {value}, as its gravest location is.
    passing: true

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
    says:
      - when: found(not present_after)
        ja: 事後の調査で現象がないため、該当しません。
        en: The sign is not there after the works, so it is not met.
      - when: sign == 'met'
        ja: 事前になかった現象が事後にあるため、該当します。
        en: The sign is there now, and was not before, so it is met.
      - when: found(present_before and present_after)
        ja: 工事の前から現象があるため、担当者の判断を要します。
        en: The sign was there before the works, so the officer must judge.
    examples:
      - {given: {item: II-3, present_before: false, present_after: true}, expect: met}
      - {given: {item: II-3, present_before: true, present_after: true}, expect: open}
      - {given: {item: II-3, present_after: false}, expect: not_met}

  items.reduced:
    title: {ja: 減額の対象となる項目, en: The item calls for the deduction}
    source: 判定基準表(注)
    when: measured in ['met_reduced', 'open'] and not found(not finding)
    value: any(at.grew_short for at in locations if at.item == item)
    otherwise: false

  items.counts:
    title: {ja: 該当する項目として数えること, en: The item counts}
    source: 判定基準(1)
    table:
      columns: [known(finding), measured]
      rows:
        - [true, any, finding]
        - [false, [met, met_reduced], true]
        - [false, open, finding and severity_given]
        - [false, not_met, false]
    says:
      - when: known(finding)
        ja: "{at}は、担当者の認定により{value}とします。"
        en: "By the finding, whether {at} counts is: {value}."
      - ja: "{at}は、調査値のとおり{value}とします。"
        en: "As the survey stands, whether {at} counts is: {value}."
    follow: [measured]

  items.severity_given:
    title: {ja: 判定に必要な「著しい」の別が記入されていること, en: Severity is given where the state hangs on it}
    source: 判定基準表Ⅱ類①②
    when: measured == 'open' and item in ['II-1', 'II-2']
    value: all(settled(at.severe) or at.state != 'open' or not known(at.share) for at in locations if at.item == item)
    otherwise: true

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
    says:
      - when: known(finding)
        ja: "{at}は、担当者の認定により{value}です。調査値による判定は{measured}です。"
        en: "{at} is {value}, by the finding. By the survey it is {measured}."
      - ja: "{at}は、調査値により{measured}です。"
        en: "{at} is {measured}, by the survey."
    follow: [measured]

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
    says:
      - when: correction_required and known(class_1_count) and known(class_2_count)
        ja: Ⅰ類に{class_1_count}項目、Ⅱ類に{class_2_count}項目が該当し、各類{items_from_each_class}項目以上かつ合計{items_in_all}項目以上であるため、構造部の矯正を要します。
        en: Class I has {class_1_count} items met and Class II {class_2_count}. That is at least {items_from_each_class} of each and {items_in_all} in all, so the structure needs correcting.
      - when: known(class_1_count) and known(class_2_count)
        ja: 該当はⅠ類{class_1_count}項目、Ⅱ類{class_2_count}項目で、各類{items_from_each_class}項目以上かつ合計{items_in_all}項目以上に満たないため、構造部の矯正を要しません。
        en: Class I has {class_1_count} items met and Class II {class_2_count}. Correction needs {items_from_each_class} of each and {items_in_all} in all, so it is not required.
    examples:
      - {given: {class_1_count: 2, class_2_count: 1}, expect: true}
      - {given: {class_1_count: 1, class_2_count: 1}, expect: false}
      - {given: {class_1_count: 4, class_2_count: 0}, expect: false}

  joint_gap_decides:
    title: {ja: Ⅱ類②を除くと矯正を要しないこと, en: Without item II-2 no correction would be required}
    source: 判定基準(1)
    when: found(correction_required) and not found(partial_correction)
    value: >
      any(each.measured == 'met' and not known(each.finding) for each in items if each.item == 'II-2')
      and not found(class_2_count > items_from_each_class and class_1_count + class_2_count > items_in_all)
    otherwise: false

  correcting:
    title: {ja: 構造部を矯正すること, en: The structure is to be corrected}
    source: 判定基準(1)本文・ただし書
    value: correction_required or found(partial_correction)
    passing: true

  deduction_applies:
    title: {ja: 従前の損傷による減額の有無, en: Whether the deduction applies}
    source: 判定基準表(注)、要領付録2ロただし書
    value: deduction_found if known(deduction_found) else any(each.reduced for each in items)

  locations.brings_deduction:
    title: {ja: 減額の理由となった箇所, en: The location brings the deduction}
    source: 判定基準表(注)
    when: grew_short
    value: deduction_applies and any(each.reduced for each in items if each.item == item)
    otherwise: false

  located_share:
    title: {ja: 基準値に達した測定箇所の割合, en: Share of places at or over their threshold}
    source: 判定基準(1)注
    when: found(correcting) and not known(affected_ground_floor_share) and any(at.stands_for_place for at in locations)
    value: >
      count(at.reached for at in locations if at.stands_for_place)
      / count(at.stands_for_place for at in locations)
    shown_as: percent

  measured_whole:
    title: {ja: 調査値では建物の全体に及ぶこと, en: By the surveys the whole house is affected}
    source: 判定基準(1)注、(3)
    when: found(correcting) and not known(affected_ground_floor_share)
    value: >
      found(foundation_total_loss) or any(found(at.reached) for at in locations if at.whole_line)
      or (located_share if applies(located_share) else affected_ground_floor_share) > majority
    otherwise: affected_ground_floor_share > majority
    readings: [extent_from_locations]

  extent:
    title: {ja: 矯正の範囲, en: Extent of the correction}
    source: 判定基準(1)ただし書・なお書・注
    when: correcting
    table:
      columns: [found(foundation_needs_recasting), found(partial_correction), measured_whole]
      rows:
        - [true, any, any, "'whole'"]
        - [false, true, any, "'partial'"]
        - [false, false, true, "'whole'"]
        - [false, false, false, "'partial'"]
    says:
      - when: correcting and found(foundation_needs_recasting)
        ja: 基礎の打替えを要すると認定したため、全体矯正とします。
        en: The foundation was found to need recasting, so the whole is corrected.
      - when: found(partial_correction)
        ja: ただし書によると認定したため、部分矯正とします。
        en: The proviso was found to apply, so a part is corrected.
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

  locations.left_undeducted:
    title:
      ja: 基準値に達し、変化の割合が6割に満たない箇所がありますが、減額はしていません。減額の要否を検討してください。
      en: This place is over its threshold and grew by less than 60%, yet no deduction is taken. Consider whether one is due.
    source: 判定基準表(注)、要領付録2ロただし書
    when: grew_short
    value: found(correcting) and not deduction_applies and not known(deduction_found)
    alert: note

  lines.steep_span:
    title:
      ja: 測線の全体では基準値に達しませんが、傾斜量の基準値を超える区間があります。Ⅰ類②に当たるか検討してください。
      en: The whole line is under the tilt threshold, but one span is steeper. Consider item I-2.
    source: 判定基準表Ⅰ類②
    value: abs(steepest) > foundation_tilt_limit and not found(abs(tilt) >= foundation_tilt_limit)
    alert: note

  partial_against_findings:
    title:
      ja: 1階の過半に及ぶとき又は基礎の打替えを要するときは、部分矯正にはできません
      en: a partial correction cannot stand with over half the ground floor, or with recasting
    source: 判定基準(1)なお書
    when: found(partial_correction)
    value: foundation_needs_recasting or affected_ground_floor_share > majority
    alert: error
    field: findings.partial_correction

  partial_against_surveys:
    title:
      ja: 部分矯正と認定していますが、調査値では建物の全体に及んでいます。1階のうち基準値を超える範囲を認定してください。
      en: A partial correction is found, yet by the surveys the whole house is affected. Give a finding on the share of the ground floor.
    source: 判定基準(1)なお書・注
    when: found(partial_correction)
    value: measured_whole
    alert: query
    field: findings.partial_correction
