pack: works-cause
edition: 2003-07
title: {ja: 因果関係の照査, en: Check of the cause}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
measuring: 2
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

# This pack advises. Causation stays the officer's finding, and nothing here changes an amount.

terms: {supports: 整合する, neutral: 決め手にならない, contradicts: 整合しない, inconclusive: 判断できない, not_surveyed: 未調査}

inputs:
  caused_by_works: {type: boolean, title: {ja: 工事との因果関係の認定, en: Finding on causation}}
  moves_water: {type: boolean, title: {ja: 地下水を下げる工事であること, en: The works lower the water}}
  load_from: {type: date, title: {ja: 排水・載荷の開始日, en: Start of pumping or loading}}
  works_depth: {type: number, title: {ja: 掘削の深さ（m）, en: Depth of the excavation (m)}}
  water_table: {type: number, title: {ja: 地下水位（m）, en: Water table (m)}}
  modelled_drop: {type: number, title: {ja: 建物位置での水位低下量の計算値（m）, en: Modelled drawdown at the building (m)}}
  calculated: {type: number, title: {ja: 近い端の沈下量の計算値（mm）, en: Calculated settlement of the near end (mm)}}
  calculated_differential: {type: number, title: {ja: 両端の沈下差の計算値（mm）, en: Calculated difference between the ends (mm)}}
  calculated_to_come: {type: number, title: {ja: 今後の沈下量の計算値（mm）, en: Calculated settlement to come (mm)}}
  near_settlement_mm: {type: number, title: {ja: 近い端の沈下量の実測値（mm）, en: Measured settlement of the near end (mm)}}
  measured_differential: {type: number, title: {ja: 両端の沈下差の実測値（mm）, en: Measured difference between the ends (mm)}}
  water_at_start_m: {type: number, title: {ja: 着手時の地下水位（m）, en: Water level at the start (m)}}
  water_at_damage_m: {type: number, title: {ja: 損害発生時の地下水位（m）, en: Water level when the damage arose (m)}}
  water_lowest_m: {type: number, title: {ja: 工事中の最低水位（m）, en: Lowest water level during the works (m)}}
  ground_sank: {type: boolean, title: {ja: 周辺の地表の沈下, en: The ground around sank}}
  damage_noticed_on: {type: date, title: {ja: 損害に気付いた日, en: When the damage was noticed}}
  inflow: {type: boolean, title: {ja: 湧水の有無, en: There was inflow}}
  inflow_from_on: {type: date, title: {ja: 湧水の発生日, en: When the inflow began}}
  other_works: {type: boolean, title: {ja: 他の工事等の有無, en: There were other works}}
  earthquake_cited: {type: boolean, title: {ja: 地震の記載の有無, en: An earthquake is cited}}
  earthquake_on: {type: date, title: {ja: 地震の発生日, en: Day of the earthquake}}
  before_on: {type: date, title: {ja: 事前調査日, en: Before survey}}
  after_on: {type: date, title: {ja: 事後調査日, en: After survey}}
  sand_boils: {type: boolean, title: {ja: 噴砂の有無, en: Sand boils were seen}}
  liquefaction_settlement: {type: number, title: {ja: 液状化による沈下量の推定値（mm）, en: Estimated settlement by liquefaction (mm)}}
  by_vibration: {type: boolean, title: {ja: 振動による損害の請求であること, en: "The claim is for vibration"}}
  listed: {type: boolean, title: {ja: 作業の記載があること, en: "The activities are listed"}}
  left_out: {type: boolean, title: {ja: 計算に含まれない作業があること, en: "Some activity is not modelled"}}
  by_water_alone: {type: boolean, title: {ja: 排水だけを計算していること, en: "Only pumping is modelled"}}
  anything_from: {type: date, title: {ja: 最初の作業の開始日, en: "Start of the first activity"}}
  works_from: {type: date, title: {ja: 工事の着手日, en: "Start of the works"}}
  pulled_from: {type: date, title: {ja: 矢板の引抜きの開始日, en: "Start of pulling sheet piles"}}
  near: {type: number, title: {ja: 建物の近い端までの距離（m）, en: "Distance to the near end (m)"}}
  loss_low: {type: number, title: {ja: 掘削による沈下量の下限（mm）, en: "Ground loss, low (mm)"}}
  loss_difference_low: {type: number, title: {ja: 掘削による沈下差の下限（mm）, en: "Difference by ground loss, low (mm)"}}
  loss_central: {type: number, title: {ja: 掘削による沈下量（mm）, en: "Ground loss (mm)"}}
  loss_difference_central: {type: number, title: {ja: 掘削による沈下差（mm）, en: "Difference by ground loss (mm)"}}
  loss_high: {type: number, title: {ja: 掘削による沈下量の上限（mm）, en: "Ground loss, high (mm)"}}
  loss_difference_high: {type: number, title: {ja: 掘削による沈下差の上限（mm）, en: "Difference by ground loss, high (mm)"}}
  creep: {type: number, title: {ja: 二次圧密による沈下量（mm）, en: "Secondary compression (mm)"}}
  creep_difference: {type: number, title: {ja: 二次圧密による沈下差（mm）, en: "Difference by secondary compression (mm)"}}
  creep_to_come: {type: number, title: {ja: 今後の二次圧密（mm）, en: "Secondary compression to come (mm)"}}
  rival_creep: {type: number, title: {ja: 既存の盛土による二次圧密（mm）, en: "Creep under old fill (mm)"}}
  free_bending: {type: number, unit: mm, title: {ja: 地盤のたわみの計算値, en: Calculated bending of the ground}}
  footing_bending: {type: number, unit: mm, title: {ja: 基礎のたわみの計算値, en: Calculated bending of the footing}}
  measured_bending: {type: number, unit: mm, title: {ja: 基礎のたわみの実測値, en: Measured bending of the footing}}

