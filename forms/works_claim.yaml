title: 費用負担額算定書
titles:
  not_payable: 費用負担審査書
  needs_review: 審査依頼書（未決定）

papers: document.papers.for_claimants
listed_as: 工事損害の費用負担
sections:
  - document.determination.page
  - document.criteria.items
  - document.criteria.danger
  - document.criteria.levels
  - document.plans.levels_and_tilts
  - document.criteria.locations
  - document.cause.page
  - document.repairs.schedule
  - document.plans.drawings
  - document.repairs.photographs
  - document.costs.statement
  - document.costs.attachments
  - common.notes
  - common.readings
  - common.basis

beside:
  caused_by_works: [document.cause.page]
  function_impaired: [document.repairs.schedule]
  I-1: ["document.criteria.item:I-1"]
  I-2: ["document.criteria.item:I-2"]
  I-3: ["document.criteria.item:I-3"]
  I-4: ["document.criteria.item:I-4"]
  II-1: ["document.criteria.item:II-1"]
  II-2: ["document.criteria.item:II-2"]
  II-3: ["document.criteria.item:II-3"]
  II-4: ["document.criteria.item:II-4"]
  II-5: ["document.criteria.item:II-5"]
  partial_correction: [document.criteria.items]
  deduction: [document.criteria.locations]
  beyond_repair: [document.criteria.danger]
  affected_ground_floor_share: [document.criteria.levels, document.plans.levels_and_tilts]
  foundation_needs_recasting: ["document.criteria.item:II-1"]
  settlement_ongoing: [document.cause.page]
  other_causes: [document.cause.page]

