pack: works-amount
edition: 2003-07
title: {ja: 費用負担額の算定, en: The amount}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
measuring: 2
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

terms:
  {repair: 損傷箇所を補修する方法, correction: 構造部を矯正する方法, rebuild: 建物等を復元する方法,
   payable: 費用を負担する, not_payable: 費用を負担しない, needs_review: 要審査}

inputs:
  entitled: {type: boolean, from: works-entitlement}
  heads_settled: {type: boolean, from: works-entitlement}
  housing_angle: {type: boolean, from: correction-danger}
  deduction_rate: {type: number, from: correction-deduction, title: {ja: 減額率, en: Deduction rate}}
  repairs_settled: {type: boolean, from: works-repairs, title: {ja: すべての損傷の修復方法が定まること, en: Every damage has its repair}}
  restoring: {type: boolean, from: works-estimate}
  method: {options: [repair, correction, rebuild], from: works-estimate}
  # Never given: each stands for a cost that no line prices.
  repair_unpriced: {unit: 円, type: number, min: 0, field: costs, title: {ja: 補修工事費, en: The cost of the repairs}}
  correction_unpriced: {unit: 円, type: number, min: 0, field: costs, title: {ja: 矯正工事費, en: The cost of the correction}}
  rebuild_unpriced: {unit: 円, type: number, min: 0, field: costs, title: {ja: 復元工事費, en: The cost of rebuilding}}
  losses_unpriced: {unit: 円, type: number, min: 0, field: costs, title: {ja: 請求のあった応急措置費又はその他の損害等の額, en: The emergency costs or other losses that are claimed}}
  costs.category:
    options: [temporary, repair, correction, demolition, rebuild, other, emergency, other_loss]
    title: {ja: 費目, en: Category}
    terms: {temporary: 仮設工事費, correction: 矯正工事費, repair: 補修工事費, demolition: 解体工事費, rebuild: 復元工事費, other: その他経費, emergency: 応急措置費, other_loss: その他の損害等}
  costs.name: {title: {ja: 名称, en: Name}}
  costs.amount: {unit: 円, type: number, title: {ja: 金額, en: Amount}}
  costs.included: {type: boolean, title: {ja: 算入する費用であること, en: The line is paid}}
  costs.from_book: {type: boolean, title: {ja: 単価表による行, en: From the price book}}
  costs.housing: {type: boolean, title: {ja: 仮住居の費用であること, en: Is for temporary housing}}
  costs.stated_taxable: {type: boolean, title: {ja: 課税の別の指定, en: Taxable as the line states}}
  costs.named_payee: {type: number, min: 0, field: "*.payee", title: {ja: 受取人（どの請求者の損害等か）, en: "The payee: whose loss it is"}}
  age_reduction: {unit: 円, type: number, min: 0, field: findings.age_reduction_yen, title: {ja: 経過年数による減額の認定, en: Reduction for age}}
  other_causes: {type: boolean, field: findings.other_causes, title: {ja: 複合原因の認定, en: Finding on other causes}}
  authority_share:
    {shown_as: percent, type: number, min: 0, max: 1, field: findings.authority_share, title: {ja: 他の施行者と協議した負担割合, en: The share agreed with the other party}}
  claimants.number: {type: number, title: {ja: 番号, en: Number}}
  claimants.owner: {type: boolean, title: {ja: 所有者であること, en: Is an owner}}
  claimants.timely: {type: boolean, title: {ja: 本人が期限内に請求したこと, en: This person claimed in time}}
  claimants.tax_borne_share: {shown_as: percent, type: number, title: {ja: 消費税の負担割合, en: Share of the tax that the claimant bears}}
  claimants.share: {shown_as: percent, type: number, title: {ja: 持分, en: Share}}
  claimants.bears_tax:
    {type: boolean, field: claimants.*.bears_consumption_tax, title: {ja: 消費税を実質的に負担するかの別, en: Whether the claimant bears consumption tax}}
  tax_rate: {shown_as: percent, type: number, min: 0, max: 1, field: consumption_tax_rate, title: {ja: 消費税率, en: Consumption tax rate}}

