pack: district-level
edition: undated
title: {ja: 地区の計画水位, en: A district's planned level}
source: 国土交通省の市街地液状化対策に関するガイダンス資料編
measuring: 3
confirmed_in_force: null
provenance:
  ja: 本文による。工法選定の流れ図は参照できていない。
  en: From the text. We have not seen its flow charts.

terms: {target: 目標水準, mitigation: 軽減策}

inputs:
  aim: {options: [target, mitigation], title: {ja: 対策の水準, en: The aim}}
  stated_level: {type: number, unit: m, title: {ja: 指定された計画水位, en: The level that the case states}}
  sites.present_level: {type: number, unit: m, title: {ja: 現況の地下水位, en: The present water table}}
  sites.target_level: {type: number, unit: m, title: {ja: 目標水準を満たす最も浅い水位, en: Shallowest level that meets the target}}
  sites.mitigation_level: {type: number, unit: m, title: {ja: 軽減策の条件を満たす最も浅い水位, en: Shallowest level that meets the mitigation}}

parameters:
  deepest_site_governs:
    title: {ja: 計画水位の定め方, en: Choosing the planned level}
    value: true
    fixed: true
    source: ガイダンス資料編5-3、5-4
    reading:
      ja: 地点により必要な水位が異なるときの定めはない。計画水位の指定がなければ、各地点に必要な水位のうち最も深いものとする。必要な水位が求まらない地点があるときは、計画水位を定めない。
      en: The text does not say which level to plan where sites need different ones. Unless the case states one, it is the deepest that any site needs. If none is found for some site, no level is planned.

rules:
  sites.needed_level:
    title: {ja: 対策の水準に必要な水位, en: The level that the aim needs}
    source: ガイダンス資料編5-3
    unit: m
    value: target_level if aim == 'target' else mitigation_level
    examples:
      - {given: {aim: target, target_level: 5.5, mitigation_level: 3}, expect: 5.5}
      - {given: {aim: mitigation, target_level: 5.5, mitigation_level: 3}, expect: 3}

  sites.needs_lowering:
    title: {ja: 地下水位を下げる必要があること, en: The water must be lowered}
    source: ガイダンス資料編5-3
    value: needed_level > present_level
    examples:
      - {given: {needed_level: 3, present_level: 1}, expect: true}
      - {given: {needed_level: 3, present_level: 3}, expect: false}

  deepest_needed_level:
    title: {ja: 各地点に必要な水位のうち最も深いもの, en: The deepest level that any site needs}
    source: ガイダンス資料編5-3、5-4
    unit: m
    when: not known(stated_level)
    value: max(each.needed_level for each in sites if each.needs_lowering)
    readings: [deepest_site_governs]

  planned_level:
    title: {ja: 計画する地下水位, en: The planned level}
    source: ガイダンス資料編5-3、5-4
    unit: m
    value: stated_level if known(stated_level) else deepest_needed_level
    examples:
      - {given: {stated_level: 3, deepest_needed_level: 5.5}, expect: 3}
      - {given: {deepest_needed_level: 5.5}, expect: 5.5}
