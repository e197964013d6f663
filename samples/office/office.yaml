# 機関の設定（すべて架空）。事案と同じフォルダーの office/office.yaml を自動で読み込みます。
# Office settings, all fictitious. They are found as office/office.yaml beside a case.
name: 見本市 # 機関名
head: 見本市長　見本　市郎 # 発信者の職・氏名
document_prefix: 見下建 # 文書記号
contact: 見本市下水道部建設課補償係（電話 000-000-0000） # 問合せ先
seals: [部長, 課長, 係長, 担当] # 決裁欄。不要なら []
dwelling_edition: 2025-07 # 住家の被害認定基準の版
require_confirmation: true # 疑義の確認を必須とする。疑義の残る事案は、確認しなければ承認できません
price_book: price-book.yaml # 単価表。使わないときは、この行を削除します

# 基準値を変更するファイル。Overlays change parameters of the rules, each with a reason.
# overlays: [overlay.yaml]

# 外字などに使うフォント。TrueType fonts for characters that IPAexGothic lacks.
# fonts: [gaiji.ttf]
