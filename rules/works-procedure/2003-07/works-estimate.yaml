pack: works-estimate
edition: 2003-07
title: {ja: 積算と損傷の照合, en: The estimate against the damages}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
measuring: 2
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

terms:
  {m2: ㎡, m: m, each: 箇所, yes: 面全体に代わる, no: 面全体に代わらない, unsaid: 記載なし, repair: 損傷箇所を補修する方法,
   correction: 構造部を矯正する方法, rebuild: 建物等を復元する方法, lines: 見積の行, book: 単価表, lump_sum: 一式の見積,
   unpriced: 未計上, room: 室の全体, face: 面の全体, spot: 発生箇所}

# `lines` are the case's own cost lines. A job is one repair: a room, a face or a single damage.
# `covers` has a row for each job that a line names.
inputs:
  restoration_due: {type: boolean, from: works-entitlement}
  emergency_due: {type: boolean, from: works-entitlement}
  other_loss_due: {type: boolean, from: works-entitlement}
  correcting: {type: boolean, from: correction-criteria, title: {ja: 構造部を矯正すること, en: The structure is to be corrected}}
  beyond_repair: {type: boolean, field: findings.beyond_repair, title: {ja: 補修・矯正では原状回復が困難であることの認定, en: Finding that the building is beyond repair}}
  price_book: {type: boolean, field: price_book, title: {ja: 単価表, en: The price book}}
  book_step: {type: number, title: {ja: 単価表の切捨ての単位（円）, en: The book's rounding step (yen)}}
  lines.number: {type: number, title: {ja: 行の番号, en: Row number}}
  lines.name: {title: {ja: 名称, en: Name}}
  lines.category:
    options: [temporary, repair, correction, demolition, rebuild, other, emergency, other_loss]
    title: {ja: 費目, en: Category}
    terms: {temporary: 仮設工事費, correction: 矯正工事費, repair: 補修工事費, demolition: 解体工事費, rebuild: 復元工事費, other: その他経費, emergency: 応急措置費, other_loss: その他の損害等}
  lines.stated_amount: {unit: 円, type: number, title: {ja: 入力された金額, en: Amount as given}}
  lines.quantity: {type: number, title: {ja: 数量, en: Quantity}}
  lines.unit_price:
    type: number
    min: 0
    field: costs.*.unit_price_yen
    title: {ja: 金額又は単価（単価表に、費目・名称・単位の一致する単価がありません）, en: "An amount or unit price: the price book has none of this category, name and unit."}
    detail: {ja: "。近いもの：{nearest}", en: "Nearest: {nearest}"}
    unit: 円
  lines.nearest: {title: {ja: 単価表にある近い名称, en: Nearest names in the book}}
  lines.from_book: {type: boolean, title: {ja: 単価表の単価による行, en: Priced from the book}}
  lines.for_repair: {type: boolean, title: {ja: 補修による場合に算入する行, en: Counts under repair}}
  lines.for_correction: {type: boolean, title: {ja: 矯正による場合に算入する行, en: Counts under correction}}
  lines.for_rebuild: {type: boolean, title: {ja: 復元による場合に算入する行, en: Counts under rebuilding}}
  lines.names_damage: {type: boolean, title: {ja: 対象の損傷の記載, en: Names a damage}}
  lines.whole_face: {type: boolean, title: {ja: 面全体の修復に代わる行であることの記載, en: Is marked as the repair of the whole face}}
  lines.by_area: {type: boolean, title: {ja: 面積で積算した行, en: Is measured by area}}
  covers.line: {type: number, title: {ja: 行の番号, en: The line}}
  covers.job: {type: number, title: {ja: 修復の番号, en: The job}}
  covers.every_crack: {type: boolean, title: {ja: 面の修復を要する損傷をすべて挙げていること, en: Names every damage that calls for the job}}
  jobs.number: {type: number, title: {ja: 修復の番号, en: Job number}}
  jobs.scope: {options: [room, face, spot], title: {ja: 修復の範囲, en: What is renewed}}
  jobs.fixture: {type: boolean, title: {ja: 建具又は衛生器具であること, en: Is a fitting or a sanitary fixture}}
  jobs.has_finish: {type: boolean, title: {ja: 仕上げの記載, en: A finish is given}}
  jobs.group: {type: number, title: {ja: 場所と単価が同じ最初の修復, en: First job with the same place and price}}
  jobs.unit: {options: [m2, m, each], title: {ja: 単価の単位, en: Unit of the price}}
  jobs.unit_price:
    type: number
    min: 0
    field: damages.*.finish
    title: {ja: 単価（単価表に、この部位・修復方法・仕上げの単価がありません）, en: "A price: the book has none for this part, repair and finish."}
    detail: {ja: "。単価表にある仕上げ：{nearest}", en: "Nearest finishes: {nearest}"}
    unit: 円
  jobs.nearest: {title: {ja: 単価表にある近い仕上げ, en: Nearest finishes in the book}}
  jobs.surveyed_quantity:
    type: number
    min: 0
    field: damages.*.{quantity_field}
    title: {ja: 単価の単位に応じた数量, en: The quantity in the price's unit}
  jobs.own_price:
    type: number
    min: 0
    field: costs
    title:
      ja: 修復を要する損傷の補修工事費（対象の損傷を示した行。面全体の修復に代わる行は、その旨）
      en: A repair line that covers this damage. One that stands for its whole face needs `whole_face`

parameters:
  area_step: {value: 0.01, min: 0.000001, unit: ㎡, source: 地盤変動影響調査算定要領第3条, title: {ja: 面積の切捨ての単位, en: Step to which areas are cut}}
  length_step:
    title: {ja: 長さの端数, en: Step to which lengths are cut}
    value: 0.001
    min: 0.000001
    unit: m
    source: 地盤変動影響調査算定要領第2条
    reading:
      ja: 長さは0.001mの単位とし、それ未満は面積と同じく切り捨てる。同じ場所・同じ単価の補修は、数量を合計してから端数を処理する。
      en: Lengths are taken to 0.001 m, and the rest is cut off as for areas. Repairs of one place at one price are added up before any rounding.
    matters: [works-amount.total]
  one_fixture:
    title: {ja: 数量の記載がない建具・衛生器具, en: A fixture with no count}
    value: 1
    fixed: true
    source: 要領別表 建具・衛生器具
    reading:
      ja: 建具及び衛生器具の損傷は、数量の記載がなければ1行を1個とする。その他の部位は、数量の記載を要する。
      en: A damaged fitting or sanitary fixture with no count is one piece. Any other part needs its count.
    matters: [works-amount.total]
  refinishing_words:
    title: {ja: 面の修復に代わる見積の行, en: A line that stands for a face}
    value: 塗替 塗り替 塗装 張替 張り替 貼替 貼り替 吹付 吹き付 全面 refinish repaint
    fixed: true
    source: 要領付録1ロ、別表
    reading:
      ja: 損傷を示した見積の行は、その旨の記載があるとき、面積で積算しているとき又は名称が塗替え・張替え等であるときに、その面の修復に代わるものとする。
      en: A line that covers a crack stands for the refinishing of its face if it is marked so, is measured by area, or is named as a refinishing.
    matters: [works-amount.total]
  patching_words:
    title: {ja: 発生箇所だけを補修する見積の行, en: A line that only patches}
    value: カット シール シーリング コーキング 充てん 充填 注入 部分 タッチアップ パテ patch
    fixed: true
    source: 要領付録1ロ、別表
    reading:
      ja: 名称が充てん・部分補修等である見積の行は、その旨の記載がない限り、面の修復に代わるものとはしない。
      en: A line named as a filling or patching does not stand for a face unless it is marked so.
    matters: [works-amount.total]

rules:
  restoring:
    title: {ja: 原状回復の費用を算定すること, en: Restoration is to be priced}
    source: 要領第6条・第7条
    value: not found(not restoration_due)

  method:
    title: {ja: 原状回復の方法, en: Method of restoration}
    source: 要領第7条第2項
    when: restoring
    table:
      columns: [found(beyond_repair), correcting]
      rows:
        - [true, any, "'rebuild'"]
        - [false, true, "'correction'"]
        - [false, false, "'repair'"]
    says:
      - when: method == 'rebuild'
        ja: 補修や矯正では回復が困難であると認定したため、{value}によります。
        en: Neither repair nor correction was found able to restore it, so it is rebuilt.
      - when: method == 'correction'
        ja: 構造部を矯正するため、{value}によります。
        en: The structure is corrected, so the method is correction.
      - when: method == 'repair'
        ja: 構造部の矯正を要しないため、{value}によります。
        en: The structure needs no correcting, so the damage is repaired.

  repairing:
    title: {ja: 補修工事費を算入する方法であること, en: The method includes the repairs}
    source: 要領付録1・2
    value: method in ['repair', 'correction']

  lines.suits_method:
    title: {ja: その方法による場合の行であること, en: The line is for this method}
    source: 要領付録1～3
    when: restoring
    table:
      columns: [method]
      rows:
        - [repair, for_repair]
        - [correction, for_correction]
        - [rebuild, for_rebuild]
    otherwise: false

  lines.included:
    title: {ja: 算入する費用であること, en: The line is paid}
    source: 要領付録1～3、第8条、第9条
    table:
      columns: [category]
      rows:
        - [[temporary, other], suits_method]
        - [repair, suits_method and repairing]
        - [correction, suits_method and method == 'correction']
        - [[demolition, rebuild], suits_method and method == 'rebuild']
        - [emergency, not found(not emergency_due)]
        - [other_loss, not found(not other_loss_due)]

  lines.amount:
    title: {ja: 金額, en: Amount}
    source: 要領付録1～3
    unit: 円
    table:
      columns: [known(stated_amount), from_book]
      rows:
        - [true, any, stated_amount]
        - [false, true, truncate(quantity * unit_price / book_step) * book_step]
        - [false, false, truncate(quantity * unit_price)]

  lines.pays_repair:
    title: {ja: 算入する補修工事費の行（値引きを除く）であること, en: "Is a repair line that is paid, and no discount"}
    source: 要領付録1ロ・2ハ
    value: category == 'repair' and not found(not included) and not found(amount < 0)

  lines.for_face:
    title: {ja: 面全体の修復に代わる行であること, en: The line stands for a whole face}
    source: 要領付録1ロ、別表
    when: pays_repair and names_damage
    table:
      columns: [known(whole_face), "mentions(name, patching_words)", "by_area or mentions(name, refinishing_words)"]
      rows:
        - [true, any, any, "'yes' if whole_face else 'no'"]
        - [false, true, any, "'no'"]
        - [false, false, true, "'yes'"]
        - [false, false, false, "'unsaid'"]

  lump_sum:
    title: {ja: 対象の損傷を示さない補修工事費があること, en: Some repair line names no damage}
    source: 要領付録1ロ・2ハ
    value: any(line.pays_repair and not line.names_damage for line in lines)

  covers.counts:
    title: {ja: 算入する行であること, en: The line is paid}
    source: 要領付録1ロ・2ハ
    value: any(each.pays_repair for each in lines if each.number == line)

  covers.for_face:
    title: {ja: 面全体の修復に代わる行であること, en: The line stands for the whole face}
    source: 要領付録1ロ、別表
    value: any(each.for_face == 'yes' for each in lines if each.number == line)

  covers.may_be_for_face:
    title: {ja: 面の損傷をすべて挙げ、部分の補修とはしていない行であること, en: "The line names all the face's cracks, and is no mere patching"}
    source: 要領付録1ロ、別表
    value: every_crack and any(each.for_face == 'unsaid' for each in lines if each.number == line)

  jobs.quantity:
    title: {ja: 数量, en: Quantity}
    source: 要領別表
    when: known(unit_price)
    table:
      columns: [unit, scope, fixture and not known(surveyed_quantity)]
      rows:
        - [[m2, m], any, any, surveyed_quantity]
        - [each, [room, face], any, 1]
        - [each, spot, true, one_fixture]
        - [each, spot, false, surveyed_quantity]
    otherwise: unit_price

  jobs.replaced:
    title: {ja: この修復に代わる見積の行があること, en: A line of the estimate is this repair}
    source: 要領付録1ロ、別表
    value: any(each.counts and (scope == 'spot' or each.for_face) for each in covers if each.job == number)

  jobs.priced_by:
    title: {ja: 金額の根拠, en: What prices the repair}
    source: 要領付録1ロ・2ハ
    table:
      columns:
        - replaced
        - known(quantity)
        - any(each.may_be_for_face for each in covers if each.job == number)
        - lump_sum and not (has_finish and known(price_book))
      rows:
        - [true, any, any, any, "'lines'"]
        - [false, true, any, any, "'book'"]
        - [false, false, true, any, "'lines'"]
        - [false, false, false, true, "'lump_sum'"]
        - [false, false, false, false, "'unpriced'"]

  jobs.heads_line:
    title: {ja: 単価表による行の最初の修復であること, en: Is the first job of its line from the book}
    source: 要領付録1ロ
    when: priced_by == 'book'
    value: not any(other.priced_by == 'book' and other.number < number for other in jobs if other.group == group)
    otherwise: false

  jobs.summed_quantity:
    title: {ja: 同じ場所・同じ単価の数量の合計, en: Quantity at this place and price}
    source: 要領付録1ロ
    when: heads_line
    value: sum(other.quantity if other.priced_by == 'book' else 0 for other in jobs if other.group == group)

  jobs.priced_quantity:
    title: {ja: 積算に用いる数量, en: Quantity as priced}
    source: 地盤変動影響調査算定要領第2条・第3条
    when: heads_line
    table:
      columns: [unit]
      rows:
        - [m2, truncate(summed_quantity / area_step) * area_step]
        - [m, truncate(summed_quantity / length_step) * length_step]
        - [each, summed_quantity]
    examples:
      - {given: {heads_line: true, unit: m2, summed_quantity: 24.339}, expect: 24.33}

  jobs.amount:
    title: {ja: 単価表による金額, en: Amount from the price book}
    source: 要領付録1ロ・2ハ
    unit: 円
    # A repair that is due and has no price is never free: it takes on what is missing.
    table:
      columns: [priced_by, heads_line, known(price_book), has_finish]
      rows:
        - [book, true, any, any, truncate(priced_quantity * unit_price / book_step) * book_step]
        - [book, false, any, any, 0]
        - [[lines, lump_sum], any, any, any, 0]
        - [unpriced, any, true, any, quantity]
        - [unpriced, any, false, true, "1 if price_book else 0"]
        - [unpriced, any, false, false, own_price]
