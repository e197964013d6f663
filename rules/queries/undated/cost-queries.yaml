pack: cost-queries
edition: undated
title: {ja: 費用の点検, en: Queries on the costs}
source: 入力内容の点検
measuring: 2
confirmed_in_force: null
provenance:
  ja: 入力の誤りを見つけるための目安であり、法令や基準の定めではない。判定は変えない。
  en: Rules of thumb for finding slips. They are not law, and change no decision.

terms:
  {exterior_wall: 外壁, interior_wall: 内壁, ceiling: 天井, fitting: 建具, tile: タイル類, concrete_slab: コンクリート叩き,
   roof: 屋根, sanitary: 衛生器具, foundation: 基礎, floor: 床, column: 柱・土台, outside_works: 外構,
   other: その他, lines: 見積の行, book: 単価表, lump_sum: 一式の見積, unpriced: 未計上}

inputs:
  method: {options: [repair, correction, rebuild], from: works-estimate}
  repairing: {type: boolean, from: works-estimate}
  repairs_needed: {type: boolean, from: works-repairs}
  entitled: {type: boolean, from: works-entitlement}
  someone_bears_tax: {type: boolean, title: {ja: 消費税を負担する請求者があること, en: Some claimant bears the tax}}
  total: {type: number, from: works-amount}
  tax_rate: {type: number, from: works-amount}
  other_causes: {type: boolean, from: works-amount}
  authority_share: {type: number, from: works-amount}
  other_works: {type: boolean, title: {ja: 他の工事等の記録, en: Other works are on record}}
  foundation_needs_recasting: {type: boolean, from: correction-criteria}
  decision_date: {type: date, title: {ja: 決定日, en: Decision date}}
  decision_year: {type: number, title: {ja: 決定日の年, en: Year of the decision}}
  decision_month: {type: number, title: {ja: 決定日の月, en: Month of the decision}}
  book_used: {type: boolean, title: {ja: 単価表による額を算入したこと, en: Something is paid from the price book}}
  book_source: {title: {ja: 単価の出典, en: Source of the prices}}
  book_year: {type: number, title: {ja: 単価表の年度, en: The book's fiscal year}}
  overheads_on_all: {type: boolean, title: {ja: 工事費の全体に対する経費を算入したこと, en: The book lays an overhead on the whole cost}}
  lines.number: {type: number, title: {ja: 行の番号, en: Row number}}
  lines.name: {title: {ja: 名称, en: Name}}
  lines.category:
    options: [temporary, repair, correction, demolition, rebuild, other, emergency, other_loss]
    title: {ja: 費目, en: Category}
    terms: {temporary: 仮設工事費, correction: 矯正工事費, repair: 補修工事費, demolition: 解体工事費, rebuild: 復元工事費, other: その他経費, emergency: 応急措置費, other_loss: その他の損害等}
  lines.amount: {type: number, title: {ja: 金額, en: Amount}}
  lines.included: {type: boolean, title: {ja: 算入する費用であること, en: The line is paid}}
  lines.first_alike: {type: number, title: {ja: 内容が同じ最初の行, en: First row that says the same}}
  lines.has_methods: {type: boolean, title: {ja: 算入する工法の記載, en: Names its methods}}
  lines.names_damage: {type: boolean, title: {ja: 対象の損傷の記載, en: Names a damage}}
  lines.sound_damages: {title: {ja: 対象のうち修復を要しない損傷, en: Damages that it names and that need no repair}}
  lines.category_lines: {type: number, title: {ja: 同じ費目で算入する行の数, en: Lines paid in its category}}
  lines.category_sum: {type: number, title: {ja: 同じ費目で算入する額, en: Amount paid in its category}}
  jobs.part:
    options: [exterior_wall, interior_wall, ceiling, fitting, tile, concrete_slab, roof, sanitary, foundation, floor, column, outside_works, other]
    title: {ja: 部位, en: Part}
  jobs.priced_by: {options: [lines, book, lump_sum, unpriced], title: {ja: 金額の根拠, en: What prices the repair}}
  jobs.has_finish: {type: boolean, title: {ja: 仕上げの記載, en: A finish is given}}
  jobs.lines: {type: number, title: {ja: この修復の損傷を挙げた行の数（追加の旨の記載がある行を除く）, en: "Lines that name its damages, apart from those marked as extra"}}
  jobs.book_amount: {type: number, title: {ja: 単価表による金額, en: Amount from the price book}}
  jobs.same_name: {title: {ja: 名が同じ面を指す別の損傷, en: Another damage whose place is this one spelt otherwise}}
  jobs.like_face: {title: {ja: 仕上げと面積が同じで名も紛らわしい別の損傷, en: "Another damage of the same finish and area, whose place may be this one"}}
  jobs.same_piece: {title: {ja: 同じ箇所を数えている疑いのある別の損傷, en: Another damage that may be the same piece}}

parameters:
  tax_words:
    title: {ja: 消費税の行を表す語, en: Words for a tax line}
    value: 消費税 税額 税込 内税 外税 tax
    fixed: true
    source: 入力の点検の目安
    reading:
      ja: 名称にこれらの語がある行は、消費税を含む疑いがあるものとする。
      en: A line with one of these words in its name probably holds tax.
  net_words:
    title: {ja: 税抜を表す語, en: Words for an amount before tax}
    value: 税抜 税別 除く before
    fixed: true
    source: 入力の点検の目安
    reading:
      ja: 名称にこれらの語がある行は、税抜の額とみる。
      en: A line with one of these words in its name is before tax.
  total_words:
    title: {ja: 合計の行を表す語, en: Words for a total}
    value: 合計 小計 総計 総額 費計 total
    fixed: true
    source: 入力の点検の目安
    reading:
      ja: 名称にこれらの語がある行は、他の行の合計である疑いがあるものとする。
      en: A line with one of these words in its name is probably the sum of others.
  overhead_words:
    title: {ja: 経費の行を表す語, en: Words for an overhead}
    value: 諸経費 管理費 共通仮設 overhead
    fixed: true
    source: 入力の点検の目安
    reading:
      ja: 名称にこれらの語がある行は、単価表の経費と重複する疑いがあるものとする。
      en: A line with one of these words in its name may repeat the price book's overheads.
  discount_words:
    title: {ja: 値引きの行を表す語, en: Words for a discount}
    value: 値引 割引 出精 端数 減額 控除 discount
    fixed: true
    source: 入力の点検の目安
    reading:
      ja: 負の額の行は、名称にこれらの語がなければ、符号の誤りの疑いがあるものとする。
      en: A negative line without one of these words in its name probably has a wrong sign.
  rebate_words:
    title: {ja: 値引きであることが明らかな語, en: Words that can only mean a discount}
    value: 値引 割引 discount
    fixed: true
    source: 入力の点検の目安
    reading:
      ja: 名称にこれらの語がある正の額の行は、符号の誤りの疑いがあるものとする。
      en: A positive line with one of these words in its name probably has a wrong sign.
  fictitious_words:
    title: {ja: 見本の単価表を表す語, en: Words for a sample price book}
    value: 架空 fictitious
    fixed: true
    source: 入力の点検の目安
    reading:
      ja: 出典にこれらの語がある単価表は、見本のままである疑いがあるものとする。
      en: A price book with one of these words in its source is probably still the sample.
  largest_line:
    title: {ja: 1行の金額の最大の目安, en: Largest likely line}
    value: 20000000
    unit: 円
    source: 入力の点検の目安
    reading:
      ja: 復元工事費以外で2,000万円を超える行は、桁の誤りの疑いがあるものとする。
      en: Outside rebuilding, a line of over 20 million yen probably has too many digits.
  largest_rebuild:
    title: {ja: 復元工事費の最大の目安, en: Largest likely cost of rebuilding}
    value: 200000000
    unit: 円
    source: 入力の点検の目安
    reading:
      ja: 2億円を超える復元工事費は、桁の誤りの疑いがあるものとする。
      en: Rebuilding at over 200 million yen probably has too many digits.
  smallest_structural:
    title: {ja: 矯正・復元工事費の最小の目安, en: Smallest likely cost of correction or rebuilding}
    value: 50000
    unit: 円
    source: 入力の点検の目安
    reading:
      ja: 合計が5万円に満たない矯正工事費又は復元工事費は、千円単位で入力した疑いがあるものとする。
      en: Correction or rebuilding at under 50,000 yen in all was probably typed in thousands.
  smallest_line:
    title: {ja: 1行の金額の最小の目安, en: Smallest likely line}
    value: 100
    unit: 円
    source: 入力の点検の目安
    reading:
      ja: 100円に満たない行は、金額の入力漏れ又は単位の誤りの疑いがあるものとする。
      en: A line of under 100 yen probably lacks its amount, or is in thousands.
  current_tax_rate:
    title: {ja: 現行の消費税率, en: The rate of consumption tax in force}
    value: 10%
    max: 1
    source: 入力の点検の目安
    reading:
      ja: 消費税率（地方消費税を含む。）は、3%、5%、8%を経て、令和元年10月1日から10%である。決定日の率と異なる率は、確認を求める。
      en: Consumption tax, with the local tax, was 3%, 5% and 8%, and has been 10% since 1 October 2019. A rate that is not that of the decision's day is queried.

rules:
  lines.line_twice:
    title:
      ja: 同じ内容の行がほかにもあります。重複していないか確認してください。
      en: Another line says the same. Check that it was not pasted twice.
    detail:
      ja: "重複であれば、費用の合計は{amount}円変わります。"
      en: "If it is, the sum of the costs changes by {amount} yen."
    source: 要領第6条第1項
    value: included and first_alike != number
    alert: query
    field: "costs.*"

  lines.tax_line:
    title:
      ja: 消費税の行又は税込の額のようです。費用は税抜で入力してください。消費税等相当額は、負担する者に限り別に加算します。
      en: This line seems to be tax, or to include it. Costs are before tax, which is added for those who bear it.
    detail:
      ja: "この行は{amount}円です。"
      en: "The line is {amount} yen."
    source: 平成9年4月1日建設省経整発第28号
    value: included and mentions(name, tax_words) and not mentions(name, net_words)
    alert: query
    field: "costs.*"

  lines.total_line:
    title:
      ja: 他の行の合計のようです。合計であれば、行を削除してください。
      en: This line seems to be the sum of others. If so, remove it.
    detail:
      ja: "この行は{amount}円です。"
      en: "The line is {amount} yen."
    source: 要領第6条第1項
    value: >
      included and (mentions(name, total_words) or (category_lines > 2 and not names_damage and amount > 0 and amount * 2
      == category_sum))
    alert: query
    field: "costs.*"

  lines.amount_too_large:
    title:
      ja: 金額が、通常の建物とかけ離れています。桁を確認してください。
      en: This amount is far from any house's. Check its digits.
    detail:
      ja: "この行は{amount}円です。"
      en: "The line is {amount} yen."
    source: 要領第6条第1項
    value: included and amount > (largest_rebuild if category == 'rebuild' else largest_line)
    alert: query
    field: "costs.*"

  lines.amount_too_small:
    title:
      ja: 金額が小さすぎます。円の単位で入力しているか確認してください。
      en: This amount is too small. Check that it is in yen, not thousands.
    detail:
      ja: "この行は{amount}円です。"
      en: "The line is {amount} yen."
    source: 要領第6条第1項
    value: >
      included and amount >= 0 and ((amount < smallest_line and (amount > 0 or category in ['repair', 'correction',
      'rebuild'])) or (category in ['correction', 'rebuild'] and category_sum < smallest_structural))
    alert: query
    field: "costs.*"

  lines.sign_unlikely:
    title:
      ja: 名称と金額の符号が合いません。値引きは負の額、その他は正の額で入力してください。
      en: The sign of this amount does not suit its name. A discount is negative, and anything else positive.
    detail:
      ja: "この行は{amount}円です。"
      en: "The line is {amount} yen."
    source: 要領付録1～3
    value: included and ((amount < 0 and not mentions(name, discount_words)) or (amount > 0 and mentions(name, rebate_words)))
    alert: query
    field: "costs.*"

  lines.discount_on_all:
    title:
      ja: 値引きが、その他経費の額を超えています。矯正工事費に係る分は、その費目に計上してください（減額の算定に影響します）。
      en: This discount is more than the other expenses. The part that falls on the correction belongs in that category, as it changes the deduction.
    source: 要領付録2ロただし書
    value: included and category == 'other' and amount < 0 and category_sum < 0 and method == 'correction'
    alert: query
    field: "costs.*"

  lines.stays_without_correction:
    title:
      ja: 矯正工事費は算入しませんが、この行は算入しています。矯正のための費用でないか確認し、「算入する工法」を記入してください。
      en: The correction is not paid, but this line is. Check that it is not for the correction, and give its `methods`.
    detail:
      ja: "矯正のための費用であれば、費用の合計は{amount}円変わります。"
      en: "If it is, the sum of the costs changes by {amount} yen."
    source: 要領付録1～3
    when: included and category in ['temporary', 'other'] and not has_methods
    value: any(not other.included for other in lines if other.category == 'correction') and method != 'correction'
    alert: query
    field: "costs.*.methods"

  lines.overheads_twice:
    title:
      ja: 単価表で工事費の全体に経費を加算していますが、見積にも経費の行があります。重複していないか確認してください。
      en: The price book lays overheads on the whole cost, and the estimate has its own. Check that they are not paid twice.
    detail:
      ja: "この行は{amount}円です。"
      en: "The line is {amount} yen."
    source: 要領第6条第1項
    value: included and overheads_on_all and mentions(name, overhead_words)
    alert: query
    field: "costs.*"

  lines.covers_sound_damage:
    title:
      ja: 修復を要しない損傷を対象とする行を算入しています。
      en: This line pays for a damage that needs no repair.
    detail:
      ja: "対象は{sound_damages}、この行は{amount}円です。"
      en: "It names {sound_damages}, and is {amount} yen."
    source: 要領第6条第1項、別表
    value: included and known(sound_damages)
    alert: query
    field: "costs.*.covers"

  lines.repair_without_damage:
    title:
      ja: 修復を要する損傷がありませんが、補修工事費を算入しています。
      en: Repairs are paid, yet no damage needs repair.
    detail:
      ja: "この行は{amount}円です。"
      en: "The line is {amount} yen."
    source: 要領第6条第1項、別表
    value: included and category == 'repair' and not names_damage and amount > 0 and not repairs_needed
    alert: query
    field: "costs.*"

  lines.lump_sum_beside_book:
    title:
      ja: 単価表による補修工事費のほかに、対象の損傷を示さない補修工事費があります。重複していないか確認してください。
      en: Beside the price book's repairs, this line names no damage. Check that nothing is paid twice.
    detail:
      ja: "この行は{amount}円です。"
      en: "The line is {amount} yen."
    source: 要領第6条第1項
    value: included and category == 'repair' and not names_damage and amount > 0 and any(job.priced_by == 'book' for job in jobs)
    alert: query
    field: "costs.*.covers"

  jobs.repair_on_two_lines:
    title:
      ja: 同じ損傷又は同じ面の修復が、複数の行にあります。重複していないか確認してください。
      en: One damage or face is on more than one line. Check that it is not paid twice.
    source: 要領第6条第1項、別表
    value: repairing and lines > 1
    alert: query
    field: "damages.*"

  jobs.line_beside_face:
    title:
      ja: この面は単価表で塗替え等を積算し、その損傷を対象とする見積の行も算入しています。見積の行の「面全体の修復」に、塗替え等に代わるものは「有」、加えて行うものは「無」を記入してください。
      en: The book prices this whole face, and a line for a damage on it is paid too. Say in that line's `whole_face` whether it replaces the refinishing.
    detail:
      ja: "代わるものであれば、補修工事費は{book_amount}円減ります。"
      en: "If it does, the repairs cost {book_amount} yen less."
    source: 要領第6条第1項、別表
    value: repairing and priced_by == 'book' and lines > 0
    alert: query
    field: "damages.*"

  jobs.face_spelt_twice:
    title:
      ja: 場所の名の書き方が異なるだけで、同じ面のようです。同じ面であれば、名をそろえてください。
      en: This place seems to be another one, spelt differently. If they are one face, give them one name.
    detail:
      ja: "{same_name}とは別に計上しています。"
      en: "It is paid apart from {same_name}."
    source: 要領第6条第1項、別表
    value: repairing and known(same_name)
    alert: query
    field: "damages.*.place"

  jobs.faces_alike:
    title:
      ja: 部位、仕上げ及び面積が同じ面が、別の名でも計上されています。同じ面であれば、名をそろえてください。
      en: A face of the same part, finish and area is also paid under another name. If they are one face, give them one name.
    detail:
      ja: "{like_face}とは別に計上しています。"
      en: "It is paid apart from {like_face}."
    source: 要領第6条第1項、別表
    value: repairing and known(like_face) and not known(same_name)
    alert: query
    field: "damages.*.place"

  jobs.piece_twice:
    title:
      ja: 同じ場所の別の損傷と、同じ箇所を重ねて数えている疑いがあります。別の箇所であれば、場所の名で区別してください。
      en: This damage and another at the same place may be one piece counted twice. If they are two, name their places apart.
    detail:
      ja: "{same_piece}とは別に計上しています。"
      en: "It is paid apart from {same_piece}."
    source: 要領第6条第1項、別表
    value: repairing and known(same_piece)
    alert: query
    field: "damages.*"

  jobs.foundation_twice:
    title:
      ja: 基礎の打替えを要すると認定していますが、基礎の補修も計上しています。重複していないか確認してください。
      en: The foundation is to be recast, yet its repair is paid too. Check that it is not paid twice.
    source: 要領第6条第1項、付録2ロ
    value: part == 'foundation' and priced_by in ['book', 'lines'] and foundation_needs_recasting and method == 'correction'
    alert: query
    field: "damages.*"

  price_book_missing:
    title:
      ja: 損傷に仕上げの記載がありますが、単価表がないため、対象の損傷を示さない補修工事費だけを算入しています。機関の設定を確認してください。
      en: The damages name their finishes, but there is no price book, so only the lump sum is paid. Check the office's settings.
    source: 要領付録1ロ
    value: repairing and any(job.priced_by == 'lump_sum' and job.has_finish for job in jobs)
    alert: query
    field: "price_book"

  fictitious_prices:
    title:
      ja: 見本の単価表（架空の単価）で積算しています。機関の単価表に差し替えてください。
      en: The prices come from a fictitious book. Replace it with the office's own.
    source: 要領付録1～3
    when: book_used
    value: mentions(book_source, fictitious_words)
    alert: query
    field: "price_book"

  price_book_year:
    title:
      ja: 単価表の年度が、決定日の属する年度と異なります。
      en: The price book is not of the fiscal year of the decision.
    source: 地方自治法第208条第1項、財政法第11条
    when: book_used
    value: book_year != (decision_year if decision_month >= 4 else decision_year - 1)
    alert: query
    field: "price_book"

  tax_rate_unlikely:
    title:
      ja: 消費税率が、決定日の税率と異なります。
      en: This is not the rate of consumption tax on the day of the decision.
    source: 平成9年4月1日建設省経整発第28号
    when: entitled and someone_bears_tax
    value: tax_rate != current_tax_rate if decision_date >= day('2019-10-01') else not (tax_rate == 0.03 or tax_rate == 0.05 or tax_rate == 0.08)
    alert: query
    field: "consumption_tax_rate"

  other_works_unshared:
    title:
      ja: 他の工事等の記録がありますが、費用の全部を負担しています。複合原因かどうかを認定してください。
      en: Other works are on record, yet the whole is paid. Give a finding on other causes.
    source: 要領第12条
    value: entitled and other_works and not known(other_causes)
    alert: query
    field: "findings.other_causes"

  share_unused:
    title:
      ja: 協議による負担割合がありますが、複合原因の認定がないため、費用の全部を負担しています。
      en: A share is agreed, yet the whole is paid, as other causes are not found.
    source: 要領第12条
    value: entitled and known(authority_share) and not found(other_causes)
    alert: query
    field: "findings.other_causes"

  nothing_payable:
    title:
      ja: 費用負担の要件は満たしていますが、支払う額が0円です。費用の受取人、請求の有無及び請求日を確認してください。
      en: The claim is due, yet nothing is paid. Check the payees of the costs, and who has claimed and when.
    source: 要領第11条第1項
    when: applies(total)
    value: entitled and total == 0
    alert: query
    field: costs
