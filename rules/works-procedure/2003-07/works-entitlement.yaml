pack: works-entitlement
edition: 2003-07
title: {ja: 費用負担の要件, en: Entitlement}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

inputs:
  caused_by_works:
    {type: boolean, field: findings.caused_by_works, title: {ja: 工事との因果関係の認定, en: Finding on causation}}
  function_impaired:
    {type: boolean, field: findings.function_impaired, title: {ja: 建物等の機能が損なわれたことの認定, en: Finding on impaired function}}
  vibration: {type: boolean, field: cause, title: {ja: 工事振動による損害, en: Damage by vibration}}
  works_ongoing: {type: boolean, field: works.ongoing, title: {ja: 工事が未完了であること, en: Works not yet complete}}
  started_on: {type: date, field: works.started_on, title: {ja: 工事の着手日, en: Start of the works}}
  completed_on:
    type: date
    field: works.completed_on
    title: {ja: 工事の完了日（未完了のときはその旨）, en: "Completion date, or works.ongoing"}
  claimed_on: {type: date, field: claimed_on, title: {ja: 請求日, en: Date of the claim}}
  claim_in_time:
    {type: boolean, field: findings.claim_in_time, title: {ja: 休日明けの請求を期限内とするかの認定, en: Finding on a claim made on the next open day}}
  before_on: {type: date, field: surveys.before_on, title: {ja: 事前調査日, en: Before survey}}
  after_on: {type: date, field: surveys.after_on, title: {ja: 事後調査日, en: After survey}}
  decision_date: {type: date, field: decision_date, title: {ja: 決定日, en: Decision date}}
  settlement_ongoing:
    {type: boolean, field: findings.settlement_ongoing, title: {ja: 沈下が進行中であることの認定, en: Finding that settlement goes on}}

parameters:
  claim_period: {value: 12, unit: 月, min: 1, max: 240, source: 要領第10条, title: {ja: 請求期間, en: Period for claiming}}
  year_end_from: {value: 12-29, fixed: true, source: 行政機関の休日に関する法律第1条, title: {ja: 年末年始の休日の初日, en: First day of the year-end closing}}
  year_end_until: {value: 01-03, fixed: true, source: 行政機関の休日に関する法律第1条, title: {ja: 年末年始の休日の末日, en: Last day of the year-end closing}}
  closed_last_day:
    title: {ja: 請求期限が休日に当たる場合, en: A deadline on a closed day}
    value: officer
    options: [officer, extend, strict]
    source: 要領第10条、行政機関の休日に関する法律第2条
    reading:
      ja: 期限を休日の翌日に送る規定は法令上の期限を対象とし、通知である要領には当然には及ばない。休日明けの開庁日までの請求を期限内とするかは、担当者の認定による。
      en: The law that moves deadlines off closed days covers statutes, and the procedure is a notice. Whether a claim made by the next open day is in time is the officer's finding.

rules:
  claim_deadline:
    title: {ja: 請求期限, en: Last day for claiming}
    source: 要領第10条、民法第140条・第143条
    when: not works_ongoing
    value: period_end(add_days(completed_on, 1), claim_period)
    examples:
      - {given: {works_ongoing: false, completed_on: 2025-03-31}, expect: 2026-03-31}
      - {given: {works_ongoing: false, completed_on: 2023-02-28}, expect: 2024-02-29}
      - {given: {works_ongoing: false, completed_on: 2024-02-29}, expect: 2025-02-28}
      - {given: {works_ongoing: true}, expect: null}

  by_deadline:
    title: {ja: 請求期限までの請求であること, en: Claimed by the deadline}
    source: 要領第10条
    value: true if works_ongoing else claimed_on <= claim_deadline

  next_open_day:
    title: {ja: 請求期限以後の最初の開庁日, en: First open day from the deadline}
    source: 行政機関の休日に関する法律第1条
    when: found(not by_deadline)
    value: first_open_day(claim_deadline, year_end_from, year_end_until)
    examples:
      - {given: {by_deadline: false, claim_deadline: 2025-12-29}, expect: 2026-01-05}
      - {given: {by_deadline: false, claim_deadline: 2026-05-03}, expect: 2026-05-07}

  by_next_open_day:
    title: {ja: 休日明けの開庁日までの請求であること, en: Claimed by the next open day}
    source: 要領第10条
    when: applies(next_open_day)
    value: claimed_on <= next_open_day
    otherwise: false

  lateness_excused:
    title: {ja: 休日明けの請求を期限内とすること, en: The claim on the next open day counts}
    source: 要領第10条
    when: by_next_open_day
    table:
      columns: [closed_last_day]
      rows:
        - [officer, claim_in_time]
        - [extend, true]
        - [strict, false]
    otherwise: false

  in_time:
    title: {ja: 期限内の請求であること, en: The claim is in time}
    source: 要領第10条
    value: by_deadline or lateness_excused
    examples:
      - {given: {works_ongoing: false, completed_on: 2025-03-14, claimed_on: 2026-03-16}, expect: unknown}
      - {given: {works_ongoing: false, completed_on: 2025-03-14, claimed_on: 2026-03-17, claim_in_time: true}, expect: false}

  entitled:
    title: {ja: 費用負担の要件を満たすこと, en: The conditions for payment are met}
    source: 要領第3条・第4条・第6条・第10条
    value: in_time and caused_by_works and function_impaired
    examples:
      - {given: {in_time: true, caused_by_works: true, function_impaired: true}, expect: true}
      - {given: {in_time: true, function_impaired: true}, expect: unknown}
      - {given: {function_impaired: false}, expect: false}

  vibration_clause:
    title: {ja: 工事振動による損害であるため、要領に準じて処理しています。, en: Vibration damage is handled under the same procedure.}
    source: 要領附則第3項
    value: vibration
    alert: note

  idle_time_finding:
    title:
      ja: 請求期限に関する認定は、休日明けの請求に限って用いるため、本件では用いていません。
      en: The finding claim_in_time was not used; it concerns only a claim made by the next open day.
    source: 要領第10条
    value: known(claim_in_time) and not by_next_open_day
    alert: note

  late_before_survey:
    title:
      ja: 事前調査は工事の着手後に行われています。事前の値に工事の影響が含まれていないか確認してください。
      en: The before survey was made after the works began. Check that it holds none of their effect.
    source: 要領第2条
    value: before_on > started_on
    alert: note

  dated_after_decision:
    title:
      ja: 請求日又は事後調査日が決定日より後になっています。日付を確認してください。
      en: The claim or the after survey is dated after the decision. Check the dates.
    source: 要領第4条・第10条
    value: claimed_on > decision_date or after_on > decision_date
    alert: note

  claimed_before_works:
    title: {ja: 請求日が工事の着手日より前になっています。日付を確認してください。, en: The claim is dated before the works began. Check the dates.}
    source: 要領第3条第1項
    value: claimed_on < started_on
    alert: note

  keep_surveying:
    title:
      ja: 沈下が進行中です。費用の負担は渡し切りであるため、調査の継続を検討してください。
      en: Settlement is still going on. Payment is once and for all, so consider surveying further.
    source: 要領第4条・第11条第2項
    value: found(settlement_ongoing)
    alert: note
