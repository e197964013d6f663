# Wording that every document shares. A table lists its columns as [heading, relative width, alignment].
text:
  footer: "{id}　照会番号 {code}"
  document_number: "{prefix}第{id}号"
  case_number: 整理番号 {id}
  draft: 案
  superseded: 差替済
  approved: 承認　{name}（{date}）
  seals: 決裁 審査 担当
  not_surveyed: 未調査
  present: あり
  absent: なし
  undetermined: 未確定
  applies: 該当
  does_not_apply: 非該当
  before: 事前
  after: 事後
  photographs: 写真
  no_photo: 写真なし
  photo_hash: SHA-256 {hash}
  photo_elsewhere: 写真（{file}）は別に保管しています
  drawings: 図面と損傷の位置
  drawing_elsewhere: 図面（{file}）は別に保管しています
  plan: 水準と柱の傾斜（平面）
  plan_compared: 赤は最も沈下の小さい点に対する沈下量（mm）、青は柱の頭が傾く向きと傾斜（事前→事後、mm/m）
  plan_before: 赤は最も高い点からの低さ（mm）、青は柱の頭が傾く向きと傾斜（mm/m）
  queries: 入力内容の疑義
  queries_lead: 次の点は入力の誤りの疑いがありますが、入力のとおり判定しています。
  unanswered: 未確認
  notes: 留意事項
  note_at: "{text}［{at}］"
  remarks: 備考　{text}
  open_points: 決定に必要な事項
  field_price_book: 機関の設定の単価表
  readings: 採用した解釈
  readings_lead: 基準に定めがない点又は記載が一致しない点は、次のとおり取り扱いました。
  overridden: （機関が変更しています。次の表を参照してください。）
  overrides: 機関が変更した値
  basis: 適用した基準と記録
  source: "{source}。{provenance}"
  source_edited: "{source}をもとに、内容を変更した規則。原典のとおりではない。"
  edited: 配布された規則集と異なる規則で判定しています
  edited_detail: 次の点が変更されています。根拠として示す規定のとおりであるとは限りません。
  pack_edited: （変更あり）
  pack_edition: "{month}版"
  undated: 版の記載なし
  unconfirmed: 未確認
  record: "記録のハッシュ値（SHA-256）　{hash}\n記録はこのPDFに添付しており、これにより再判定できます（作成したソフトウェア　claims {version}）。"
  disclaimer: この書面は判断を支援するソフトウェアで作成したものであり、国が定めた様式ではありません。

  payable: 費用を負担する
  not_payable: 費用を負担しない
  needs_review: 要審査（未決定）
  certified: 認定
  further_survey: 要追加調査
  not_a_dwelling: 非住家（被災証明）
  calculated: 計算済み
  surveyed: 調査済み
  declined: 調査辞退

  ground: 地盤の条件
  layers_note: 当初の地下水位 GL－{level}m、水の単位体積重量 {water}kN/m³。単位は、単位体積重量 kN/m³、pc kPa、mv m²/kN、Cv m²/日です。
  boring_source: 柱状図ファイル {file}（形式 {version}、SHA-256 {hash}）を読み込みました。事案に入力した値はこれに優先します。{remarks}
  stress_axis: 鉛直有効応力（kPa）
  depth_axis: 深さ（m）
  days_axis: 開始からの日数
  distance_axis: 工事からの距離（m）
  settlement_axis: 沈下量（mm）
  street_caption: 工事からの距離と沈下量。予測の幅には測量の誤差を含みます。赤は予測の幅を外れた建物です。
  street_caption_predicted: 工事からの距離と沈下量の予測。予測の幅には測量の誤差を含みます。
  predicted: 予測
  predicted_range: 予測の幅
  measured_value: 実測
  outlier: 幅の外の実測
  water_before: 当初の水位
  water_after: 変化後の水位
  stress_before: 当初の有効応力
  stress_after: 変化後の有効応力
  change_water: 工事により地下水位がGL－{level}mとなる
  change_aquifer: 深さ{top}mの被圧帯水層の水頭を{drop}m下げる
  change_measured: 間隙水圧の低下は{count}深度の実測値による
  change_shaft: 低下量は距離の対数に応じて減り、影響半径は{radius}m（{source}）
  change_trench: 低下量は距離に比例して減り、影響範囲は{radius}m（{source}）
  radius_given: 入力値
  radius_sichardt: シーハルトの式による推定
  radius_fitted: 観測した低下量による
  change_well: 井戸による揚水（{values}）
  change_tunnel: トンネルの掘進（{values}）
  change_open_cut: 開削（{values}）
  vibration: 振動レベル
  vibration_text: 建物の位置の地表で{level}dB（計算値）。損傷との関係を示す基準はないため、評価はしません。
  masonry: 組積造の損傷区分
  masonry_text: 区分{category}（0～4。引張ひずみ {strain}%）。木造の建物には当てはまりません。
  the_works: 工事
  section_caption: 断面の模式図（工事から{width}m、深さ{depth}mまで）。赤線は沈下の形（最大{deepest}mm、拡大）、青線は地下水位（破線は当初）
  figure_settlement: 沈下量
  change_fill: 広い範囲に{pressure}kPaを載荷する
  change_strip: 幅{width}mの帯状荷重{pressure}kPa（手前の縁まで{distance}m）
  change_rectangle: "{width}m×{length}mの荷重{pressure}kPa（手前の縁まで{distance}m）"
  change_stages: "{days}日かけて段階的に変化させる"
  change_returns: "{days}日後に水位が戻る"

tables:
  layers: [[層, 2.2], [層厚（m）, 1.3, right], [下端（m）, 1.3, right], [γ 水位下, 1.2, right], [γ 水位上, 1.2, right], [圧密の定数, 5]]
  open_points: [[番号, 0.8, center], [不足している調査値又は認定, 5], [入力する項目, 3.4], [確定しない事項, 3]]
  queries: [[内容, 5.6], [入力した項目, 2.2], [確認の結果, 3.4]]
  readings: [[事項, 2.2], [取扱い, 6], [関係する規定, 2.2]]
  overrides: [[事項, 3], [標準の値, 1.3, right], [変更後の値, 1.3, right], [理由, 4]]
  edits: [[規則集, 3], [変更された事項, 5], [変更の内容, 3]]
  packs: [[規則集, 3], [版, 2.4], [施行の確認時点, 2], [ハッシュ値（先頭）, 2.2]]
