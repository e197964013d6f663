pack: correction-deduction
edition: undated
title: {ja: 従前の損傷による減額, en: Deduction for earlier damage}
source: 構造部を矯正する要否の判定基準（国土交通省の市街地液状化対策に関するガイダンス資料編7-2所収）
confirmed_in_force: null
provenance:
  ja: 収録文に発行者及び制定日の記載はない。
  en: The reprint names no issuer and no date.

inputs:
  deduction_applies: {type: boolean, from: correction-criteria}
  wooden: {type: boolean, field: building.structure, title: {ja: 木造であること, en: Wooden structure}}
  storeys: {type: number, min: 1, field: building.storeys, title: {ja: 階数, en: Storeys}}
  frame_share:
    {shown_as: percent, type: number, min: 0, max: 1, field: prior_damage.frame_share, title: {ja: 軸部のうち従前の損傷がある部分の割合（b）, en: Share of the frame damaged before (b)}}
  foundation_share:
    {shown_as: percent, type: number, min: 0, max: 1, field: prior_damage.foundation_share, title: {ja: 基礎のうち従前の損傷がある部分の割合（d）, en: Share of the foundation damaged before (d)}}
  found_frame_ratio:
    {shown_as: percent, type: number, min: 0, max: 1, field: findings.frame_ratio, title: {ja: 軸部の構成比の認定（a）, en: Finding on the frame's share of the building's value (a)}}
  found_foundation_ratio:
    {shown_as: percent, type: number, min: 0, max: 1, field: findings.foundation_ratio, title: {ja: 基礎の構成比の認定（c）, en: Finding on the foundation's share of the building's value (c)}}

parameters:
  frame_ratio_one_storey: {value: 12.5%, max: 1, source: 判定基準(2)構成比割合, title: {ja: 軸部の構成比（平屋建）, en: "Frame ratio, one storey"}}
  frame_ratio_two_storeys: {value: 15.1%, max: 1, source: 判定基準(2)構成比割合, title: {ja: 軸部の構成比（二階建）, en: "Frame ratio, two storeys"}}
  foundation_ratio_one_storey: {value: 5.4%, max: 1, source: 判定基準(2)構成比割合, title: {ja: 基礎の構成比（平屋建）, en: "Foundation ratio, one storey"}}
  foundation_ratio_two_storeys: {value: 4.5%, max: 1, source: 判定基準(2)構成比割合, title: {ja: 基礎の構成比（二階建）, en: "Foundation ratio, two storeys"}}
  ratios_for_wood_only:
    title: {ja: 構成比の適用範囲, en: Buildings that the printed ratios cover}
    value: true
    source: 判定基準(2)構成比割合
    reading:
      ja: 構成比の表は木造の平屋建及び二階建に用いる。その他の建物の構成比は、担当者の認定による。
      en: The printed ratios are for wooden houses of one or two storeys. For other buildings the officer supplies them.
    matters: [works-amount.deduction]
  formula_has_factor:
    title: {ja: 減額の算式, en: The deduction formula}
    value: true
    fixed: true
    source: 判定基準(2)式及び例
    reading:
      ja: 算式は「A－(a×b＋c×d)」と印刷されているが、計算例に従い、減額はA×(a×b＋c×d)とする。
      en: The printed formula lacks the factor A, which its example has. The deduction is A × (a·b + c·d).
    matters: [works-amount.deduction]

rules:
  printed_ratios_apply:
    title: {ja: 構成比の表を用いる建物であること, en: The printed ratios cover the building}
    source: 判定基準(2)構成比割合
    when: deduction_applies
    value: wooden or not ratios_for_wood_only

  frame_ratio:
    title: {ja: 軸部の構成比（a）, en: Frame ratio (a)}
    source: 判定基準(2)構成比割合
    when: deduction_applies
    table:
      columns: [printed_ratios_apply and not known(found_frame_ratio), storeys]
      rows:
        - [true, "<= 1", frame_ratio_one_storey]
        - [true, "> 1 and <= 2", frame_ratio_two_storeys]
        - [true, "> 2", found_frame_ratio]
        - [false, any, found_frame_ratio]
    shown_as: percent

  foundation_ratio:
    title: {ja: 基礎の構成比（c）, en: Foundation ratio (c)}
    source: 判定基準(2)構成比割合
    when: deduction_applies
    table:
      columns: [printed_ratios_apply and not known(found_foundation_ratio), storeys]
      rows:
        - [true, "<= 1", foundation_ratio_one_storey]
        - [true, "> 1 and <= 2", foundation_ratio_two_storeys]
        - [true, "> 2", found_foundation_ratio]
        - [false, any, found_foundation_ratio]
    shown_as: percent

  deduction_rate:
    title: {ja: 減額率, en: Deduction rate}
    source: 判定基準(2)、要領付録2ロただし書
    when: deduction_applies
    value: frame_ratio * frame_share + foundation_ratio * foundation_share
    otherwise: 0
    readings: [formula_has_factor]
    shown_as: percent
    examples:
      - {given: {deduction_applies: true, wooden: true, storeys: 1, frame_share: 10/40, foundation_share: 10/40}, expect: 4.475%}
      - {given: {deduction_applies: true, wooden: true, storeys: 3, frame_share: 1/4, foundation_share: 1/4}, expect: unknown}
      - {given: {deduction_applies: false}, expect: 0}

  ratios_too_large:
    title: {ja: 軸部と基礎の構成比の合計が100%を超えています, en: the frame and foundation ratios add up to more than 100%}
    source: 判定基準(2)
    when: deduction_applies
    value: frame_ratio + foundation_ratio > 1
    alert: error
    field: findings.frame_ratio
