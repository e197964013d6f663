pack: allowable-settlement
edition: undated
title: {ja: 許容沈下量, en: Allowable settlement}
source: 地下水位低下により生じる粘性土層の圧密沈下量の検討（実務の検討書）
confirmed_in_force: null
provenance:
  ja: 発行者及び発行日の記載はない。許容値は、同書が日本建築学会「建築基礎構造設計指針」から引く値であり、原典では確認していない。
  en: It names no issuer and no date. It quotes the allowable values from the AIJ foundation design recommendations, which we have not seen.

terms:
  {house: 一般家屋（布基礎）, block_wall: ブロック塀等, block_strip: コンクリートブロック造（布基礎）, rc_isolated: 鉄筋コンクリート造（独立基礎）,
   rc_strip: 鉄筋コンクリート造（布基礎）, rc_mat: 鉄筋コンクリート造（べた基礎）, rc_stiff_mat: 鉄筋コンクリート造（剛性の大きいべた基礎）,
   within: 許容値以内, over_standard: 標準値を超える, exceeded: 許容値を超える}

inputs:
  total: {type: number, title: {ja: 総沈下量（mm）, en: Total settlement (mm)}}
  calculated_relative: {type: number, min: 0, field: building_width_m, title: {ja: 相対沈下量の計算値（mm）, en: Calculated relative settlement (mm)}}
  structures.structure:
    options: [house, block_wall, block_strip, rc_isolated, rc_strip, rc_mat, rc_stiff_mat]
    title: {ja: 構造と基礎, en: Structure and foundation}

parameters:
  total_as_relative:
    title: {ja: 相対沈下量を求めない場合, en: Without a relative settlement}
    value: 100%
    max: 1
    source: 検討書 許容相対沈下量
    reading:
      ja: 建物の奥行又は沈下の広がりが与えられないときは、安全側に、総沈下量をそのまま相対沈下量とみなして比べる。
      en: Without the building's width or a fall-off with distance, the whole settlement is compared as if it were relative, which errs on the safe side.

rules:
  relative:
    title: {ja: 照査に用いる相対沈下量, en: Relative settlement compared}
    source: 検討書 許容相対沈下量
    unit: mm
    table:
      columns: [known(calculated_relative)]
      rows:
        - [true, calculated_relative]
        - [false, abs(total) * total_as_relative]

  structures.standard:
    title: {ja: 相対沈下量の標準値, en: Standard relative settlement}
    source: 検討書 許容相対沈下量（圧密沈下の場合）
    unit: mm
    table:
      columns: [structure]
      rows:
        - [[house, block_wall], none]
        - [block_strip, 10]
        - [rc_isolated, 15]
        - [[rc_strip, rc_mat], 20]
        - [rc_stiff_mat, 30]

  structures.maximum:
    title: {ja: 相対沈下量の最大値, en: Largest relative settlement}
    source: 検討書 許容相対沈下量（圧密沈下の場合）及び結び
    unit: mm
    table:
      columns: [structure]
      rows:
        - [[block_wall, block_strip], 20]
        - [rc_isolated, 30]
        - [[house, rc_strip, rc_mat], 40]
        - [rc_stiff_mat, 60]

  structures.total_limit:
    title: {ja: 総沈下量の上限, en: Largest total settlement}
    source: 検討書 圧密粘土層上の建物の限界値
    unit: mm
    table:
      columns: [structure]
      rows:
        - [[house, block_wall], none]
        - [block_strip, 40]
        - [rc_isolated, 150]
        - [[rc_strip, rc_mat, rc_stiff_mat], 200]

  structures.verdict:
    title: {ja: 許容沈下量との比較, en: Against the allowable settlement}
    source: 検討書 許容相対沈下量、限界値
    table:
      columns:
        - relative > maximum or (total > total_limit if applies(total_limit) else false)
        - relative > standard if applies(standard) else false
      rows:
        - [true, any, "'exceeded'"]
        - [false, true, "'over_standard'"]
        - [false, false, "'within'"]
    examples:
      - {given: {structure: house, total: 74}, expect: exceeded}
      - {given: {structure: house, total: 40}, expect: within}
      - {given: {structure: block_wall, total: 33}, expect: exceeded}
      - {given: {structure: rc_strip, total: 33}, expect: over_standard}
      - {given: {structure: block_strip, total: 41, calculated_relative: 5}, expect: exceeded}
