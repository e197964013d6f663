title: 台帳監査資料
text:
  audit_footer: 台帳の先頭ハッシュ値 {hash}
  outline: 概要
  made_on: 作成日
  size: 対象
  size_text: 事案 {cases:,}件（事象 {events:,}件）
  head: 先頭ハッシュ値
  scope: 各事案の最新の版を集計したものです。履歴の連鎖と各記録のハッシュ値は、作成時に確かめています。各記録の再判定は、台帳の検証で別に行います。
  nothing: 該当するものはありません。
  more: ほか{count:,}件は、同時に作成したブックに掲載しています。
  sum: 計
  found: 認める
  not_found: 認めない
  proviso: 損傷{id}へのただし書の適用
  supports: 整合する
  contradicts: 整合しない
  totals: 集計
  totals_lead: 金額は、工事損害では費用負担額、住家の被害認定では支援金の見込額です。未確定の額は含みません。
  events: 事象
  events_text: "{count:,}件"
  head_page: 台帳の先頭ハッシュ値の控え
  head_page_note: このファイルは、台帳を書き換えられる人の手が届かない場所に保管してください。検証の際に指定すると、この時点までの履歴に削除や書直しがないことを確かめられます。
  and_others: 　ほか
  edited: 配布されたものと異なる規則集
  edited_lead: 次の事案は、内容を変更した規則集で判定されています。根拠として示す規定のとおりであるとは限りません。
  price_books: 使用した単価表
  price_books_lead: 積算に用いた単価表を、台帳に現れた順に示します（{count:,}種類）。
  price_changes: 単価表の相違
  price_changes_lead: 各単価表と、その前の単価表との相違です（{count:,}件）。
  queries: 入力内容の疑義
  queries_lead: 入力の誤りが疑われた点と、その確認の状況です（{count:,}件）。
  unanswered: 未確認
  ticked: 承認時に{name}が確認
  answered_by_case: "担当者が確認：{reason}"
  answered_by_office: "機関の設定で一括して確認：{reason}"
  attributed: 損傷{id}の新旧の別
  overrides: 機関が変更した値
  overrides_lead: 規則集の標準の値を変更して判定したものです。
  findings: 担当者の判断によるもの
  findings_lead: 判定項目、部分矯正、減額、損傷の新旧又は被害の程度を認定により定めたもの、及び修復基準のただし書を適用したものです（{count:,}件）。
  against_check: 照査と異なる認定
  against_check_lead: 因果関係の認定が、計算による照査の結果と異なるものです（{count:,}件）。
  second_payments: 重複のおそれのある支払
  second_payments_lead: 同じ建物・同じ工事について、ほかにも費用負担があるものです（{count:,}件。要領第11条第2項）。
  second_certificates: 重複のおそれのある証明
  second_certificates_lead: 同じ災害について、同じ住家又は同じ世帯の証明がほかにもあるものです（{count:,}件）。
  second_surveys: 重複する事前調査
  second_surveys_lead: 同じ建物・同じ工事について、事前調査の記録がほかにもあるものです（{count:,}件）。
  withdrawn: 取下げ
  departed: 被害の程度（基準による判定は{computed}）
  no_grade: 判定なし
  flat: "{unit}の被害の程度"
  near: 境界に近い事案
  near_lead: 基準値又は次の区分をわずかに下回るものです（{count:,}件）。
tables:
  totals: [[種別, 2.4], [結論, 2.1], [内容, 1.5], [件数, 1.2, right], [うち承認, 1.2, right], [金額, 2.3, right], [承認済みの額, 2.3, right]]
  queries: [[整理番号, 1.6], [内容, 6.5], [確認の状況, 4]]
  overrides: [[事項, 3], [標準の値, 1.3, right], [変更後の値, 1.4, right], [理由, 4.5], [件数, 1, right]]
  findings: [[整理番号, 1.6], [事項, 3.2], [認定, 1.2, center], [理由, 6]]
  against_check: [[整理番号, 1.6], [照査, 1.4], [認定, 1.2, center], [理由, 5.5], [費用負担額, 1.9, right]]
  second_payments: [[整理番号, 1.6], [建物の所在地, 4], [ほかの事案, 3], [費用負担額, 1.9, right]]
  near: [[整理番号, 1.6], [箇所, 3], [内容, 7.5]]
  edited: [[規則集, 2.6], [変更された事項, 3.8], [変更の内容, 2.4], [事案, 2.6], [件数, 1, right]]
  price_books: [[番号, 0.8, right], [出典, 4.5], [年度, 1.6], [ハッシュ値（先頭）, 2.3], [事案, 2.6], [件数, 1, right]]
  price_changes: [[番号, 1, center], [事項, 4.5], [前の単価表, 3.6], [後の単価表, 3.6]]
  second_surveys: [[整理番号, 1.6], [建物の所在地, 4], [ほかの記録, 3], [金額, 1, right]]
  second_certificates: [[整理番号, 1.6], [住家の所在地, 4], [ほかの事案, 3], [支援金の見込額, 1.9, right]]
