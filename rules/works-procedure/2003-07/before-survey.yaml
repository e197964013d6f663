pack: before-survey
edition: 2003-07
title: {ja: 事前調査, en: The before survey}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
measuring: 2
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

terms: {surveyed: 調査済み, declined: 調査辞退}

inputs:
  declined: {type: boolean, title: {ja: 調査の辞退, en: The survey was declined}}
  observed: {type: boolean, field: damages, title: {ja: 測定値、現象又は損傷の記録, en: "Some measurement, sign or damage"}}
  surveyed_on: {type: date, title: {ja: 調査日, en: Date of the survey}}
  started_on: {type: date, title: {ja: 工事の着手日, en: Start of the works}}
  decision_date: {type: date, title: {ja: 決定日, en: Decision date}}
  has_levels: {type: boolean, title: {ja: 基礎の高さの記録があること, en: The foundation's levels are recorded}}
  has_columns: {type: boolean, title: {ja: 柱の傾斜の記録があること, en: Column tilts are recorded}}
  has_signs: {type: boolean, title: {ja: Ⅱ類のすべての項目の記録があること, en: Every item of Class II is recorded}}
  has_damages: {type: boolean, title: {ja: 損傷の有無の記録があること, en: Damages are recorded}}

rules:
  status:
    title: {ja: 事前調査の結果, en: Outcome of the survey}
    source: 要領第2条第5号
    value: "'surveyed' if not declined and observed else 'declined'"
    examples:
      - {given: {declined: true}, expect: declined}
      - {given: {declined: false, observed: true}, expect: surveyed}
      - {given: {declined: false}, expect: unknown}

  during_the_works:
    title:
      ja: 調査は工事の着手後に行われています。調査値に工事の影響が含まれていないか確認してください。
      en: The survey was made after the works began. Check that it holds none of their effect.
    source: 要領第2条
    value: surveyed_on > started_on
    alert: note

  survey_in_the_future:
    title: {ja: 調査日が決定日より後になっています。, en: The survey is dated after this record.}
    source: 入力内容の点検
    value: surveyed_on > decision_date
    alert: query
    field: surveyed_on

  levels_not_surveyed:
    title:
      ja: 基礎の高さ又は柱の傾斜の記録がありません。工事の後では、矯正の要否を事前の値と比べて判定できなくなります。
      en: The levels or the column tilts are not recorded. After the works, the need for correction could not be judged against them.
    source: 要領第2条第5号、判定基準表Ⅰ類
    value: found(observed) and not (has_levels and has_columns)
    alert: query
    field: measurements

  signs_not_surveyed:
    title:
      ja: 損傷又はⅡ類の項目に、未調査のものがあります。調査して該当がなかったものは「なし」又は「無」と入力してください。
      en: Damages or some item of Class II is not surveyed. Where it was looked for and not found, say so.
    source: 要領第2条第5号、判定基準表Ⅱ類
    value: found(observed) and not (has_signs and has_damages)
    alert: query
    field: signs
