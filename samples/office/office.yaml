# 機関の設定（すべて架空）。事案と同じフォルダーの office/office.yaml を自動で読み込みます。
# Office settings, all fictitious. They are found as office/office.yaml beside a case.
name: 見本市 # 機関名
head: 見本市長　見本　市郎 # 発信者の職・氏名
document_prefix: 見下建 # 文書記号
adopted_by: 見本市工事損害補償事務取扱要綱第3条 # 国の事務処理要領を準用する根拠
contact: 見本市下水道部建設課補償係（電話 000-000-0000） # 問合せ先
seals: [部長, 課長, 係長, 担当] # 決裁欄。不要なら []
dwelling_edition: 2025-07 # 住家の被害認定基準の版
require_confirmation: true # 疑義の確認を必須とする。疑義の残る事案は、確認しなければ承認できません
price_book: price-book.yaml # 単価表。使わないときは、この行を削除します

# 基準値を変更するファイル。Overlays change parameters of the rules, each with a reason.
# overlays: [overlay.yaml]

# 外字などに使うフォント。TrueType fonts for characters that IPAexGothic lacks.
# fonts: [gaiji.ttf]

# 相手方に渡す書面の文面。Your own words for the papers: claims papers --wording > papers.yaml
# wording: papers.yaml

# 電子署名の鍵と、照合に使う証明書。The key's password is asked for, or read from CLAIMS_KEY_PASSWORD.
# signing_key: office.p12
# certificates: [office.cer]