text:
  attachments: 添付資料
  cited: もとにした記録
  cited_project: 事業 {id}（建物番号 {house}、照会番号 {code}）
  cited_before_survey: 事前調査 {id}（照会番号 {code}）
  lead_payable: 　請求のあった建物等の損害等について、次のとおり費用を負担してよろしいか伺います。
  lead_not_payable: 　請求のあった建物等の損害等について、次のとおり費用を負担しないこととしてよろしいか伺います。
  lead_needs_review: 　次の請求は、調査値又は認定が不足しているため、決定できません。審査をお願いします。
  banner_payable: 費用負担額　金{total}
  tax_included: うち消費税等相当額　{tax}
  no_tax: 消費税等相当額の加算はありません
  banner_not_payable: 費用を負担しない
  detail_not_payable: 費用負担の要件を満たさないため
  banner_needs_review: この書面は決定ではありません
  detail_needs_review: 費用を負担するかどうか及びその額は、まだ決まっていません
  works: 工事
  works_text: "{name}（{authority}）\n{period}"
  period: "{start}から{end}まで"
  period_end: "{end}完了"
  under_way: 施行中
  period_unknown: 工期は未入力
  ongoing: 現在（施行中）
  building: 建物
  one_storey: 平屋建
  storeys: "{count}階建"
  age: 築{years}年
  surveys: 調査
  surveys_text: 事前　{before}　　事後　{after}
  claimants: 請求者
  payees: 支払先
  reasons: 理由
  settled_so_far: 現時点で確認できている事項
  short_names: ※「要領」は「公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領」を、「判定基準」は「構造部を矯正する要否の判定基準」をいいます。
  adopted: 要領は国土交通省の直轄事業についての定めであり（第1条）、本件では{basis}により準用します。
  not_adopted: 要領は国土交通省の直轄事業についての定めであり（第1条）、他の機関は、その機関の定めにより準用します。
  method_is: 原状回復の方法　{method}
  no_restoration: 原状回復の費用は含みません
  whose: "{names}の"
  in_time: "{whose}請求（{claimed}）は、請求期限（{deadline}）までに行われています（要領第10条）。"
  in_time_ongoing: 工事は完了していないため、請求期限は到来していません（要領第10条）。
  in_time_excused: 請求期限（{deadline}）が休日に当たるため、休日明けの開庁日までに行われた{whose}請求（{claimed}）を期限内のものと認めます（要領第10条）。
  late: 費用の負担は、工事の完了の日から{period}を経過する日までに請求があった場合に限られます。本件の請求期限は{deadline}であり、{whose}請求（{claimed}）はこれを過ぎています（要領第10条）。
  not_caused_by_works: 損害等が本件工事により生じたものとは認められません（要領第3条・第6条第1項）。
  not_function_impaired: 建物等が通常有する機能を損なわれたとは認められません（要領第6条第2項）。
  not_emergency_needed: 緊急に措置を講ずる必要があったとは認められません（要領第5条・第8条）。
  entitled_emergency: 応急措置に要した費用を負担します（要領第8条）。
  entitled_prevention: 本件工事による損害を防ぐため、緊急に措置を講ずる必要があったと認められるので、その費用を負担します（要領第5条・第8条）。
  entitled_other_loss: 建物等の損傷に伴う仮住居の使用、営業の一時休止等による損害等を負担します（要領第9条）。
  without_before_survey: 工事の前の調査は行われていないため、損傷が工事によるものかどうかは、工事の後の調査などをもとに認定しました（要領第3条・第4条）。
  not_claimed: "{names}からは請求がないため、その持分等に係る額は今回の支払に含みません（要領第10条・第11条第1項）。"
  no_claim: 請求なし
  heads: 請求の内容
  not_made: 実施なし
  method_partial: 工事期間中の変化の状況等を考慮し、範囲を限定して構造部を矯正した上で補修する方法（部分矯正）によります（要領第7条第2項第2号、判定基準(1)ただし書）。
  entitled_ground: 本件工事による地盤変動のため、建物の機能が損なわれたと認められます（要領第6条）。
  entitled_vibration: 本件工事による振動のため、建物の機能が損なわれたと認められます（要領第6条、附則第3項）。
  method_nothing_met: 判定基準のいずれの項目にも該当せず、構造部の矯正を要しないため、損傷箇所を補修する方法によります（要領第7条第2項第1号）。
  method_repair: 判定基準に該当するのは{met}にとどまり、構造部の矯正を要しないため、損傷箇所を補修する方法によります（要領第7条第2項第1号）。
  method_correction: 判定基準の{met}に該当するため、構造部を矯正した上で補修する方法{extent}によります（要領第7条第2項第2号）。
  method_rebuild: 補修や矯正では原状回復が困難であるため、建物等を復元する方法によります（要領第7条第2項第3号）。
  deducted: 工事の前からあった損傷が拡大したものであるため、矯正工事費から{amount}を減額します（要領付録2ロ）。
  reduced_for_age: 建物の経過年数を考慮し、矯正工事費から{amount}を減額します（要領第7条第1項）。
  shared: 他の工事等と原因が複合しているため、協議による割合（{share}）を負担します（要領第12条）。
  final_payment: 費用は各人別に金銭で支払い、渡し切りとします（要領第11条）。
  figure_in_time: 請求期限
  figure_correction_required: 矯正の要否
  figure_method: 原状回復の方法
  figure_deduction_yen: 減額
  figure_total_yen: 費用負担額

  criteria: 構造部を矯正する要否の判定
  for_reference: 原状回復の費用を負担しないため、以下は参考として示すものです。
  criteria_lead: Ⅰ類及びⅡ類から各{each}項目以上、合計{total}項目以上に該当するときに矯正を要します。変化の割合は、同じ箇所の（事後－事前）÷事後で、{share}以上を基準とします。表には、項目ごとに判定を決めた箇所を示します。
  I-1: Ⅰ① 変形量
  I-2: Ⅰ② 傾斜量
  I-3: Ⅰ③ 相対沈下量
  I-4: Ⅰ④ 柱の傾斜
  II-1: Ⅱ① 基礎の破断
  II-2: Ⅱ② 仕口の隙間
  II-3: Ⅱ③ 建具の不良
  II-4: Ⅱ④ 内壁の損傷
  II-5: Ⅱ⑤ 傾斜の現象
  I-1_test: "{limit}mm/m以上"
  I-2_test: "{limit}mm/m以上"
  I-3_test: "{limit}mm以上"
  I-4_test: "{limit}mm/m以上"
  II-1_test: 著しい破断(mm)
  II-2_test: 発生・拡大(mm)
  II-3_test: 調整できない
  II-4_test: 下地面に及ぶ
  II-5_test: 物が転がる等
  I-1_source: 基準表Ⅰ類①
  I-2_source: 基準表Ⅰ類②
  I-3_source: 基準表Ⅰ類③
  I-4_source: 基準表Ⅰ類④
  II-1_source: 基準表Ⅱ類①
  II-2_source: 基準表Ⅱ類②
  II-3_source: 基準表Ⅱ類③
  II-4_source: 基準表Ⅱ類④
  II-5_source: 基準表Ⅱ類⑤
  signs: 値の正負は傾き又は沈下の向きを表します。基準値とは、符号を除いた大きさで比べます。
  none_found: 損傷なし
  by_finding: "{state}\n認定による。調査値では{measured}"
  correction: 矯正の要否
  required: 構造部の矯正を要する
  not_required: 構造部の矯正を要しない
  by_proviso_only: 項目数は基準に達しないが、ただし書により部分矯正とする
  deduction_at: 減額の対象箇所
  deduction_by_finding: 担当者の認定による
  severe: （著しい）
  not_severe: （著しくない）
  extent: 矯正の範囲
  danger: 危険度（判定基準(3)）
  foundation_total_loss: 基礎の全損
  foundation_total_loss_test: 布基礎の傾斜が{limit}以上、又は傾斜して沈下が進行中
  emergency_measures: 応急措置を検討する変形
  emergency_measures_applies: 超える
  emergency_measures_does_not_apply: 超えない
  emergency_measures_test: "柱の傾斜又は変形量が{limit}を超える\n（応急措置費の負担は、これとは別に要領第8条による）"
  temporary_housing_allowed: 仮住居
  temporary_housing_allowed_test: 同じく{limit}以上で、矯正又は復元を要する
  over_structural_reference: 構造的な支障（参考）
  over_structural_reference_test: 基礎・床の変形角（傾斜）が{per_mille}/1000以上
  stage: 不同沈下障害（参考）
  stage_test: 各段階の境界は{steps}/1000
  levels: 水準測量の結果
  levels_caption: 建物全体で最も沈下の小さい測点を不動とみて、その高さを0とした（高さの方向は拡大）
  position_axis: 位置（m）
  height_axis: 高さ（mm）
  locations: 箇所ごとの判定

  cause: 因果関係の照査（要領第3条）
  cause_supports: 調査結果は、工事を原因とする沈下と整合します
  cause_inconclusive: 調査結果からは、工事が原因かどうか判断できません
  cause_contradicts: 調査結果は、工事を原因とする沈下と整合しません
  cause_advises: この照査は参考であり、因果関係は担当者が認定します
  against_finding: 担当者は、この照査と異なり、因果関係を「{finding}」と認定しました。理由：{reason}
  finding_against_check: 因果関係の認定は、計算による照査の結果と異なります。その理由は「因果関係の照査」に示します。
  activities: 建物の近くの作業
  activity: "{type}　{start}～{end}"
  activities_unlisted: 記載なし（計算に含まれない作業があった可能性があります）
  modelled: 計算に含めたもの
  modelled_dewatering: 排水による圧密
  modelled_loading: 載荷による圧密
  modelled_open_cut: 開削による沈下
  modelled_tunnel: トンネルの掘進による沈下
  not_modelled: 計算に含まれないもの
  not_modelled_text: "{types}。このため、沈下の量や向きが計算と合わなくても、工事の影響は否定できません。"
  old_fill: 既存の盛土
  old_fill_text: 両調査の間に、工事と無関係な二次圧密が{mm}mm見込まれます。
  cause_open: 次の層に圧密の定数がないため、沈下量は予測できません。
  cause_water: 1号　地形・地下水位の比較
  cause_course: 2号　地下水位の変化
  cause_timing: 3号　時間的関連性
  cause_inflow: 4号　湧水
  cause_position: 5号　位置関係
  cause_other_works: 6号　他の工事等
  cause_earthquake: 7号　地震
  earthquake_seen: "{name}（{day}）、噴砂 {boils}"
  study_seen: "\n液状化判定 {id}（M{magnitude}、{acceleration_gal}gal、記録 {hash}）　PL {pl}、Dcy {dcy_cm}cm"
  no_study: "\n液状化判定なし"
  cause_amount: 7号　沈下量
  cause_direction: 7号　沈下の向き
  cause_bending: 7号　基礎のたわみ
  bending_seen: 実測 {measured}、計算値 {footing}mm（基礎の剛性を考慮しない場合 {free}mm）。中央が下がる向きを正とする
  water_seen: 水位の深さは着手時 {at_start}、損害発生時 {at_damage}。地表の沈下 {sank}
  course_seen: 着手時 {at_start}、工事中の最低 {lowest}、完了後 {after}
  timing_seen: 計算に含めた作業の開始 {start}、損害の発見 {noticed}
  inflow_seen: あり（発生 {day}、量 {volume}）
  position_seen: 工事から{near}～{far}m、掘削の深さ {depth}
  amount_seen: 近い端　実測 {measured}、予測 {low}～{high}mm
  difference_seen: "\n両端の差　実測 {measured}、予測 {low}～{high}mm"
  direction_near: 工事に近い側が大きく沈下している
  direction_far: 工事から遠い側が大きく沈下している
  direction_even: 両端の差は測量の誤差の範囲内である
  direction_unknown: 未調査
  near_end: 建物の近い端の沈下
  across: 事後調査時の沈下差（遠い端を0とする）
  difference_axis: 沈下差（mm）
  survey_day: 事後調査
  measured: 実測値
  calculated: 計算値
  predicted: 予測の範囲
  still_settling: 計算上、沈下は続いており、今後さらに{low}～{high}mmが見込まれます。費用の負担は渡し切りであるため、調査の継続を検討する必要があります（要領第4条）。
  settled: 計算上、沈下はほぼ終わっています。
  zone_text: この地盤条件では、工事から{distance}m以内が事前調査の範囲の目安です（要領第2条）。
  cause_change: "{change}。排水の終了日　{until}"

  schedule: 損傷と修復方法
  schedule_lead: 修復方法は要領別表（修復基準）によります。同じ面又は室の塗替え・張替えは、損傷の数にかかわらず1回とします。
  damages_not_surveyed: 損傷の調査結果がありません。
  no_damages: 調査の結果、仕上げ等の損傷はありませんでした。
  sound: なし
  width_mm: 幅{value}mm
  length_m: 長さ{value}m
  count: "{value}箇所"
  paid_with: （{id}の修復に含む）
  attributed: "{change}\n（認定）"
  no_repair: 修復の対象外
  by_proviso: （ただし書を適用）
  permitted: （ただし書により{repairs}も可）

  statement: 費用負担額の内訳
  statement_payable: "{method}（要領付録）により算定しました。各行の金額は税抜です。"
  statement_without_method: 各行の金額は税抜です。
  unchecked: 対象の損傷を示さない補修工事費（{names}）は、損傷の一覧と照合していません。
  held_up: 区分の境界の額
  book_year: （{year}）
  less_unpaid: 今回支払わない者の分
  unpaid_basis: 要領第10条・第11条第1項
  tax_part: "{tax}\n（負担 {share}）"
  statement_needs_review: 審査のための参考として、計上されている費用を示します。決定した額ではありません。
  category_sum: "{category}　計"
  for_payee: "{name}に支払"
  untaxed: 課税対象外
  price_book: 単価の出典　{source}{year}。単価表による各行は{step}未満を切り捨てています。{overheads}
  overhead_step: "{name}は{step}未満切捨て。"
  own_rounding: 個別に計上した行の数量×単価は、1円未満を切り捨てています。
  left_out: 算入しない費用
  deduction: 従前の損傷による減額（判定基準(2)）
  formula: "減額\nA×（a×b＋c×d）"
  worked: |-
    A 矯正工事費　{cost}
    a 軸部の構成比　{a}　　b 軸部のうち従前の損傷の割合　{b}
    c 基礎の構成比　{c}　　d 基礎のうち従前の損傷の割合　{d}
    {cost}×（{a}×{b}＋{c}×{d}）
    ＝{amount}（1円未満切捨て）
  totals: 費用負担額
  subtotal: 費用の合計
  less_deduction: 従前の損傷による減額
  less_reduction_for_age: 経過年数による減額
  less_others: 他の施行者の負担分（当方の負担割合 {share}）
  tax: 消費税等相当額
  tax_at: 消費税等相当額（{rate}）
  tax_basis: 平成9年4月1日建設省経整発第28号（実質的に負担する者に限る）
  total: 費用負担額
  split: 各人別の額（要領第11条）

  findings: 担当者の認定
  no_findings: 担当者の認定はありません。
  found: 認める
  not_found: 認めない
  change_of: 損傷{id}の新旧の別
  repair_of: 損傷{id}の修復方法

