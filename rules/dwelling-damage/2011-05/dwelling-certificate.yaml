pack: dwelling-certificate
edition: 2011-05
title: {ja: 住家の被害認定（区分と証明）, en: "Dwelling damage, grades and certificate"}
source: 内閣府「地盤に係る住家被害認定の運用見直しについて」（平成23年5月。国土交通省の市街地液状化対策に関するガイダンス資料編4-5～4-7所収）
confirmed_in_force: 2011-06-17
provenance:
  ja: 平成23年5月の運用による。その後改定されており、令和7年7月版があるほか、令和8年6月版があるとされる（未入手）。
  en: The practice of May 2011, since revised. There is a July 2025 edition, and one of June 2026 is reported but could not be obtained.

inputs:
  lived_in: {type: boolean, from: dwelling-first-survey}
  grade:
    title: {ja: 住家の被害の程度, en: Grade of the dwelling}
    options: [全壊, 大規模半壊, 半壊, 一部損壊, none]
    terms: {none: 該当する区分なし}

parameters:
  grades:
    title: {ja: 被害の程度の区分（重い順）, en: "Grades, the gravest first"}
    value: [全壊, 大規模半壊, 半壊, 一部損壊]
    source: 運用見直し1・2
  collapse_signs:
    title: {ja: 倒壊に当たる外観, en: Signs that count as a collapse}
    value: [collapsed, storey_collapsed]
    terms: {collapsed: 全部倒壊, storey_collapsed: 一部の階が倒壊}
    source: 運用見直し

rules:
  status:
    title: {ja: 結論, en: Outcome}
    source: 運用見直し1・2
    terms: {certified: 認定, further_survey: 更に調査が必要, needs_review: 要審査, not_a_dwelling: 住家でない}
    table:
      columns: [lived_in, known(grade), "grade == 'none'"]
      rows:
        - [false, any, any, "'not_a_dwelling'"]
        - [true, false, any, "'needs_review'"]
        - [true, true, true, "'further_survey'"]
        - [true, true, false, "'certified'"]
