pack: works-amount
edition: 2003-07
title: {ja: 費用負担額の算定, en: The amount}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

terms:
  {repair: 損傷箇所を補修する方法, correction: 構造部を矯正する方法, rebuild: 建物等を復元する方法,
   payable: 費用を負担する, not_payable: 費用を負担しない, needs_review: 要審査}

inputs:
  entitled: {type: boolean, from: works-entitlement}
  correction_required: {type: boolean, from: correction-criteria}
  deduction_rate: {type: number, from: correction-deduction}
  repairs_settled: {type: boolean, from: works-repairs}
  repairs_needed: {type: boolean, from: works-repairs}
  beyond_repair: {type: boolean, field: findings.beyond_repair, title: {ja: 補修・矯正では原状回復が困難であることの認定, en: Finding that the building is beyond repair}}
  # What is still to be priced: 0 once the category has a line, and unknown until then.
  repair_unpriced: {type: number, min: 0, field: costs, title: {ja: 補修工事費, en: The cost of the repairs}}
  correction_unpriced: {type: number, min: 0, field: costs, title: {ja: 矯正工事費, en: The cost of the correction}}
  rebuild_unpriced: {type: number, min: 0, field: costs, title: {ja: 復元工事費, en: The cost of rebuilding}}
  priced_twice: {type: boolean, field: costs, title: {ja: 単価表と個別の補修工事費の併用, en: Repairs are priced both ways}}
  costs.category:
    options: [temporary, repair, correction, demolition, rebuild, other, emergency, other_loss]
    title: {ja: 費目, en: Category}
  costs.amount: {type: number, min: 0, field: "*", title: {ja: 積算に必要な数量又は単価, en: A quantity or price needed for pricing}}
  costs.from_book: {type: boolean, title: {ja: 単価表による行, en: From the price book}}
  costs.stated_taxable: {type: boolean, title: {ja: 課税の別の指定, en: Taxable as the line states}}
  costs.payee: {type: number, title: {ja: 受取人の番号（0は所有者全員）, en: "Payee's number, 0 for all the owners"}}
  age_reduction: {type: number, min: 0, field: findings.age_reduction_yen, title: {ja: 経過年数による減額の認定, en: Reduction for age}}
  other_causes: {type: boolean, field: findings.other_causes, title: {ja: 複合原因の認定, en: Finding on other causes}}
  authority_share:
    {type: number, min: 0, max: 1, field: findings.authority_share, title: {ja: 他の施行者と協議した負担割合, en: The share agreed with the other party}}
  claimants.number: {type: number, title: {ja: 番号, en: Number}}
  claimants.share: {type: number, title: {ja: 持分, en: Share}}
  claimants.bears_tax:
    {type: boolean, field: claimants.*.bears_consumption_tax, title: {ja: 消費税を実質的に負担するかの別, en: Whether the claimant bears consumption tax}}
  tax_rate: {type: number, min: 0, max: 1, field: consumption_tax_rate, title: {ja: 消費税率, en: Consumption tax rate}}

parameters:
  truncation:
    title: {ja: 端数処理と按分, en: Rounding and splitting}
    value: true
    fixed: true
    source: 要領第11条第1項
    reading:
      ja: 減額、負担割合及び消費税等相当額の1円未満は切り捨てる。持分による按分の端数は、端数の大きい者（同じときは先に記載した者）から1円ずつ配る。
      en: The deduction, the agreed share and the tax are truncated to the yen. Owners split by largest remainder, the first listed winning ties.
  other_loss_taxable:
    title: {ja: 消費税等相当額, en: Consumption tax}
    value: false
    source: 要領第7条・第9条
    reading:
      ja: 要領に消費税の定めはない。実質的に負担する者に限り課税対象額に加算し、その他の損害等（第9条）は、行ごとの指定がなければ対象外とする。
      en: The procedure is silent on tax. It is added only for a claimant who really bears it, and not on other losses (Art. 9) unless the line says so.

