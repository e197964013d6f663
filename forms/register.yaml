title: 建物等損害　処理台帳
text:
  outline: 概要
  works: 工事の名称
  projects: 事業の記録
  deadline: 請求期限
  deadline_open: 工事の完了日により定まります
  made_on: 作成日
  head: 台帳の先頭ハッシュ値
  unapproved: （未承認）
  nothing: 該当はありません。
  total: 合計
  house_count: "{count:,}棟"
  stages: 処理の状況
  years: 年度別の集計
  years_lead: 承認、支払及び他者の負担は、それぞれの日が属する年度に計上しています。取り下げられた額は含みません。
  unanswered: 回答のない方
  what_unanswered: 請求も回答もない
  what_awaiting_consent: 承諾がない
  borne: 受注者等の負担
  borne_lead: 承認額のうち、受注者その他の者が負担する額です。
  map: 位置図
  map_caption: 赤線は工事の中心線、数字は建物番号
  group_outside: 調査範囲外
  group_before: 事前調査の前
  group_surveyed: 事前調査済み・辞退
  group_waiting: 回答待ち
  group_claimed: 請求の処理中
  group_paid: 支払済み
  group_closed: 支払なしで終了
  chart: 沈下量の実測と予測
  outliers: 予測の幅を外れた建物
  outliers_lead: 工事以外の原因、計算に含まれない作業又は測量の誤りがないか確認してください。請求のある建物は、その調査日による予測と比べています。
  over: 予測より大きい
  under: 予測より小さい
  houses: 建物別の状況
  people: 請求者別の状況
tables:
  stages: [[段階, 4], [棟数, 1.5, right]]
  years: [[年度, 1.8], [承認（件）, 1.4, right], [承認額（円）, 2, right], [支払（人）, 1.4, right], [支払額（円）, 2, right], [他者の負担（円）, 2.2, right]]
  unanswered: [[建物番号, 1.2, center], [所在地, 4], [氏名, 3], [状況, 2.4]]
  borne: [[整理番号, 1.8], [負担する者, 3], [日付, 2.2], [額（円）, 1.6, right], [摘要, 3.4]]
  outliers: [[建物番号, 1.2, center], [所在地, 3.6], [距離（m）, 1.4, right], [実測（mm）, 1.5, right], [予測の幅（mm）, 2, right], [区分, 2]]
  houses:
    [[建物番号, 1.2], [所在地, 3.6], [氏名, 3], [距離（m）, 1.3], [事前調査, 1.8], [段階, 2.2], [整理番号, 1.8], [請求期限, 1.5], [承認額（円）, 1.7], [支払額（円）, 1.7], [他者の負担（円）, 2]]
  houses_printed:
    [[建物番号, 0.8, center], [所在地, 3.4], [氏名, 2.4], [事前調査, 1.4], [段階, 1.9], [承認額（円）, 1.8, right], [支払額（円）, 1.8, right]]
  people: [[建物番号, 0.9, center], [整理番号, 1.7], [氏名, 1.9], [承認額（円）, 1.8, right], [説明, 2.2], [承諾, 2.2], [支払, 2.2], [取下げ, 2.2]]
