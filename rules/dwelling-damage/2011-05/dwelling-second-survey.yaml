pack: dwelling-second-survey
edition: 2011-05
title: {ja: 住家の被害認定（第2次調査）, en: "Dwelling damage, second survey"}
source: 内閣府「地盤に係る住家被害認定の運用見直しについて」（平成23年5月。国土交通省の市街地液状化対策に関するガイダンス資料編4-5～4-7所収）
measuring: 2
confirmed_in_force: 2011-06-17
provenance:
  ja: 平成23年5月の運用による。その後改定されており、令和7年7月版があるほか、令和8年6月版があるとされる（未入手）。
  en: The practice of May 2011, since revised. There is a July 2025 edition, and one of June 2026 is reported but could not be obtained.

inputs:
  by_appearance: {type: number, from: dwelling-first-survey}
  by_tilt: {type: number, from: dwelling-first-survey}
  by_sinking: {type: number, from: dwelling-first-survey}
  found_points:
    {type: number, min: 0, max: 100, field: findings.damage_points, title: {ja: 当時の調査票による損害割合の認定, en: Finding on the damage share by the sheet of the time}}

parameters:
  sheet_missing:
    title: {ja: 平成23年版の第2次調査, en: The second survey of 2011}
    value: true
    fixed: true
    source: 運用見直し
    reading:
      ja: 参照した写しには部位別の調査票がない。損害割合は担当者の認定により、傾斜・潜り込みによる判定と比べて重い方を、当時の4区分（50%、40%、20%）で採る。
      en: Our copy has no sheet of parts. The officer supplies the damage share, and the worse of it and the tilt and sinking is graded on the four grades of the time (50, 40 and 20%).

rules:
  damage_points:
    title: {ja: 住家の損害割合, en: Damage share}
    source: 運用見直し
    unit: "%"
    value: found_points
    readings: [sheet_missing]

  grade:
    title: {ja: 第2次調査による被害の程度, en: Grade by the second survey}
    source: 運用見直し
    table:
      columns: ["max(by_appearance, by_tilt, by_sinking, damage_points)"]
      rows:
        - [">= 50", "'全壊'"]
        - [">= 40 and < 50", "'大規模半壊'"]
        - [">= 20 and < 40", "'半壊'"]
        - ["< 20", "'一部損壊'"]
    examples:
      - {given: {by_appearance: 0, by_tilt: 0, by_sinking: 0, found_points: 19}, expect: 一部損壊}
