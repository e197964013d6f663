# Office settings. `claims decide` finds this file as office/office.yaml beside a case. All of it is fictitious.
name: 見本市
head: 見本市長　見本　市郎
document_prefix: 見下建
contact: 見本市下水道部建設課補償係（電話 000-000-0000）
seals: [部長, 課長, 係長, 担当]
dwelling_edition: 2025-07
price_book: price-book.yaml

# Overlays change parameters of the rules, each with a reason.
# overlays: [overlay.yaml]

# TrueType fonts to try before the built-in IPAexGothic, such as IPAmj明朝 for rare characters in names.
# fonts: [ipamjm.ttf]
