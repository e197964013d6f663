pack: dwelling-certificate
edition: 2025-07
title: {ja: 住家の被害認定（区分と証明）, en: "Dwelling damage, grades and certificate"}
source: 内閣府「災害に係る住家の被害認定基準運用指針」（令和7年7月）及び住家被害認定調査票（地盤被害による被害）
confirmed_in_force: 2025-07-01
provenance:
  ja: 令和7年7月版による。令和8年6月版があるとされるが、その内容は反映していない。部位別の算定は地震編の写しにより、この写しは以前の版の可能性がある。
  en: The July 2025 edition, dated to its month. One of June 2026 is reported and could not be obtained. Part points follow a copy of the earthquake chapter that may be older.

inputs:
  lived_in: {type: boolean, from: dwelling-first-survey}
  grade:
    title: {ja: 住家の被害の程度, en: Grade of the dwelling}
    options: [全壊, 大規模半壊, 中規模半壊, 半壊, 準半壊, 一部損壊, none]
    terms: {none: 該当する区分なし}

parameters:
  grades:
    title: {ja: 被害の程度の区分（重い順）, en: "Grades, the gravest first"}
    value: [全壊, 大規模半壊, 中規模半壊, 半壊, 準半壊, 一部損壊]
    source: 調査票（地盤被害・第1次）判定表
  collapse_signs:
    title: {ja: 倒壊に当たる外観, en: Signs that count as a collapse}
    value: [collapsed, storey_collapsed]
    terms: {collapsed: 全部倒壊, storey_collapsed: 一部の階が倒壊}
    source: 調査票（地盤被害・第1次）外観

rules:
  status:
    title: {ja: 結論, en: Outcome}
    source: 調査票（地盤被害・第1次）判定表
    terms: {certified: 認定, further_survey: 更に調査が必要, needs_review: 要審査, not_a_dwelling: 住家でない}
    table:
      columns: [lived_in, known(grade), "grade == 'none'"]
      rows:
        - [false, any, any, "'not_a_dwelling'"]
        - [true, false, any, "'needs_review'"]
        - [true, true, true, "'further_survey'"]
        - [true, true, false, "'certified'"]