parameters:
  truncation:
    title: {ja: 端数処理と按分, en: Rounding and splitting}
    value: true
    fixed: true
    source: 要領第11条第1項
    reading:
      ja: 減額、負担割合及び消費税等相当額の1円未満は切り捨てる。持分による按分の端数は、端数の大きい者（同じときは先に記載した者）から1円ずつ配る。
      en: The deduction, the agreed share and the tax are truncated to the yen. Owners split by largest remainder, the first listed winning ties.
    matters: [total]
  other_loss_taxable:
    title: {ja: 消費税等相当額, en: Consumption tax}
    value: false
    source: &tax 平成9年4月1日建設省経整発第28号
    reading:
      ja: 要領に消費税の定めはなく、建設省の通知（冒頭のみ確認）による。実質的に負担する者に限り、その負担する割合に応じて加算し、その他の損害等（第9条）は、行ごとの指定がなければ対象外とする。
      en: Tax follows a notice of the ministry, of which we have only the opening. It is added only as far as a claimant really bears it, and not on other losses (Art. 9) unless the line says so.
    matters: [total]
  discount_words:
    title: {ja: 見積の全体に対する値引き, en: A discount on the whole estimate}
    value: 値引 割引 出精 端数 減額 控除 discount
    fixed: true
    source: 要領付録1～3
    reading:
      ja: 負の額は、同じ費目の額から差し引く。その他経費に計上した値引きに限り、その費目の額を超えることができる。
      en: A negative amount comes off its own category. Only a discount listed under other expenses may be larger than that category.

