pack: soil-checks
edition: undated
title: {ja: 土質定数の点検, en: Checks on soil values}
source: 地下水位低下により生じる粘性土層の圧密沈下量の検討（実務の検討書）
confirmed_in_force: null
provenance:
  ja: 発行者及び発行日の記載はない。許容値は、同書が日本建築学会「建築基礎構造設計指針」から引く値であり、原典では確認していない。
  en: It names no issuer and no date. It quotes the allowable values from the AIJ foundation design recommendations, which we have not seen.

inputs:
  has_clay: {type: boolean, title: {ja: 圧密層の有無, en: Some layer is compressible}}
  layers.soft: {type: boolean, title: {ja: 粘土・シルト・腐植土であること, en: "Clay, silt or peat"}}
  layers.compressible: {type: boolean, title: {ja: 圧密の定数の有無, en: Has consolidation values}}
  clays.organic: {type: boolean, title: {ja: 腐植土であること, en: Organic soil}}
  clays.cv: {type: number, title: {ja: 圧密係数（m2/日）, en: Cv (m2/day)}}
  clays.cc: {type: number, title: {ja: 圧縮指数, en: Cc}}
  clays.e0: {type: number, title: {ja: 初期間隙比, en: Void ratio}}
  clays.pc: {type: number, title: {ja: 圧密降伏応力（kPa）, en: Yield stress (kPa)}}
  clays.initial: {type: number, title: {ja: 有効土被り圧の最大値（kPa）, en: Largest initial effective stress (kPa)}}
  clays.strain: {type: number, title: {ja: ひずみの最大値, en: Largest strain}}
  clays.by_sheet_formula: {type: boolean, title: {ja: 式③の使用, en: Cv is from formula ③}}
  clays.drains_into_clay: {type: boolean, title: {ja: 粘性土に接する面での排水の指定, en: Said to drain at a face that touches clay}}

parameters:
  lowest_cv:
    title: {ja: 土質定数の点検の範囲, en: Range of usual soil values}
    value: 0.0003
    unit: m2/日
    source: 検討書 式②
    reading:
      ja: 入力の誤りを見つけるための目安であり、基準値ではない。範囲を外れる値は注意を示すだけで、計算には入力値を用いる。
      en: These bounds only catch slips such as a wrong unit, and are no standard. A value outside them is pointed out and still used.
  highest_cv: {value: 1, unit: m2/日, source: 点検の目安（解釈）, title: {ja: 粘土・シルトの圧密係数の上限, en: Highest usual Cv of clay and silt}}
  highest_organic_cv: {value: 5, unit: m2/日, source: 点検の目安（解釈）, title: {ja: 腐植土の圧密係数の上限, en: Highest usual Cv of peat}}
  highest_cc_per_void: {value: 1, source: 点検の目安（解釈）, title: {ja: Cc/e0の上限, en: Highest usual Cc over e0}}
  highest_strain: {value: 30%, source: 点検の目安（解釈）, title: {ja: 微小ひずみとみなす上限, en: Highest strain treated as small}}

rules:
  no_clay:
    title: {ja: 圧密の定数を入力した層がないため、圧密沈下は計算していません。, en: "No layer has consolidation values, so no consolidation was calculated."}
    source: 検討書 式①
    value: not has_clay
    alert: note

  layers.left_out:
    title:
      ja: 粘性土又は腐植土ですが、圧密の定数がないため、この層の沈下は計算していません。
      en: This clay, silt or peat has no consolidation values, so its settlement is not calculated.
    source: 検討書 式①
    value: soft and not compressible
    alert: note

  clays.unusual_cv:
    title:
      ja: 圧密係数がこの土質の通常の範囲を外れています。単位（m2/日）を確認してください。
      en: Cv is outside the usual range for this soil. Check that it is in m2/day.
    source: 検討書 式②
    value: cv < lowest_cv or cv > (highest_organic_cv if organic else highest_cv)
    alert: note
    examples:
      - {given: {cv: 0.002981, organic: true}, expect: false}
      - {given: {cv: 29.81, organic: true}, expect: true}

  clays.unusual_cc:
    title: {ja: 圧縮指数が間隙比に比べて大きすぎます。値を確認してください。, en: Cc is too large for the void ratio. Check both.}
    source: 検討書 式①
    value: cc > e0 * highest_cc_per_void
    alert: note

  clays.low_yield_stress:
    title:
      ja: 圧密降伏応力が有効土被り圧を下回る深さは、正規圧密として計算しました。
      en: Where the yield stress is under the initial stress, the clay was taken as normally consolidated.
    source: 検討書 式①
    value: pc < initial
    alert: note

  clays.large_strain:
    title: {ja: ひずみが大きく、一次元圧密理論の適用範囲を外れるおそれがあります。, en: The strain is large for small-strain consolidation theory.}
    source: 検討書 式①
    value: strain > highest_strain
    alert: note

  clays.sheet_formula:
    title:
      ja: 圧密係数を検討書の式③で求めています。この式は粘土の透水係数を排水層の1万分の1と仮定することに等しいため、試験値で確認してください。
      en: Cv is from the sheet's formula ③, which amounts to assuming a clay 10,000 times less permeable than the drainage layer. Prefer a tested Cv.
    source: 検討書 式③
    value: by_sheet_formula
    alert: note

  clays.inner_drainage:
    title:
      ja: 他の圧密層に接する面では排水されないものとして、一体で解きました。間に砂層があるときは、層として入力してください。
      en: Clays in contact were solved together, with no drain between them. Give a sand seam as a layer of its own.
    source: 検討書 式②
    value: drains_into_clay
    alert: note
