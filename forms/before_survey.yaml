title: 建物等事前調査書

papers: document.confirmations
listed_as: 建物の事前調査
sections:
  - document.summary
  - document.recorded
  - common.notes
  - common.readings
  - common.basis

text:
  fixed: 　工事の前の建物の状況を、次のとおり記録します。この記録は承認により確定し、その後は差し替えられません。
  outcome: 調査の結果
  figure_status: 調査の結果
  works: 工事
  building: 建物
  people: 所有者・使用者
  tenant: （使用者）
  surveyed_on: 調査日
  surveyor: 調査した者
  declined_on: 辞退の申出の日
  declined_note: 辞退の経緯
  project: もとにした記録
  project_text: 事業 {id}（建物番号 {house}、照会番号 {code}）
  measured: 傾斜等の測定結果
  height: "{position}mの点 {height}mm"
  damages: 既にある損傷
  no_damages: 損傷は認められませんでした。
  width_mm: 幅 {value}mm
  length_m: 長さ {value}m
  count: "{value}箇所"
  sound: 損傷なし

tables:
  measured: [[項目, 3], [箇所, 3], [結果, 6]]
  damages: [[番号, 1, center], [部位, 2], [場所, 3], [種類, 2], [大きさ, 3.4]]
