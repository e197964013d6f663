pack: dwelling-flats
edition: undated
title: {ja: 集合住宅の各住戸, en: The flats of a block}
source: 内閣府「災害に係る住家の被害認定基準運用指針」総則
measuring: 2
confirmed_in_force: null
provenance:
  ja: 令和7年7月版の総則9による。
  en: General rule 9 of the July 2025 edition.

inputs:
  block_grade: {options: [全壊, 大規模半壊, 中規模半壊, 半壊, 準半壊, 一部損壊], title: {ja: 1棟全体の被害の程度, en: Grade of the whole block}}
  flats.own_grade: {options: [全壊, 大規模半壊, 中規模半壊, 半壊, 準半壊, 一部損壊], title: {ja: 住戸ごとの認定, en: Finding on this flat}}

rules:
  flats.flat_grade:
    title: {ja: 住戸の被害の程度, en: Grade of the flat}
    source: 運用指針 総則9
    value: own_grade if known(own_grade) else block_grade

  block_floor:
    title: {ja: 1棟全体の区分の損害割合の下限, en: Lower edge of the block's grade}
    source: 災害の被害認定基準
    table:
      columns: [block_grade]
      rows: &floors [[全壊, 50], [大規模半壊, 40], [中規模半壊, 30], [半壊, 20], [準半壊, 10], [一部損壊, 0]]
    unit: "%"

  flats.flat_floor:
    title: {ja: 住戸の区分の損害割合の下限, en: Lower edge of the flat's grade}
    source: 災害の被害認定基準
    table: {columns: [flat_grade], rows: *floors}
    unit: "%"

  flats.lighter_than_block:
    title: {ja: 1棟全体の判定より軽くなっています。住戸ごとに認定できるのは、被害の大きい住戸です, en: is lighter than the whole block's. Only a flat that is worse is graded by itself}
    source: 運用指針 総則9
    value: flat_floor < block_floor
    alert: error
    field: other_households.*.grade
