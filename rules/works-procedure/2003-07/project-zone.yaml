pack: project-zone
edition: 2003-07
title: {ja: 事前調査の対象, en: The houses to survey before the works}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
measuring: 2
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

inputs:
  found_radius:
    {type: number, unit: m, field: findings.survey_radius_m, title: {ja: 事前調査の範囲の認定（計算で求められないとき）, en: "Finding on the survey zone, where it cannot be calculated"}}
  calculated_radius: {type: number, unit: m, title: {ja: 計算による事前調査の範囲, en: Calculated survey zone}}
  has_unmodelled: {type: boolean, title: {ja: 計算に含まれない作業があること, en: Some activity is not modelled}}
  unmodelled: {title: {ja: 計算に含まれない作業, en: The activities that are not modelled}}
  houses.near: {type: number, unit: m, title: {ja: 工事から建物の近い端までの距離, en: Distance from the works to the near end}}
  houses.found_in_zone: {type: boolean, title: {ja: 調査の対象の認定, en: Finding that it is to be surveyed}}
  houses.has_owner: {type: boolean, title: {ja: 所有者の記載があること, en: An owner is listed}}
  houses.twin: {title: {ja: 区別できない建物, en: A house that it cannot be told from}}

parameters:
  any_part_counts:
    title: {ja: 範囲の境にある建物, en: A house on the zone's edge}
    value: true
    fixed: true
    source: 要領第2条
    reading:
      ja: 建物の一部でも範囲にかかるときは、調査の対象とする。
      en: A house is surveyed if any part of it lies in the zone.
  farthest_house:
    title: {ja: 座標の誤りを疑う距離, en: Distance at which a coordinate is doubted}
    value: 1000
    unit: m
    source: 入力内容の点検
    reading:
      ja: 工事から1,000mを超えて離れた建物は、座標の誤りを疑う。出典のある値ではない。
      en: A house over 1,000 m from the works suggests a slip in a coordinate. The figure has no source.

rules:
  radius:
    title: {ja: 事前調査を行う範囲（工事からの距離）, en: Distance from the works within which to survey}
    source: 要領第2条
    unit: m
    value: calculated_radius if known(calculated_radius) and not known(found_radius) else found_radius
    examples:
      - {given: {calculated_radius: 30}, expect: 30}
      - {given: {calculated_radius: 30, found_radius: 40}, expect: 40}
      - {given: {}, expect: unknown}

  houses.in_zone:
    title: {ja: 事前調査の対象であること, en: Is to be surveyed}
    source: 要領第2条第5号
    value: found_in_zone if known(found_in_zone) else near <= radius
    readings: [any_part_counts]
    examples:
      - {given: {near: 30, radius: 30}, expect: true}
      - {given: {near: 30.01, radius: 30}, expect: false}
      - {given: {near: 45, radius: 30, found_in_zone: true}, expect: true}

  houses_in_zone:
    title: {ja: 事前調査の対象となる建物の数, en: Houses to survey}
    source: 要領第2条第5号
    value: count(each.in_zone for each in houses)

  zone_leaves_out_work:
    title:
      ja: 計算に含まれない作業があるため、計算による範囲では足りないおそれがあります。範囲を認定してください。
      en: Some activities are not modelled, so the calculated zone may be too small. Make a finding on the zone.
    detail: {ja: "（{unmodelled}）", en: "({unmodelled})"}
    source: 要領第2条
    value: has_unmodelled and known(calculated_radius) and not known(found_radius)
    alert: query
    field: findings.survey_radius_m

  narrower_than_calculated:
    title: {ja: 認定した範囲は、計算による範囲より狭くなっています。, en: The zone that was found is narrower than the calculated one.}
    source: 要領第2条
    value: found(found_radius < calculated_radius)
    alert: note

  houses.no_owner:
    title:
      ja: 調査の対象ですが、所有者の記載がありません。請求期限のお知らせが届きません。
      en: This house is to be surveyed, but no owner is listed, so none gets the letter on the time limit.
    source: 要領第2条第5号・第10条
    value: in_zone and not has_owner
    alert: query
    field: "houses.*.people"

  houses.house_twice:
    title: {ja: 所在地、位置及び所有者等が同じ建物があります。, en: "Another house has the same address, position and people."}
    detail: {ja: "（建物番号 {twin}）", en: "(house {twin})"}
    source: 入力内容の点検
    value: known(twin)
    alert: query
    field: "houses.*.address"

  houses.far_from_works:
    title:
      ja: 工事から遠く離れています。東方向と北方向の座標の取り違えや、単位の誤りがないか確認してください。
      en: This house is far from the works. Check that east and north are not swapped, and that they are in metres.
    source: 入力内容の点検
    value: near > farthest_house
    alert: query
    field: "houses.*"
