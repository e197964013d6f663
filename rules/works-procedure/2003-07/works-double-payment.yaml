pack: works-double-payment
edition: 2003-07
title: {ja: 費用負担の重複, en: Double payment}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

terms:
  {temporary: 仮設工事費, repair: 補修工事費, correction: 矯正工事費, demolition: 解体工事費, rebuild: 復元工事費,
   other: その他経費, emergency: 応急措置, other_loss: その他の損害等, restoration: 原状回復}

# A ledger runs this pack on two payable claims for one building and one works. It is in no record.
# `payments` has a row for each claim, category of cost and person paid.
inputs:
  payments.number: {type: number, title: {ja: 行の番号, en: Row number}}
  payments.claim: {type: number, title: {ja: 請求の別（1又は2）, en: "Which claim, 1 or 2"}}
  payments.category:
    options: [temporary, repair, correction, demolition, rebuild, other, emergency, other_loss]
    title: {ja: 費目, en: Category}
  payments.person: {type: number, title: {ja: 氏名が同じ最初の行, en: First row of the same name}}
  payments.share: {type: number, title: {ja: 持分（その者だけに支払う費用は0）, en: "Share of the building, or 0 for a cost that is this person's alone"}}

parameters:
  once_for_each_head:
    title: {ja: 渡し切りの範囲, en: What is paid once and for all}
    value: true
    fixed: true
    source: 要領第11条
    reading:
      ja: 負担は各人別の渡し切りであるため、同じ建物等及び工事について、原状回復、応急措置又はその他の損害等の区分ごとに、同じ者に再び支払うとき又は支払う持分の合計が1を超えるときを重複とする。
      en: Each person is paid once and for all. Two claims for one building and works are a double payment if, under restoration, emergency measures or other loss, they pay the same person, or shares that add up to more than the whole.

rules:
  payments.head:
    title: {ja: 負担の区分, en: Head of claim}
    source: 要領第7条～第9条
    table:
      columns: [category]
      rows:
        - [[temporary, repair, correction, demolition, rebuild, other], "'restoration'"]
        - [emergency, "'emergency'"]
        - [other_loss, "'other_loss'"]
    examples:
      - {given: {category: temporary}, expect: restoration}
      - {given: {category: emergency}, expect: emergency}
      - {given: {category: other_loss}, expect: other_loss}

  payments.person_paid_twice:
    title: {ja: 同じ区分で他方の請求でも支払を受けること, en: The other claim pays this person under the same head}
    source: 要領第11条第1項・第2項
    value: any(other.claim != claim and other.head == head for other in payments if other.person == person)
    examples:
      - given: {payments: [{claim: 1, person: 1, category: repair}, {claim: 2, person: 1, category: correction}]}
        expect: true
      - given: {payments: [{claim: 1, person: 1, category: repair}, {claim: 2, person: 1, category: emergency}]}
        expect: false

  payments.counted_share:
    title: {ja: 合計に算入する持分（同じ請求・区分・者につき1回）, en: "The share, counted once for a claim, head and person"}
    source: 要領第11条第1項
    value: >
      0 if any(other.number < number and other.claim == claim and other.head == head and other.share == share
      for other in payments if other.person == person) else share
    examples:
      - given:
          payments:
            - {number: 2, claim: 1, person: 1, category: repair, share: 1/2}
            - {number: 1, claim: 1, person: 1, category: temporary, share: 1/2}
        expect: 0

  payments.more_than_whole:
    title: {ja: 同じ区分で支払う持分の合計が1を超えること, en: The shares paid under this head are more than the whole}
    source: 要領第11条第2項
    value: sum(other.counted_share for other in payments if other.head == head) > 1
    examples:
      - given: {payments: [{category: repair, counted_share: 1/2}, {category: repair, counted_share: 1/2}]}
        expect: false
      - given: {payments: [{category: repair, counted_share: 1/2}, {category: rebuild, counted_share: 2/3}]}
        expect: true

  double_payment:
    title: {ja: 費用負担が重複すること, en: The two claims are a double payment}
    source: 要領第11条第2項
    value: any(payment.person_paid_twice or payment.more_than_whole for payment in payments)
    readings: [once_for_each_head]
    examples:
      - {given: {payments: [{person_paid_twice: false, more_than_whole: true}]}, expect: true}
      - {given: {payments: [{person_paid_twice: false, more_than_whole: false}]}, expect: false}
