# Wording that every document shares. A table lists its columns as [heading, relative width, alignment].
text:
  footer: "{id}　記録 {hash}"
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
  notes: 留意事項
  note_at: "{text}［{at}］"
  remarks: 備考　{text}
  open_points: 決定に必要な事項
  readings: 採用した解釈
  readings_lead: 基準に定めがない点又は記載が一致しない点は、次のとおり取り扱いました。
  overridden: （機関が変更しています。次の表を参照してください。）
  overrides: 機関が変更した値
  basis: 適用した基準と記録
  source: "{source}。{provenance}"
  unconfirmed: 未確認
  record: "記録のハッシュ値（SHA-256）　{hash}\n記録はこのPDFに添付しており、claims replay で再判定できます（claims {version} で作成）。"
  disclaimer: この書面は判断を支援するソフトウェアで作成したものであり、国が定めた様式ではありません。

tables:
  open_points: [[No., 0.5, center], [不足している調査値又は認定, 5], [入力する項目, 3.4], [確定しない事項, 3]]
  readings: [[事項, 2.2], [取扱い, 6], [関係する規定, 2.2]]
  overrides: [[事項, 3], [標準の値, 1.3, right], [変更後の値, 1.3, right], [理由, 4]]
  packs: [[規則集, 3], [名称と版, 3.4], [施行の確認時点, 2], [ハッシュ値（先頭）, 2.2]]