rules:
  costs.counted:
    title: {ja: 算入する額, en: Amount that counts}
    source: 要領付録1～3、第8条、第9条
    unit: 円
    value: amount if included else 0
    follow: [amount, included]

  costs.payee:
    title: {ja: 受取人の番号（0は所有者全員）, en: "Payee's number, 0 for all the owners"}
    source: 要領第8条・第9条・第11条第1項
    when: category in ['emergency', 'other_loss'] and included
    table:
      columns:
        - known(named_payee)
        - any(each.owner and not found(not each.timely) for each in claimants)
        - count(not each.owner for each in claimants)
        - category == 'other_loss'
      rows:
        - [true, any, any, any, named_payee]
        - [false, true, "<= 0", any, 0]
        - [false, true, "> 0", false, 0]
        - [false, true, "> 0", true, named_payee]
        - [false, false, any, any, "1 if count(each.number > 0 for each in claimants) == 1 else named_payee"]
    otherwise: 0

  costs.taxable:
    title: {ja: 消費税の対象であること, en: The line is taxable}
    source: *tax
    value: stated_taxable if known(stated_taxable) else category != 'other_loss' or other_loss_taxable

  costs.prices_work:
    title: {ja: 算入する行（値引きを除く）であること, en: "The line is paid, and is no discount"}
    source: 要領付録1～3
    value: not found(not included) and not found(amount < 0)

  unpriced:
    title: {ja: 方法に応じた工事費のうち未計上の額, en: The method's own cost that is still to be priced}
    source: 要領付録1～3、第8条、第9条
    when: restoring
    table:
      columns: [method]
      rows:
        - [repair, "0 if any(line.prices_work for line in costs if line.category == 'repair') else repair_unpriced"]
        - [correction, "0 if any(line.prices_work for line in costs if line.category == 'correction') else correction_unpriced"]
        - [rebuild, "0 if any(line.prices_work for line in costs if line.category == 'rebuild') else rebuild_unpriced"]
    otherwise: 0 if any(line.prices_work for line in costs) else losses_unpriced
    unit: 円

  subtotal:
    title: {ja: 費用の合計, en: Sum of the costs}
    source: 要領付録1～3、第8条、第9条
    unit: 円
    value: unpriced + sum(line.counted for line in costs)

  correction_cost:
    title: {ja: 矯正工事費（A）, en: Cost of the correction (A)}
    source: 要領付録2ロ
    unit: 円
    when: method == 'correction'
    value: unpriced + sum(line.counted for line in costs if line.category == 'correction')
    otherwise: 0

  deduction:
    title: {ja: 従前の損傷による減額, en: Deduction for earlier damage}
    source: 要領付録2ロただし書、判定基準(2)
    unit: 円
    when: restoring
    value: truncate(correction_cost * deduction_rate)
    otherwise: 0
    examples:
      - {given: {restoring: true, correction_cost: 1000000, deduction_rate: 4.475%}, expect: 44750}
      - {given: {restoring: true, correction_cost: 0}, expect: 0}

  reduction_for_age:
    title: {ja: 経過年数による減額, en: Reduction for age}
    source: 要領第7条第1項、判定基準(2)
    unit: 円
    when: known(age_reduction) and method == 'correction'
    value: age_reduction
    otherwise: 0

  borne_share:
    title: {ja: 負担割合, en: The authority's share}
    source: 要領第12条
    when: found(other_causes)
    value: authority_share
    otherwise: 1
    shown_as: percent

  owners_cost:
    title: {ja: 所有者全員に係る額（減額後）, en: The owners' costs after reductions}
    source: 要領付録、第11条第1項
    unit: 円
    value: subtotal - sum(line.counted for line in costs if line.payee != 0) - deduction - reduction_for_age

  owners_amount:
    title: {ja: 所有者全員に対する負担額（税抜）, en: "Owed to the owners, before tax"}
    source: 要領第12条
    unit: 円
    value: truncate(owners_cost * borne_share)
    readings: [truncation]

  untaxed_reduction:
    title: {ja: 減額のうち課税対象外の矯正工事費に係る額, en: The part of the reductions that falls on untaxed correction costs}
    source: 要領付録2ロただし書
    unit: 円
    when: any(line.category == 'correction' and not line.taxable for line in costs) and correction_cost > 0
    value: >
      truncate((deduction + reduction_for_age) / correction_cost
      * sum(line.counted for line in costs if line.category == 'correction' and not line.taxable))
    otherwise: 0

  owners_taxable:
    title: {ja: 所有者全員に係る課税対象額, en: The owners' taxable amount}
    source: *tax
    unit: 円
    value: >
      truncate(borne_share * max(0, owners_cost + untaxed_reduction
      - sum(line.counted for line in costs if line.payee == 0 and not line.taxable)))

  claimants.remainder:
    title: {ja: 按分の端数, en: Remainder of the split}
    source: 要領第11条第1項
    value: owners_amount * share - truncate(owners_amount * share)

  claimants.portion:
    title: {ja: 持分による額, en: Portion by share}
    source: 要領第11条第1項
    unit: 円
    # The yen left over go, one each, to those with the largest remainders.
    value: >
      truncate(owners_amount * share) + count(
      count(other.remainder > remainder or (other.remainder == remainder and other.number < number) for other in claimants)
      < sum(other.remainder for other in claimants))
    says:
      - ja: "{at}の持分による額は、{owners_amount} × 持分{share} ＝ {value}です（1円未満は、端数の大きい者から順に配分します）。"
        en: The share of {at} is {owners_amount} × {share} = {value}. Odd yen go to the largest fractions first.
    follow: [owners_amount]
    examples:
      - {given: {owners_amount: 100, claimants: [{number: 1, share: 1/3}, {number: 2, share: 1/3}, {number: 3, share: 1/3}]}, expect: 34}
      - {given: {owners_amount: 100, claimants: [{number: 1, share: 1/3}, {number: 2, share: 2/3}]}, expect: 33}

  claimants.own_losses:
    title: {ja: 本人に係る額, en: The claimant's own losses}
    source: 要領第8条・第9条・第11条第1項
    unit: 円
    value: truncate(borne_share * sum(line.counted for line in costs if line.payee == number))

  claimants.taxable_remainder:
    title: {ja: 課税対象額の按分の端数, en: Remainder of the taxable split}
    source: 要領第11条第1項
    value: owners_taxable * share - truncate(owners_taxable * share)

  claimants.taxable:
    title: {ja: 課税対象額, en: Taxable amount}
    source: 要領第7条・第11条第1項
    unit: 円
    value: >
      min(portion, truncate(owners_taxable * share) + count(
      count(other.taxable_remainder > taxable_remainder
      or (other.taxable_remainder == taxable_remainder and other.number < number) for other in claimants)
      < sum(other.taxable_remainder for other in claimants)))
      + max(0, truncate(borne_share * sum(line.counted for line in costs if line.payee == number and line.taxable)))
    says:
      - ja: "{at}の課税対象額は{value}です（所有者全員に係る課税対象額{owners_taxable}の持分相当額と、本人に係る課税分の合計）。"
        en: "The taxable amount of {at} is {value}: their share of {owners_taxable}, and their own taxable costs."
    follow: [owners_taxable]

  claimants.tax:
    title: {ja: 消費税等相当額, en: Consumption tax}
    source: *tax
    unit: 円
    when: timely and bears_tax
    value: truncate(taxable * tax_rate * (tax_borne_share if known(tax_borne_share) else 1))
    otherwise: 0
    says:
      - when: timely and not bears_tax
        ja: "{at}は消費税を実質的に負担しないため、消費税等相当額を加算しません。"
        en: "{at} does not bear the tax, so none is added."
    examples:
      - {given: {timely: true, bears_tax: true, taxable: 1000000, tax_rate: 10%, tax_borne_share: 40%}, expect: 40000}

  claimants.payment:
    title: {ja: 各人の支払額, en: Payment}
    source: 要領第10条・第11条第1項
    unit: 円
    # One who has not claimed, or not in time, keeps a share and is paid nothing.
    when: timely
    value: portion + own_losses + tax
    otherwise: 0

  ready:
    title: {ja: 負担額を決定できること, en: The amount can be decided}
    source: 要領第6条・第7条
    value: >
      entitled and heads_settled and settled(method) and settled(subtotal)
      and (not restoring or method == 'rebuild' or repairs_settled)
      and all(settled(line.payee) for line in costs) and all(settled(each.payment) for each in claimants)
    follow: [entitled]
    passing: true

  status:
    title: {ja: 結論, en: Outcome}
    source: 要領第6条・第7条・第10条
    table:
      columns: [known(ready), ready]
      rows:
        - [true, true, "'payable'"]
        - [true, false, "'not_payable'"]
        - [false, any, "'needs_review'"]
    says:
      - when: status == 'payable'
        ja: 費用負担の要件を満たし、金額も定まるため、費用を負担します。
        en: The claim is due and its amount is settled, so it is payable.
      - when: status == 'not_payable'
        ja: 費用負担の要件を満たさないため、費用を負担しません。
        en: The conditions are not met, so it is not payable.
      - ja: 調査値又は認定が足りないため、決定できません。
        en: A measurement or a finding is missing, so it cannot be decided.

  tax:
    title: {ja: 消費税等相当額の合計, en: Consumption tax in all}
    source: *tax
    unit: 円
    when: known(ready)
    value: sum(each.tax for each in claimants) if ready else 0

  claimants.award:
    title: {ja: 各人に支払う額, en: What this person is paid}
    source: 要領第11条第1項
    unit: 円
    when: known(ready)
    value: payment if ready else 0

  total:
    title: {ja: 費用負担額, en: Amount payable}
    source: 要領第7条・第11条
    unit: 円
    when: known(ready)
    value: sum(each.payment for each in claimants) if ready else 0

  reduction_too_large:
    title: {ja: 経過年数による減額が、減額後の矯正工事費を超えています, en: the reduction for age is more than what is left of the correction cost}
    source: 判定基準(2)
    value: reduction_for_age > 0 and reduction_for_age > correction_cost - deduction
    alert: error
    field: findings.age_reduction_yen

  costs.category_total:
    title: {ja: 値引き後の、同じ費目・同じ受取人の合計, en: "What the discount leaves of its category, for its payee"}
    source: 要領付録1～3
    unit: 円
    when: found(counted < 0)
    value: sum(line.counted for line in costs if line.category == category and line.payee == payee)

  costs.discount_too_large:
    title: {ja: 負の額（値引き）が、同じ費目の額を超えています, en: a negative amount (a discount) is more than the rest of its category}
    source: 要領付録1～3
    when: applies(category_total)
    value: owners_cost < 0 or (category_total < 0 and not (category == 'other' and mentions(name, discount_words)))
    alert: error
    field: "*.amount_yen"

  temporary_housing_allowed:
    title: {ja: 仮住居の費用を算入できること, en: Temporary housing may be paid}
    source: 判定基準(3)、要領第9条
    when: restoring or found(not housing_angle)
    value: housing_angle and method in ['correction', 'rebuild']
    examples:
      - {given: {restoring: true, housing_angle: true, method: correction}, expect: true}
      - {given: {restoring: true, housing_angle: true, method: repair}, expect: false}

  housing_without_ground:
    title:
      ja: 仮住居の費用が計上されていますが、判定基準の要件（変形角1/60以上で矯正又は復元を要すること）は確認できません。
      en: Temporary housing is among the costs, but an angle of 1/60 with correction or rebuilding is not shown.
    source: 判定基準(3)、要領第9条
    value: any(line.housing and line.included for line in costs) and not found(temporary_housing_allowed)
    alert: note

  rebuilding_is_cheaper:
    title:
      ja: 矯正による費用が、計上された復元の費用を上回っています。経済的に合理的な方法を検討してください。
      en: Correction costs more than the priced rebuilding. Consider which method is economically reasonable.
    source: 要領第7条第2項
    when: method == 'correction' and any(line.category == 'rebuild' for line in costs)
    value: >
      sum(line.counted for line in costs if line.category in ['correction', 'repair'] or line.from_book) - deduction - reduction_for_age
      > sum(line.amount for line in costs if line.category in ['demolition', 'rebuild'])
    alert: note

  idle_reduction:
    title: {ja: 経過年数による減額は矯正工事費に限るため、用いていません。, en: "The reduction for age was not used, as it concerns correction only."}
    source: 判定基準(2)
    value: known(age_reduction) and method != 'correction'
    alert: note
