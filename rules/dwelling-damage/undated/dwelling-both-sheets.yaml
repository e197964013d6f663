pack: dwelling-both-sheets
edition: undated
title: {ja: 両方の調査票による調査, en: A survey on both sheets}
source: 内閣府「災害に係る住家の被害認定基準運用指針」地震編及び住家被害認定調査票（地盤被害・第1次）
measuring: 3
confirmed_in_force: null
provenance:
  ja: 調査票は令和7年7月版による。地震編の写しは以前の版の可能性がある。
  en: The sheet is of the July 2025 edition. Our copy of the earthquake chapter may be older.

terms: {ground: 地盤被害の調査票, earthquake: 地震の調査票, none: 該当する区分なし}

inputs:
  ground_grade: {options: [全壊, 大規模半壊, 中規模半壊, 半壊, 準半壊, 一部損壊, none], title: {ja: 地盤被害の調査票による被害の程度, en: Grade by the ground sheet}}

rules:
  deciding_sheet:
    title: {ja: 判定に用いる調査票, en: The sheet that decides}
    source: 調査票（地盤被害・第1次）判定表、運用指針 地震編 1-1
    # While the ground sheet is incomplete it stays the deciding one, so that its blanks are asked for.
    value: "'earthquake' if found(ground_grade == 'none') else 'ground'"
    examples:
      - {given: {ground_grade: none}, expect: earthquake}
      - {given: {ground_grade: 半壊}, expect: ground}
      - {given: {}, expect: ground}