rules:
  method:
    title: {ja: 原状回復の方法, en: Method of restoration}
    source: 要領第7条第2項
    table:
      columns: [found(beyond_repair), correction_required]
      rows:
        - [true, any, "'rebuild'"]
        - [false, true, "'correction'"]
        - [false, false, "'repair'"]

  costs.included:
    title: {ja: 算入する費目であること, en: The line belongs to the method}
    source: 要領付録1～3、第8条、第9条
    table:
      columns: [category, from_book]
      rows:
        - [[temporary, other, repair], true, method != 'rebuild']
        - [[temporary, other], false, true]
        - [repair, false, method != 'rebuild']
        - [correction, any, method == 'correction']
        - [[demolition, rebuild], any, method == 'rebuild']
        - [[emergency, other_loss], any, true]

  costs.taxable:
    title: {ja: 消費税の対象であること, en: The line is taxable}
    source: 要領第7条・第9条
    value: stated_taxable if known(stated_taxable) else category != 'other_loss' or other_loss_taxable

  unpriced:
    title: {ja: 方法に応じた工事費のうち未計上の額, en: The method's own cost that is still to be priced}
    source: 要領付録1～3
    table:
      columns: [method]
      rows:
        - [repair, repair_unpriced]
        - [correction, correction_unpriced]
        - [rebuild, rebuild_unpriced]

  subtotal:
    title: {ja: 費用の合計, en: Sum of the costs}
    source: 要領付録1～3、第8条、第9条
    unit: 円
    value: unpriced + sum(line.amount for line in costs if line.included)

  correction_cost:
    title: {ja: 矯正工事費（A）, en: Cost of the correction (A)}
    source: 要領付録2ロ
    unit: 円
    when: method == 'correction'
    value: correction_unpriced + sum(line.amount for line in costs if line.category == 'correction')
    otherwise: 0

  deduction:
    title: {ja: 従前の損傷による減額, en: Deduction for earlier damage}
    source: 要領付録2ロただし書、判定基準(2)
    unit: 円
    value: truncate(correction_cost * deduction_rate)
    examples:
      - {given: {correction_cost: 1000000, deduction_rate: 4.475%}, expect: 44750}
      - {given: {correction_cost: 0}, expect: 0}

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

  owners_cost:
    title: {ja: 所有者全員に係る額（減額後）, en: The owners' costs after reductions}
    source: 要領付録、第11条第1項
    unit: 円
    value: subtotal - sum(line.amount for line in costs if line.payee != 0) - deduction - reduction_for_age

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
      * sum(line.amount for line in costs if line.category == 'correction' and not line.taxable))
    otherwise: 0

  owners_taxable:
    title: {ja: 所有者全員に係る課税対象額, en: The owners' taxable amount}
    source: 要領第7条
    unit: 円
    value: >
      truncate(borne_share * max(0, owners_cost + untaxed_reduction
      - sum(line.amount for line in costs if line.included and line.payee == 0 and not line.taxable)))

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
    examples:
      - {given: {owners_amount: 100, claimants: [{number: 1, share: 1/3}, {number: 2, share: 1/3}, {number: 3, share: 1/3}]}, expect: 34}
      - {given: {owners_amount: 100, claimants: [{number: 1, share: 1/3}, {number: 2, share: 2/3}]}, expect: 33}

  claimants.own_losses:
    title: {ja: 本人に係る額, en: The claimant's own losses}
    source: 要領第8条・第9条・第11条第1項
    unit: 円
    value: truncate(borne_share * sum(line.amount for line in costs if line.payee == number))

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
      + truncate(borne_share * sum(line.amount for line in costs if line.payee == number and line.taxable))

  claimants.tax:
    title: {ja: 消費税等相当額, en: Consumption tax}
    source: 要領第7条
    unit: 円
    when: bears_tax
    value: truncate(taxable * tax_rate)
    otherwise: 0

  claimants.payment:
    title: {ja: 各人の支払額, en: Payment}
    source: 要領第11条第1項
    unit: 円
    value: portion + own_losses + tax

  ready:
    title: {ja: 負担額を決定できること, en: The amount can be decided}
    source: 要領第6条・第7条
    value: >
      entitled and settled(method) and settled(unpriced) and (method == 'rebuild' or repairs_settled)
      and all(settled(each.payment) for each in claimants)

  status:
    title: {ja: 結論, en: Outcome}
    source: 要領第6条・第7条・第10条
    table:
      columns: [known(ready), ready]
      rows:
        - [true, true, "'payable'"]
        - [true, false, "'not_payable'"]
        - [false, any, "'needs_review'"]

  tax:
    title: {ja: 消費税等相当額の合計, en: Consumption tax in all}
    source: 要領第7条
    unit: 円
    when: known(ready)
    value: sum(each.tax for each in claimants) if ready else 0

  total:
    title: {ja: 費用負担額, en: Amount payable}
    source: 要領第7条・第11条
    unit: 円
    when: known(ready)
    value: sum(each.payment for each in claimants) if ready else 0

  reduction_too_large:
    title: {ja: 経過年数による減額が、減額後の矯正工事費を超えています, en: the reduction for age is more than what is left of the correction cost}
    source: 判定基準(2)
    value: reduction_for_age > correction_cost - deduction
    alert: error
    field: findings.age_reduction_yen

  rebuilding_is_cheaper:
    title:
      ja: 矯正による費用が、計上された復元の費用を上回っています。経済的に合理的な方法を検討してください。
      en: Correction costs more than the priced rebuilding. Consider which method is economically reasonable.
    source: 要領第7条第2項
    when: method == 'correction' and known(rebuild_unpriced)
    value: >
      sum(line.amount for line in costs if line.category in ['correction', 'repair'] or line.from_book) - deduction - reduction_for_age
      > sum(line.amount for line in costs if line.category in ['demolition', 'rebuild'])
    alert: note

  repairs_left_unpriced:
    title: {ja: 修復を要する損傷がありますが、補修工事費が計上されていません。, en: "Some damage needs repair, but no repair cost is given."}
    source: 要領付録2ハ
    value: method == 'correction' and repairs_needed and not known(repair_unpriced)
    alert: note

  repairs_priced_twice:
    title:
      ja: 単価表による補修工事費のほかに、対象の損傷を示さない補修工事費があります。重複がないか確認してください。
      en: Beside the price book's lines there are repair costs that name no damage. Check that nothing is paid twice.
    source: 要領第6条第1項
    value: priced_twice and method != 'rebuild'
    alert: note

  idle_share:
    title: {ja: 複合原因の認定がないため、負担割合は用いていません。, en: "The agreed share was not used, as other causes are not found."}
    source: 要領第12条
    value: known(authority_share) and not found(other_causes)
    alert: note

  idle_reduction:
    title: {ja: 経過年数による減額は矯正工事費に限るため、用いていません。, en: "The reduction for age was not used, as it concerns correction only."}
    source: 判定基準(2)
    value: known(age_reduction) and method != 'correction'
    alert: note
