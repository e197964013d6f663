pack: works-entitlement
edition: 2003-07
title: {ja: 費用負担の要件, en: Entitlement}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
measuring: 2
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

terms:
  {officer: 担当者の認定による, extend: 期限内とする, strict: 期限内としない}

inputs:
  caused_by_works:
    {type: boolean, field: findings.caused_by_works, title: {ja: 工事との因果関係の認定, en: Finding on causation}}
  function_impaired:
    {type: boolean, field: findings.function_impaired, title: {ja: 建物等の機能が損なわれたことの認定, en: Finding on impaired function}}
  emergency_needed:
    {type: boolean, field: findings.emergency_needed, title: {ja: 応急措置の必要性の認定, en: Finding that emergency measures were needed}}
  restoration_listed: {type: boolean, field: heads, title: {ja: 請求の内容に原状回復を含むこと, en: The heads include restoration}}
  emergency_listed: {type: boolean, field: heads, title: {ja: 請求の内容に応急措置を含むこと, en: The heads include emergency measures}}
  other_loss_listed: {type: boolean, field: heads, title: {ja: 請求の内容にその他の損害等を含むこと, en: The heads include other losses}}
  emergency_costed: {type: boolean, field: costs, title: {ja: 応急措置費の計上, en: Emergency costs are given}}
  other_loss_costed: {type: boolean, field: costs, title: {ja: その他の損害等の計上, en: Other losses are given}}
  claimants.owner: {type: boolean, title: {ja: 所有者であること, en: Is an owner}}
  claimants.claimed: {type: boolean, title: {ja: 請求の有無, en: Has claimed}}
  claimants.own_date: {type: date, field: claimants.*.claimed_on, title: {ja: 本人の請求日, en: The claimant's own date}}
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
  before_omitted: {type: boolean, field: surveys.no_before_survey, title: {ja: 事前調査がない事情の記載, en: A reason is given for the lack of a before survey}}
  settled_without_before: {type: boolean, title: {ja: 事前の記録がない損傷を認定によったこと, en: A damage with no before record is settled by a finding}}
  settlement_ongoing:
    {type: boolean, field: findings.settlement_ongoing, title: {ja: 沈下が進行中であることの認定, en: Finding that settlement goes on}}

parameters:
  claim_period: {value: 12, unit: か月, min: 1, max: 240, source: 要領第10条, title: {ja: 請求期間, en: Period for claiming}}
  closed_days:
    title: {ja: 閉庁日, en: Days on which the office is closed}
    type: days
    value: 土 日 祝 12-29～01-03
    source: 行政機関の休日に関する法律第1条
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
    says:
      - when: not works_ongoing
        ja: 請求期限は、工事の完了日（{completed_on}）の翌日から{claim_period}の期間の末日である{value}です。
        en: The works ended on {completed_on}. {claim_period} from the next day end on {value}, the last day for claiming.
      - ja: 工事が完了していないため、請求期限は定まっていません。
        en: The works have not ended, so the time for claiming has not begun to run.
    examples:
      - {given: {works_ongoing: false, completed_on: 2025-03-31}, expect: 2026-03-31}
      - {given: {works_ongoing: false, completed_on: 2023-02-28}, expect: 2024-02-29}
      - {given: {works_ongoing: false, completed_on: 2024-02-29}, expect: 2025-02-28}
      - {given: {works_ongoing: true}, expect: null}

  claimants.date:
    title: {ja: 請求日, en: Date of the claim}
    source: 要領第10条・第11条第1項
    when: claimed
    value: own_date if known(own_date) else claimed_on

  claimants.by_deadline:
    title: {ja: 請求期限までの請求であること, en: Claimed by the deadline}
    source: 要領第10条
    when: claimed
    value: true if works_ongoing else date <= claim_deadline
    otherwise: false
    says:
      - when: by_deadline and not works_ongoing
        ja: "{at}の請求日（{date}）は、請求期限（{claim_deadline}）以前です。"
        en: "{at} claimed on {date}, by the deadline of {claim_deadline}."
      - when: claimed and not by_deadline
        ja: "{at}の請求日（{date}）は、請求期限（{claim_deadline}）を過ぎています。"
        en: "{at} claimed on {date}, after the deadline of {claim_deadline}."
    follow: [claim_deadline]

  next_open_day:
    title: {ja: 請求期限以後の最初の開庁日, en: First open day from the deadline}
    source: 行政機関の休日に関する法律第1条
    when: any(each.claimed and found(not each.by_deadline) for each in claimants)
    value: next_open(claim_deadline, closed_days)
    examples:
      - {given: {claimants: [{claimed: true, by_deadline: false}], claim_deadline: 2025-12-29}, expect: 2026-01-05}
      - {given: {claimants: [{claimed: true, by_deadline: false}], claim_deadline: 2026-05-03}, expect: 2026-05-07}

  claimants.by_next_open_day:
    title: {ja: 休日明けの開庁日までの請求であること, en: Claimed by the next open day}
    source: 要領第10条
    when: claimed and found(not by_deadline)
    value: date <= next_open_day
    otherwise: false

  claimants.lateness_excused:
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

  claimants.timely:
    title: {ja: 本人が期限内に請求したこと, en: This person claimed in time}
    source: 要領第10条・第11条第1項
    value: by_deadline or lateness_excused
    passing: true
    examples:
      - {given: {claimed: true, works_ongoing: false, completed_on: 2025-03-14, claimed_on: 2026-03-16}, expect: unknown}
      - {given: {claimed: true, works_ongoing: false, completed_on: 2025-03-14, claimed_on: 2026-03-17, claim_in_time: true}, expect: false}
      - {given: {claimed: true, works_ongoing: false, completed_on: 2025-03-14, claimed_on: 2026-03-17, own_date: 2026-03-14}, expect: true}
      - {given: {claimed: false}, expect: false}

  in_time:
    title: {ja: 期限内の請求であること, en: The claim is in time}
    source: 要領第10条
    value: any(each.timely for each in claimants)
    passing: true

  restoration_claimed:
    title: {ja: 所有者から原状回復の請求があること, en: An owner claims restoration}
    source: 要領第6条第1項・第7条
    value: restoration_listed and any(each.owner and each.claimed for each in claimants)

  emergency_claimed:
    title: {ja: 応急措置費の請求があること, en: Emergency costs are claimed}
    source: 要領第8条
    # Where nothing else is claimed, it is these costs that are missing.
    value: emergency_listed and (emergency_costed or not (restoration_claimed or (other_loss_listed and other_loss_costed)))

  other_loss_claimed:
    title: {ja: その他の損害等の請求があること, en: Other losses are claimed}
    source: 要領第9条
    value: other_loss_listed and (other_loss_costed or not (restoration_claimed or (emergency_listed and emergency_costed)))

  restoration_due:
    title: {ja: 原状回復の費用を負担する要件を満たすこと, en: Restoration is due}
    source: 要領第3条・第4条・第6条・第10条
    value: restoration_claimed and any(each.owner and each.timely for each in claimants) and caused_by_works and function_impaired
    says:
      - when: restoration_due
        ja: 所有者から期限内に請求があり、工事との因果関係及び建物の機能の障害を認めたため、原状回復の費用を負担します。
        en: An owner claimed in time, and the cause and the impaired function were found, so restoration is due.
    follow: [timely]

  emergency_due:
    title: {ja: 応急措置費を負担する要件を満たすこと, en: Emergency costs are due}
    source: 要領第5条・第8条・第10条
    # Art. 5 also covers damage that is only expected.
    value: emergency_claimed and in_time and caused_by_works and (function_impaired or emergency_needed)
    examples:
      - {given: {emergency_claimed: true, in_time: true, caused_by_works: true, function_impaired: false, emergency_needed: true}, expect: true}
      - {given: {emergency_claimed: true, in_time: true, caused_by_works: true, function_impaired: false}, expect: unknown}

  other_loss_due:
    title: {ja: その他の損害等を負担する要件を満たすこと, en: Other losses are due}
    source: 要領第6条・第9条・第10条
    value: other_loss_claimed and in_time and caused_by_works and function_impaired

  entitled:
    title: {ja: 費用負担の要件を満たすこと, en: The conditions for payment are met}
    source: 要領第3条・第4条・第6条・第8条～第10条
    value: restoration_due or emergency_due or other_loss_due
    passing: true
    examples:
      - {given: {restoration_due: false, emergency_due: true}, expect: true}
      - {given: {restoration_due: false, emergency_due: false, other_loss_due: unknown}, expect: unknown}
      - {given: {caused_by_works: false, claimants: [{owner: true, claimed: true}]}, expect: false}

  heads_settled:
    title: {ja: 請求の内容及び請求者ごとに要件の判断が定まること, en: Each head and each claimant is settled}
    source: 要領第10条・第11条第1項
    value: >
      settled(restoration_due) and settled(emergency_due) and settled(other_loss_due)
      and all(settled(each.timely) for each in claimants)

  no_before_survey:
    title:
      ja: 工事の前の調査（事前調査）は行われていません。従前の状態は、担当者の認定によっています。
      en: There was no before survey. The earlier state rests on the officer's findings.
    source: 要領第2条・第4条
    value: before_omitted or (settled_without_before and not known(before_on))
    alert: note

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
    value: known(claim_in_time) and not any(each.by_next_open_day for each in claimants)
    alert: note

  late_before_survey:
    title:
      ja: 事前調査は工事の着手後に行われています。事前の値に工事の影響が含まれていないか確認してください。
      en: The before survey was made after the works began. Check that it holds none of their effect.
    source: 要領第2条
    value: before_on > started_on
    alert: note

  early_after_survey:
    title:
      ja: 事後調査は工事の完了前に行われています。その後に損傷が進んでいないか確認してください。
      en: The after survey was made before the works ended. Check that the damage has not grown since.
    source: 要領第4条・第11条第2項
    value: restoration_claimed and after_on < completed_on
    alert: note

  emergency_found_needless:
    title:
      ja: 応急措置は必要でなかったと認定していますが、建物等の機能が損なわれているため、応急措置費を算入しています。負担しない費用は、行を削除してください。
      en: Emergency measures were found needless, yet their costs are paid because function is impaired. Remove the lines that are not to be paid.
    source: 要領第5条・第8条
    value: emergency_due and not emergency_needed
    alert: query
    field: findings.emergency_needed

  keep_surveying:
    title:
      ja: 沈下が進行中です。費用の負担は渡し切りであるため、調査の継続を検討してください。
      en: Settlement is still going on. Payment is once and for all, so consider surveying further.
    source: 要領第4条・第11条第2項
    value: found(settlement_ongoing)
    alert: note