tables:
  attachments: [[ファイル, 4], [内容, 4], [ハッシュ値（先頭）, 2.4]]
  payees: [[氏名, 3], [住所, 4.6], [区分, 1, center], [持分, 1, center], [支払額, 2, right]]
  criteria:
    [[項目, 2.1], [基準, 2.05], [箇所, 2.1], [事前, 1, right], [事後, 1, right], [変化の割合, 1.45, right], [判定, 2, center], [根拠, 1.8]]
  danger: [[事項, 2.2], [基準, 5.4], [最大値, 1.4, right], [判定, 1.6, center]]
  locations: [[項目, 2], [箇所, 3.4], [事前, 1.1, right], [事後, 1.1, right], [変化の割合, 1.4, right], [判定, 1.8, center]]
  cause: [[調査事項（第3条第2項）, 2.9], [調査結果, 6.4], [評価, 2.1, center]]
  schedule: [[番号, 0.8], [部位, 1.55], [場所, 1.9], [損傷, 2.1], [事前, 1.45], [事後, 1.45], [区分, 1.2, center], [修復方法, 3.1]]
  costs: [[費目, 1.75], [名称, 4.6], [数量・対象額, 1.65, right], [単価・率, 1.35, right], [金額, 1.9, right], [摘要, 2.1]]
  totals: [[項目, 4], [金額, 2, right], [根拠, 4]]
  split:
    [[氏名, 2.4], [持分, 0.9, center], [持分による額, 1.9, right], [本人に係る額, 1.7, right], [課税対象額, 1.9, right], [消費税等, 1.7, right], [支払額, 1.9, right]]
  findings: [[事項, 2.8], [認定, 2.2, center], [理由, 6]]
