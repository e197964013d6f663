pack: district-target
edition: undated
title: {ja: 地区の液状化対策の水準, en: A district's target}
source: 国土交通省の市街地液状化対策に関するガイダンス資料編
measuring: 2
confirmed_in_force: null
provenance:
  ja: 本文による。工法選定の流れ図は参照できていない。
  en: From the text. We have not seen its flow charts.

terms:
  target: 目標水準
  mitigation: 軽減策
  present: 現況
  lowered: 水位低下後
  walled: 格子状改良後
  level_1: レベル1地震動
  level_2: レベル2地震動
  none_without_sand: 砂質土層がなければ、対策は不要と考えられる
  lowering_or_walls: 地下水位低下工法又は格子状改良工法を適用できる
  open_cut_drains: 開削工法による排水管で地下水位を下げる
  jacked_drains: 推進工法による排水管等を検討し、困難なときは軽減策による

inputs:
  aim: {options: [target, mitigation], title: {ja: 対策の水準, en: The aim}}
  lowering: {type: boolean, title: {ja: 地下水位を下げること, en: The water is lowered}}
  level: {type: number, unit: m, title: {ja: 計画する地下水位, en: The planned level}}
  has_house: {type: boolean, title: {ja: 建物の記載の有無, en: A house is given}}
  shaking: {options: [level_1, level_2], title: {ja: 地震動のレベル, en: Level of shaking}}
  ground_tilt: {type: number, min: 0, unit: /1000, title: {ja: 圧密による地点間の傾斜, en: Tilt between sites by consolidation}}
  sites.ground_type: {type: number, title: {ja: 地質タイプ, en: Type of ground}}
  states.state: {options: [present, lowered, walled], title: {ja: 対策の状態, en: State}}
  states.h1: {type: number, min: 0, unit: m, title: {ja: 非液状化層厚H1, en: H1}}
  states.dcy: {type: number, min: 0, unit: cm, title: {ja: 地表変位量Dcy, en: Dcy}}
  states.penetration: {type: number, min: 0, unit: mm, title: {ja: 平均めり込み沈下量, en: Mean penetration}}
  states.tilt: {type: number, min: 0, unit: /1000, title: {ja: 建物の傾斜の推定値, en: Estimated tilt}}

parameters:
  crust: {value: 3, unit: m, source: ガイダンス資料編5-3, title: {ja: 確保する非液状化層厚, en: The crust to secure}}
  dcy_limit: {value: 5, unit: cm, source: ガイダンス資料編5-3, title: {ja: 地表変位量の目標, en: The target for Dcy}}
  open_cut_reach: {value: 3, unit: m, source: ガイダンス資料編5-3, title: {ja: 開削工法で下げられる水位, en: Reach of drains in open cut}}
  ground_tilt_limit: {value: 3, unit: /1000, source: ガイダンス資料編5-11, title: {ja: 家屋の傾斜で問題となる目安, en: Tilt that troubles a house}}
  tilt_level_1: {value: 10, unit: /1000, source: ガイダンス資料編5-6 表-1, title: {ja: レベル1地震動の許容傾斜, en: "Allowed tilt, level 1"}}
  tilt_level_2: {value: 1000/60, unit: /1000, source: ガイダンス資料編5-6 表-1, title: {ja: レベル2地震動の許容傾斜, en: "Allowed tilt, level 2"}}
  penetration_level_1: {value: 100, unit: mm, source: ガイダンス資料編5-6 表-1, title: {ja: レベル1地震動の許容めり込み沈下量, en: "Allowed penetration, level 1"}}
  penetration_level_2: {value: 150, unit: mm, source: ガイダンス資料編5-6 表-1, title: {ja: レベル2地震動の許容めり込み沈下量, en: "Allowed penetration, level 2"}}
  thick_crust:
    title: {ja: 非液状化層が厚い場合, en: A thick crust}
    value: 5
    unit: m
    source: ガイダンス資料編4-8、5-3
    reading:
      ja: 目標水準は判定区分のA又はB1を求めるものと解し、H1が5mを超えるときは、Dcyにかかわらず満たすものとする。
      en: The target is taken to ask for rank A or B1, so a crust over 5 m meets it whatever Dcy is.
  deepest_level:
    title: {ja: 必要な水位の求め方, en: The search for the level}
    value: 10
    max: 20
    unit: m
    source: ガイダンス資料編5-4
    reading:
      ja: 水位を下げるほど効果は大きいものとして、深さ10mまでを0.1m単位で調べる。水位は地区全体で一様に下がるものとする。
      en: Deeper is taken to be better, and levels are tried to 10 m in steps of 0.1 m. The water falls to one level over the district.

rules:
  states.meets_mitigation:
    title: {ja: 軽減策の条件を満たすこと, en: It meets the mitigation}
    source: ガイダンス資料編5-3
    value: h1 >= crust

  states.meets_target:
    title: {ja: 目標水準を満たすこと, en: It meets the target}
    source: ガイダンス資料編5-3
    value: (h1 >= crust and dcy < dcy_limit) or h1 > thick_crust
    examples:
      - {given: {h1: 3, dcy: 4.99}, expect: true}
      - {given: {h1: 3, dcy: 5}, expect: false}
      - {given: {h1: 2.99, dcy: 0}, expect: false}

  states.meets_aim:
    title: {ja: 対策の水準を満たすこと, en: It meets the aim}
    source: ガイダンス資料編5-3
    value: meets_target if aim == 'target' else meets_mitigation

  all_meet:
    title: {ja: 全地点で対策の水準を満たすこと, en: Every site meets the aim}
    source: ガイダンス資料編5-3
    value: >
      all(each.meets_aim for each in states if each.state == 'lowered') if lowering
      else all(each.meets_aim for each in states if each.state == 'present')
    readings: [deepest_level]

  within_open_cut:
    title: {ja: 開削工法で下げられる水位であること, en: Drains in open cut can reach the level}
    source: ガイダンス資料編5-3
    when: lowering
    value: level <= open_cut_reach

  ground_tilt_within:
    title: {ja: 地盤の傾斜が目安以内であること, en: The ground's tilt is within the limit}
    source: ガイダンス資料編5-11
    when: lowering
    value: ground_tilt <= ground_tilt_limit

  allowed_tilt:
    title: {ja: 許容傾斜, en: Allowed tilt}
    source: ガイダンス資料編5-6 表-1
    unit: /1000
    when: has_house
    value: tilt_level_1 if shaking == 'level_1' else tilt_level_2

  allowed_penetration:
    title: {ja: 許容めり込み沈下量, en: Allowed penetration}
    source: ガイダンス資料編5-6 表-1
    unit: mm
    when: has_house
    value: penetration_level_1 if shaking == 'level_1' else penetration_level_2

  states.house_within:
    title: {ja: 建物の傾斜及びめり込み沈下量が許容値の範囲内であること, en: The house's tilt and penetration are allowable}
    source: ガイダンス資料編5-6 表-1
    when: has_house
    value: tilt <= allowed_tilt and penetration <= allowed_penetration

  sites.advice:
    title: {ja: 地質タイプに応じた対策の考え方, en: What suits the type of ground}
    source: ガイダンス資料編5-3 表-1
    when: known(ground_type)
    table:
      columns: [ground_type]
      rows:
        - ["<= 2", "'none_without_sand'"]
        - ["> 2 and <= 4", "'lowering_or_walls'"]
        - ["> 4 and <= 5", "'open_cut_drains'"]
        - ["> 5", "'jacked_drains'"]
