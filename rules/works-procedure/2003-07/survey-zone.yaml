pack: survey-zone
edition: 2003-07
title: {ja: 事前調査の範囲, en: Zone to survey before the works}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

inputs:
  falls_off: {type: boolean, field: change.drawdown, title: {ja: 影響が距離とともに減ること, en: The effect falls off with distance}}
  profile.settlement: {type: number, title: {ja: 最終沈下量の計算値（mm）, en: Calculated final settlement (mm)}}
  profile.next_distance: {type: number, title: {ja: 次の計算地点の距離（m）, en: Distance of the next point out (m)}}

parameters:
  survey_trigger:
    title: {ja: 事前調査の対象とする沈下量, en: Settlement that calls for a survey}
    value: 3
    unit: mm
    source: 要領第2条
    reading:
      ja: 要領は「損害等が生ずるおそれ」の程度を定めていない。変化が続いた場合の最終沈下量の計算値が3mm以上となる範囲を、調査の目安とする。
      en: The procedure does not say how likely damage must be. We survey where the final settlement, were the change to last, is calculated at 3 mm or more.

rules:
  survey_radius_m:
    title: {ja: 事前調査を行う範囲（工事からの距離）, en: Distance from the works within which to survey}
    source: 要領第2条
    unit: m
    when: falls_off
    value: max(point.next_distance if abs(point.settlement) >= survey_trigger else 0 for point in profile)
    examples:
      - given: {falls_off: true, profile: [{settlement: 9, next_distance: 5}, {settlement: 3, next_distance: 10}, {settlement: 1, next_distance: 15}]}
        expect: 10