parameters:
  pulled_reach:
    title: {ja: 矢板の引抜き, en: "Sheet piles that were pulled"}
    value: 1
    matters: [piles_explain]
    source: 要領第3条第2項第5号
    reading:
      ja: 引抜きによる沈下の計算式はない。建物が掘削の深さ以内の距離にあり、損害の発見が引抜きの後で、工事側が沈下しているときは、工事を原因とすることと整合するものとする。
      en: "There is no formula. It supports the claim where the house is within the depth of the works, the damage was noticed afterwards, and the near side sank."
  earthquake_weighing:
    title: {ja: 地震の影響, en: An earthquake as a rival cause}
    value: true
    fixed: true
    source: 要領第3条第2項第6号・第7号、ガイダンス資料編4-3
    reading:
      ja: 両調査の間に地震があり、噴砂又は液状化による沈下が見込まれるときは、競合する原因とする。損害の発見が地震の後で、沈下量が工事の予測を超え、液状化による沈下で説明できるときは「整合しない」とする。
      en: An earthquake between the surveys is a rival cause where there were sand boils or the study predicts settlement. It contradicts the claim where the damage was noticed after it, and the settlement is too large for the works but not for liquefaction.
  low_factor:
    title: {ja: 予測の下限, en: Low end of the prediction}
    value: 20%
    max: 1
    source: ガイダンス資料編5-11、5-14
    reading:
      ja: 実証実験では、実測の沈下量が計算値の2～7割であった。予測の下限は計算値の2割とする。
      en: In field trials the layers settled 20 to 70% of what was calculated. The low end is 20% of the calculation.
  high_factor:
    title: {ja: 予測の上限, en: High end of the prediction}
    value: 150%
    min: 1
    source: 要領第3条第2項第7号
    reading:
      ja: 土質定数のばらつきを見込み、予測の上限は計算値の1.5倍とする。出典のある値ではない。
      en: To allow for scatter in the soil values, the high end is 1.5 times the calculation. No source gives this figure.
  stiff_frame_factor:
    title: {ja: 建物の剛性の影響, en: Effect of a stiff building}
    value: 1/10
    max: 1
    source: 土屋・大築（1984）
    reading:
      ja: 剛性の高い建物ではたわみが1/5～1/10になるため、たわみの下限は地盤のたわみの1/10以下とする。傾斜は剛性では減らない。
      en: A stiff frame cuts bending to a fifth or a tenth, so the low end of the bending is at most a tenth of the ground's. Stiffness does not lessen tilt.
  clay_poisson:
    title: {ja: 基礎のたわみの計算, en: Bending of the footing}
    value: 0.3
    max: 0.45
    source: 土屋・大築（1984）
    reading:
      ja: 基礎を弾性地盤上の格子梁とし、粘性土の変形係数は体積圧縮係数からポアソン比0.3で求める。地点ごとの一次元計算ではたわみの向きを誤ることがあるため、たわみは結論に用いない。
      en: The footing is a grillage on elastic ground, and a clay's modulus follows from its mv with a Poisson's ratio of 0.3. Separate one-dimensional columns can bend the wrong way, so bending plays no part in the conclusion.
  footing_young_over_shear:
    title: {ja: 基礎のせん断弾性係数, en: Shear modulus of the footing}
    value: 2.4
    min: 2
    source: 土屋・大築（1984）
    reading:
      ja: 基礎のせん断弾性係数は、コンクリートのポアソン比を0.2として、ヤング係数を2.4で除した値とする。出典のある値ではない。
      en: The footing's shear modulus is its Young's modulus over 2.4, as for concrete with a Poisson's ratio of 0.2. No source gives this figure.
  tolerance:
    title: {ja: 測量の誤差, en: Survey tolerance}
    value: 3
    unit: mm
    source: 要領第3条第2項第7号
    reading:
      ja: 3mm以下の差は測量の誤差と区別できないものとして扱う。出典のある値ではない。
      en: Differences of 3 mm or less are not told apart from survey error. No source gives this figure.
  real_drop:
    title: {ja: 水位低下とみなす量, en: Fall that counts as drawdown}
    value: 0.3
    unit: m
    source: 要領第3条第2項第1号・第2号
    reading:
      ja: 0.3m未満の水位の変化は自然の変動と区別できないものとして扱う。出典のある値ではない。
      en: A fall of under 0.3 m is not told apart from natural change. No source gives this figure.
  weighing:
    title: {ja: 各項目の総合, en: Weighing the items}
    value: true
    fixed: true
    source: 要領第3条
    reading:
      ja: 損害がすべての作業より前に生じていたときは「整合しない」とする。沈下の向きが合わないとき、及び沈下量が予測を超え水位も下がっていないときは、すべての作業を計算に含めている場合に限り「整合しない」とする。時期・沈下量・向きが合い、反する項目も他の原因もないときは「整合する」とする。距離だけでは工事の影響を否定しない。
      en: The check contradicts when the damage came before every activity. Only where every activity is modelled does it also contradict on direction, or on settlement beyond the prediction while the water did not fall. It supports when timing, amount and direction agree, with no contrary item and no rival cause. Distance alone never clears the works.

