pack: liquefaction-charts
edition: undated
title: {ja: 液状化判定に用いる図表, en: Charts for liquefaction}
source: 国土交通省の市街地液状化対策に関するガイダンス 資料編
confirmed_in_force: null
provenance:
  ja: 参照した写しには図がなく、版の記載もない。
  en: Our copy lacks the figures and names no edition.

inputs:
  method:
    title: {ja: 判定の方法, en: Method}
    options: [aij-2001, aij-2019]
    terms: {aij-2001: 建築基礎構造設計指針（2001）, aij-2019: 建築基礎構造設計指針（2019）}

# Our copy lacks the figures, so these are the fits that open implementations use.
parameters:
  fines_chart:
    title: {ja: 細粒分含有率（%）と、そのときのN値の増分, en: "Fines in %, and the increment of N at each"}
    value: [[5, 10, 20, 50], [0, 6, 8, 11]]
    source: 資料編4-2 図2（近似）
  resistance_fit:
    title: {ja: 液状化抵抗比の曲線の定数, en: "The resistance curve: a, Cr, two coefficients of Cs, the strain in %, the exponent"}
    value: [0.45, 0.57, 94, 19, 5, 14]
    source: 資料編4-2 図1（近似）
  resistance_end:
    title: {ja: 図の上限の補正N値と、それを超えるときの液状化抵抗比, en: "The highest Na on the chart, and the resistance beyond it"}
    value: [26, 0.6]
    source: 資料編4-2 図1（近似）
  chart_ratios:
    title: {ja: 繰返しせん断ひずみの図を読み取る応力比, en: Stress ratios at which the strain chart is read}
    value: [0.05, 0.08, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6]
    source: 資料編4-3 図1（近似）
  strain_contours:
    title: {ja: 繰返しせん断ひずみ（%）と、各応力比でそのひずみとなる補正N値の下限, en: "Each strain in %, then the Na from which it holds at those ratios"}
    value:
      - [0, 0, 5.75, 8.45, 15.75, 20.35, 25, 27.25, 28, 28]
      - [0.5, 0, 5.25, 7.7, 13, 16.6, 20.75, 22.25, 22.75, 22.5]
      - [1, 0, 4.75, 6.95, 11.25, 13.85, 16.5, 17.25, 17.5, 17]
      - [2, 0, 4.25, 5.75, 8.5, 10, 11.05, 11.2, 11.1, 10.75]
      - [4, 0, 3.2, 4.5, 5.85, 6.5, 6.55, 6.25, 6, 5.7]
    source: 資料編4-3 図1（近似）
  largest_strain:
    title: {ja: 繰返しせん断ひずみの最大値, en: Largest cyclic shear strain}
    value: 8
    unit: "%"
    fixed: true
    source: 資料編4-3 図1（近似）

rules:
  reference_stress:
    title: {ja: N値を換算する基準の有効応力, en: Reference stress for N}
    source: 資料編4-2、建築基礎構造設計指針
    unit: kPa
    table:
      columns: [method]
      rows:
        - [aij-2001, "98"]
        - [aij-2019, "100"]
