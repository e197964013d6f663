pack: ground-queries
edition: undated
title: {ja: 地盤の入力の点検, en: Queries on the ground}
source: 入力内容の点検
measuring: 2
confirmed_in_force: null
provenance:
  ja: 入力の誤りを見つけるための目安であり、法令や基準の定めではない。
  en: Rules of thumb for finding slips. They are not law.

inputs:
  grounds.sichardt_in_aquifer: {type: boolean, title: {ja: 被圧帯水層にシーハルトの式を用いること, en: Sichardt is used on a confined aquifer}}
  grounds.log_warns: {type: boolean, title: {ja: 柱状図についての警告, en: The log has warnings}}
  grounds.warning_ja: {title: {ja: 警告の内容, en: The warnings in Japanese}}
  grounds.warning_en: {title: {ja: 警告の内容（英語）, en: The warnings}}
  layers.soft: {type: boolean, title: {ja: 粘土・シルト・腐植土であること, en: "Clay, silt or peat"}}
  layers.sounds_soft: {type: boolean, title: {ja: 名称が軟弱な土を思わせること, en: Its name sounds soft}}
  layers.unnamed: {type: boolean, title: {ja: 土質が分からないこと, en: Its soil is unknown}}
  layers.stressed: {type: boolean, title: {ja: 応力が変化すること, en: Its stress changes}}
  layers.described:
    {type: boolean, field: "*.consolidation", title: {ja: 圧密の定数（又は沈下しない層であることの指定）, en: "Consolidation values, or a statement that the layer does not compress"}}

rules:
  complete:
    title: {ja: 沈下するすべての層に定数があること, en: Every layer that would settle has values}
    source: 検討書 式①
    value: all(not (each.soft and each.stressed) or each.described for each in layers)

  layers.sounds_compressible:
    title: {ja: 軟弱な土を思わせる名称ですが、土質も圧密の定数もないため、沈下しない層として計算しました。, en: "Its name sounds soft, but it has no soil type or consolidation values, so it was taken not to settle."}
    source: 入力内容の点検
    value: sounds_soft and stressed and not known(described)
    alert: query
    field: "*.soil"

  layers.unknown_soil:
    title: {ja: 名称から土質が分かりません。土質を指定してください。, en: The soil cannot be told from its name. State it.}
    source: 入力内容の点検
    value: unnamed
    alert: query
    field: "*.soil"

  grounds.sichardt_too_short:
    title: {ja: シーハルトの式は、被圧帯水層では影響範囲を著しく小さく見積もります。井戸の式又は観測値によってください。, en: "Sichardt's radius is far too short for a confined aquifer. Use a well, or an observed drawdown."}
    source: 入力内容の点検
    value: sichardt_in_aquifer
    alert: query
    field: "*change.drawdown"

  grounds.log_warning:
    title: {ja: 柱状図に確認を要する点があります。, en: The boring log needs a look.}
    detail: {ja: "{warning_ja}", en: "{warning_en}"}
    source: 入力内容の点検
    value: log_warns
    alert: query
    field: "*boring"