rules:
  predicted: {title: {ja: 沈下量の計算値, en: Calculated settlement}, source: 要領第3条第2項第7号, unit: mm, value: calculated + loss_central}
  predicted_differential: {title: {ja: 沈下差の計算値, en: Calculated difference}, source: 要領第3条第2項第7号, unit: mm, value: calculated_differential + loss_difference_central}

  all_modelled:
    title: {ja: すべての作業を計算に含めていること, en: Every activity is modelled}
    source: 要領第3条
    value: listed and not left_out and not by_vibration and known(calculated)

  water_stayed:
    title: {ja: 排水だけを計算しているが、水位の低下が観測されていないこと, en: "Only pumping is modelled, yet the water was seen not to fall"}
    source: 要領第3条第2項第1号・第2号
    value: >
      by_water_alone and (found(water_lowest_m - water_at_start_m < real_drop)
      or (found(water_at_damage_m - water_at_start_m < real_drop) and not known(water_lowest_m)))

  piles_explain:
    title: {ja: 矢板の引抜きで説明できること, en: Pulling the sheet piles would explain it}
    source: 要領第3条第2項第3号・第5号
    value: found(damage_noticed_on >= pulled_from and near <= works_depth * pulled_reach and measured_differential > tolerance)

  low: {title: {ja: 沈下量の予測の下限, en: "Predicted settlement, low"}, source: 要領第3条第2項第7号, unit: mm, value: "min(calculated * low_factor, calculated * high_factor) + loss_low"}
  high: {title: {ja: 沈下量の予測の上限, en: "Predicted settlement, high"}, source: 要領第3条第2項第7号, unit: mm, value: "max(calculated * low_factor, calculated * high_factor) + loss_high + creep"}
  differential_low:
    title: {ja: 沈下差の予測の下限, en: "Predicted difference, low"}
    source: 要領第3条第2項第7号
    unit: mm
    value: min(calculated_differential * low_factor, calculated_differential * high_factor) + loss_difference_low
  differential_high:
    title: {ja: 沈下差の予測の上限, en: "Predicted difference, high"}
    source: 要領第3条第2項第7号
    unit: mm
    value: max(calculated_differential * low_factor, calculated_differential * high_factor) + loss_difference_high + creep_difference

  bending:
    title: {ja: 基礎のたわみ, en: Bending of the footing}
    source: 要領第3条第2項第7号
    when: known(footing_bending)
    value: >
      'supports' if abs(measured_bending) > tolerance and measured_bending * footing_bending > 0
      and abs(measured_bending) >= min(abs(footing_bending) * low_factor, abs(free_bending) * stiff_frame_factor)
      and abs(measured_bending) <= abs(footing_bending) * high_factor + tolerance else 'neutral'
    readings: [clay_poisson, footing_young_over_shear]

  water:
    title: {ja: 着手時と損害発生時の地形・地下水位の比較, en: Ground and water at the start and at the damage}
    source: 要領第3条第2項第1号
    table:
      columns: [found(ground_sank), moves_water, water_at_damage_m - water_at_start_m]
      rows:
        - [true, any, any, "'supports'"]
        - [false, true, ">= real_drop", "'supports'"]
        - [false, true, "< real_drop", "'neutral'"] # the water may have come back by then
        - [false, false, any, "'neutral' if settled(ground_sank) else none"]

  course:
    title: {ja: 工事の前後を通じた地下水位の変化, en: The water level through the works}
    source: 要領第3条第2項第2号
    table:
      columns: [moves_water, water_lowest_m - water_at_start_m]
      rows:
        - [true, ">= real_drop", "'supports'"]
        - [true, "< real_drop", "'contradicts' if all_modelled and by_water_alone else 'neutral'"]
        - [false, any, "'neutral'"]

  timing:
    title: {ja: 工程と損害の発生の時間的関連性, en: Timing}
    source: 要領第3条第2項第3号
    table:
      # Without a list of activities, anything may have been done since the works began.
      columns: [damage_noticed_on >= load_from or piles_explain, damage_noticed_on < anything_from, listed or found(damage_noticed_on < works_from)]
      rows:
        - [true, any, any, "'supports'"]
        - [false, true, true, "'contradicts'"]
        - [false, true, false, "'neutral'"]
        - [false, false, any, "'neutral'"]
    examples:
      - {given: {damage_noticed_on: 2025-01-09, load_from: 2025-01-10, anything_from: 2025-01-10, listed: true}, expect: contradicts}
      - {given: {damage_noticed_on: 2025-01-09, load_from: 2025-01-10, anything_from: 2025-01-10, listed: false}, expect: neutral}

  inflow_evidence:
    title: {ja: 湧水の発生時期と量, en: Inflow}
    source: 要領第3条第2項第4号
    value: "'supports' if inflow and inflow_from_on <= damage_noticed_on else 'neutral'"

  position:
    title: {ja: 工事箇所との平面的・立体的な位置関係, en: Position}
    source: 要領第3条第2項第5号
    value: "'supports' if piles_explain or found(high > tolerance) and not found(by_water_alone and works_depth <= water_table) else 'neutral'"

  rivals:
    title: {ja: 他の工事等の影響, en: Other works}
    source: 要領第3条第2項第6号
    value: "'neutral' if other_works or rival_creep > tolerance else 'supports'"

  amount:
    title: {ja: 沈下量の実測値と予測の比較, en: Measured against predicted settlement}
    source: 要領第3条第2項第7号
    when: known(near_settlement_mm) or known(measured_differential)
    table:
      columns:
        - found(near_settlement_mm > high + tolerance) or found(measured_differential > differential_high + tolerance)
        - found(near_settlement_mm < low - tolerance) or found(measured_differential < differential_low - tolerance)
        - found(near_settlement_mm > tolerance) or found(abs(measured_differential) > tolerance and differential_high > tolerance)
      rows:
        - [true, any, any, "'contradicts' if all_modelled else 'neutral'"]
        - [false, true, any, "'neutral'"]
        - [false, false, true, "'supports' if known(calculated) else 'neutral'"]
        - [false, false, false, "'neutral'"]
    examples:
      - {given: {calculated: 40, low: 8, high: 60, all_modelled: true, near_settlement_mm: 63}, expect: supports}
      - {given: {calculated: 40, low: 8, high: 60, all_modelled: true, near_settlement_mm: 63.1}, expect: contradicts}
      - {given: {calculated: 40, low: 8, high: 60, all_modelled: true, near_settlement_mm: 4}, expect: neutral}

  direction:
    title: {ja: 沈下の向き, en: Direction of the settlement}
    source: 要領第3条第2項第5号・第7号
    table:
      columns: [found(predicted_differential != 0), abs(measured_differential) > tolerance, measured_differential > 0]
      rows:
        - [true, true, true, "'supports' if differential_high > 0 else 'contradicts' if all_modelled else 'neutral'"]
        - [true, true, false, "'supports' if predicted_differential < 0 else 'contradicts' if all_modelled and differential_low >= 0 else 'neutral'"]
        - [true, false, any, "'neutral'"]
        - [false, any, any, "'neutral'"]

  earthquake:
    title: {ja: 地震の影響, en: Earthquake}
    source: 要領第3条第2項第6号・第7号
    when: earthquake_cited
    readings: [earthquake_weighing]
    table:
      columns:
        - earthquake_on >= before_on and earthquake_on <= after_on and (sand_boils or liquefaction_settlement > tolerance)
        - >
          found(damage_noticed_on >= earthquake_on and amount == 'contradicts' and liquefaction_settlement > tolerance)
          and not found(liquefaction_settlement < near_settlement_mm - high)
          and not found(liquefaction_settlement < measured_differential - differential_high)
      rows:
        - [false, any, "'supports'"]
        - [true, false, "'neutral'"]
        - [true, true, "'contradicts'"]
    examples:
      - {given: {earthquake_cited: true, earthquake_on: 2025-06-01, before_on: 2024-09-01, after_on: 2026-03-01, liquefaction_settlement: 0, sand_boils: false}, expect: supports}
      - {given: {earthquake_cited: true, earthquake_on: 2025-06-01, before_on: 2024-09-01, after_on: 2026-03-01, liquefaction_settlement: 90}, expect: neutral}
      - {given: {earthquake_cited: true, earthquake_on: 2024-06-01, before_on: 2024-09-01}, expect: supports}

  contradicted:
    title: {ja: 工事を原因とすることに反する事実があること, en: The facts speak against the works as the cause}
    source: 要領第3条
    value: found(timing == 'contradicts' or earthquake == 'contradicts' or direction == 'contradicts' or (amount == 'contradicts' and course == 'contradicts'))

  supported:
    title: {ja: 工事を原因とすることと事実が合うこと, en: The facts fit the works as the cause}
    source: 要領第3条
    value: >
      (piles_explain or (found(timing == 'supports' and amount == 'supports' and direction == 'supports') and not water_stayed))
      and found(rivals == 'supports') and not by_vibration and found(not earthquake_cited or earthquake == 'supports')

  conclusion:
    title: {ja: 照査の結果, en: Conclusion of the check}
    source: 要領第3条
    readings: [weighing]
    table:
      columns: [contradicted, supported]
      rows:
        - [true, any, "'contradicts'"]
        - [false, true, "'supports'"]
        - [false, false, "'inconclusive'"]
    examples:
      - {given: {timing: supports, amount: supports, direction: supports, rivals: supports, earthquake_cited: false, by_vibration: false, water_stayed: false}, expect: supports}
      - {given: {timing: supports, amount: supports, direction: supports, rivals: neutral}, expect: inconclusive}
      - {given: {timing: supports, amount: contradicts, direction: supports, course: supports}, expect: inconclusive}
      - {given: {direction: contradicts}, expect: contradicts}

  against_finding:
    title:
      ja: 因果関係の認定は、計算による照査の結果と異なります。認定の理由を確認してください。
      en: The finding on causation goes against the check. See its reason.
    source: 要領第3条
    value: (caused_by_works and conclusion == 'contradicts') or (not caused_by_works and conclusion == 'supports')
    alert: note

  model_too_small:
    title:
      ja: 観測された水位低下が計算上の低下量を上回っています。予測が過小のおそれがあるため、影響半径を見直してください。
      en: The observed drawdown is more than the modelled one, so the prediction may be too low. Review the radius of influence.
    source: 要領第3条第2項第2号
    value: water_lowest_m - water_at_start_m >= modelled_drop + real_drop
    alert: note

  to_come_low: {title: {ja: 今後の沈下量の下限, en: "Settlement to come, low"}, source: 要領第4条, unit: mm, value: calculated_to_come * low_factor}
  to_come_high: {title: {ja: 今後の沈下量の上限, en: "Settlement to come, high"}, source: 要領第4条, unit: mm, value: calculated_to_come * high_factor + creep_to_come}

  ongoing:
    title:
      ja: 計算上、沈下はまだ続いています。費用の負担は渡し切りであるため、調査の継続を検討してください。
      en: By the calculation, settlement is still going on. Payment is once and for all, so consider surveying further.
    source: 要領第4条・第11条第2項
    value: to_come_high > tolerance
    alert: note
