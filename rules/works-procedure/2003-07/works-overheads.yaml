pack: works-overheads
edition: 2003-07
title: {ja: 諸経費, en: Overheads}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
measuring: 2
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

# The rates, bands and steps are the office's, from its price book. This pack says how they apply.
inputs:
  lines.category:
    options: [temporary, repair, correction, demolition, rebuild, other, emergency, other_loss]
    title: {ja: 費目, en: Category}
    terms: {temporary: 仮設工事費, correction: 矯正工事費, repair: 補修工事費, demolition: 解体工事費, rebuild: 復元工事費, other: その他経費, emergency: 応急措置費, other_loss: その他の損害等}
  lines.amount: {unit: 円, type: number, title: {ja: 金額, en: Amount}}
  lines.included: {type: boolean, title: {ja: 算入する費用であること, en: The line is paid}}
  lines.from_book: {type: boolean, title: {ja: 単価表による行, en: From the price book}}
  overheads.number: {type: number, title: {ja: 経費の番号, en: Number}}
  overheads.on_all: {type: boolean, title: {ja: 工事費の全体を対象とすること, en: Applies to the whole cost}}
  overheads.running: {type: boolean, title: {ja: 先行する経費を対象額に含むこと, en: Takes in the overheads above it}}
  overheads.earlier: {unit: 円, type: number, title: {ja: 先行する経費の合計, en: The overheads above it}}
  overheads.never_falls: {type: boolean, title: {ja: 区分の境界での逆転を防ぐこと, en: Does not fall at a band's edge}}
  overheads.step: {type: number, title: {ja: 切捨ての単位（円）, en: Rounding step (yen)}}
  overheads.missing_rate:
    {type: number, min: 0, field: price_book.overheads.*.bands, title: {ja: 対象額に応じた率（単価表の区分を超えています）, en: "A rate for this amount, which is beyond the book's last band"}}
  bands.overhead: {type: number, title: {ja: 経費の番号, en: Its overhead}}
  bands.above: {unit: 円, type: number, title: {ja: 区分の下限（この額を超える）, en: Lower edge}}
  bands.up_to: {unit: 円, type: number, title: {ja: 区分の上限（この額を含む）, en: Upper edge}}
  bands.rate: {shown_as: percent, type: number, title: {ja: 率, en: Rate}}

rules:
  lines.direct:
    title: {ja: 直接工事費に含める額, en: Amount that is direct cost}
    source: 要領付録1～3
    unit: 円
    value: amount if included and category in ['temporary', 'repair', 'correction', 'demolition', 'rebuild'] else 0

  overheads.base:
    title: {ja: 対象額, en: Base}
    source: 要領付録1ハ・2ニ・3ニ
    unit: 円
    value: sum(line.direct for line in lines if on_all or line.from_book) + (earlier if running else 0)

  bands.base:
    title: {ja: 対象額, en: Base}
    source: 要領付録1ハ・2ニ・3ニ
    unit: 円
    value: sum(each.base for each in overheads if each.number == overhead)

  bands.holds:
    title: {ja: 対象額がこの区分に入ること, en: The base is in this band}
    source: 要領付録1ハ・2ニ・3ニ
    value: found((base > above if known(above) else true) and (base <= up_to if known(up_to) else true))
    examples:
      - {given: {base: 100, up_to: 100}, expect: true}
      - {given: {base: 100, above: 100}, expect: false}

  overheads.rate:
    title: {ja: 率, en: Rate}
    source: 要領付録1ハ・2ニ・3ニ
    when: known(base)
    value: >
      max(band.rate for band in bands if band.overhead == number and band.holds)
      if any(band.holds for band in bands if band.overhead == number) else missing_rate
    otherwise: base
    shown_as: percent

  overheads.at_edge:
    title: {ja: 下の区分の上限額で算定した額, en: The amount at the upper edge of a lower band}
    source: 要領付録1ハ・2ニ・3ニ
    unit: 円
    value: max(band.up_to * band.rate if found(base > band.up_to) else 0 for band in bands if band.overhead == number)

  overheads.held_up:
    title: {ja: 下の区分の上限額による額とすること, en: The amount at the edge is taken}
    source: 要領付録1ハ・2ニ・3ニ
    value: never_falls and found(at_edge > base * rate)

  overheads.amount:
    title: {ja: 経費の額, en: Amount}
    source: 要領付録1ハ・2ニ・3ニ
    unit: 円
    value: truncate((at_edge if held_up else max(0, base) * rate) / step) * step
    examples:
      - {given: {base: 100001, rate: 10%, at_edge: 20000, never_falls: false, step: 100}, expect: 10000}
      - {given: {base: 100001, rate: 10%, at_edge: 20000, never_falls: true, step: 100}, expect: 20000}

  overheads.fell_at_edge:
    title:
      ja: 対象額が区分の境界を超えたため、経費が境界での額より少なくなっています。逆転を認めないときは、単価表の「逆転の防止」を「有」にしてください。
      en: The base is just past a band's edge, so this overhead is less than at the edge. The price book's `never_falls` prevents that.
    source: 要領付録1ハ・2ニ・3ニ
    value: not never_falls and at_edge > 0 and at_edge > base * rate
    alert: note
