title: 事前調査範囲調書

papers: document.letters
listed_as: 事業と調査範囲
sections:
  - document.summary
  - document.listed
  - document.ground
  - common.notes
  - common.readings
  - common.basis

borrows:
  works-entitlement: [claim_deadline]
  works-cause: [low_factor, high_factor, tolerance]

beside:
  survey_radius_m: [document.ground]

text:
  zone: 事前調査の対象　{count:,}棟
  zone_detail: 周辺の建物{count:,}棟のうち（要領第2条）
  zone_open: 事前調査の範囲は定まっていません
  figure_survey_zone: 調査の対象
  works: 工事
  works_text: "{name}（{authority}）"
  period: 工事の期間
  ongoing: 未完了
  deadline: 請求期限
  deadline_open: 工事の完了日により定まります
  radius: 事前調査の範囲
  within: 工事から{metres}m以内
  radius_basis: 範囲の根拠
  by_finding: 担当者の認定　{reason}
  by_calculation: 沈下量の計算による
  calculated_radius: 計算による範囲
  measured_from: 距離の起点
  from_edge: 掘削の縁（幅{width}m）
  from_line: 工事の中心線
  map: 位置図
  map_caption: 赤線は工事の中心線、数字は建物番号
  inside: 対象
  outside: 対象外
  found: （認定）
  found_for: 建物番号{house}の認定の理由　{reason}
  houses: 建物の一覧
  tenant: （使用者）
  range: "{predicted}（{low}～{high}）"
  prediction: 沈下量の予測
  change: 工事による変化
  predicted_on: 予測する時点
  final: 変化が続いた場合の最終沈下量
  not_modelled: 計算に含まれない作業

tables:
  houses: [[建物番号, 1.2, center], [所在地, 3.8], [所有者・使用者, 3.4], [距離（m）, 1.4, right], [予測沈下量（mm）, 2.8, right], [事前調査, 1.6, center]]
