pack: district-walls
edition: undated
title: {ja: 格子状改良体の剛性, en: Stiffness of grid walls}
source: 国土交通省の市街地液状化対策に関するガイダンス資料編
measuring: 2
confirmed_in_force: null
provenance:
  ja: 資料編の解析例の設定による。基準ではない。
  en: From the guidance's worked analysis. It is not a standard.

inputs:
  given_design_strength_n_mm2: {type: number, unit: N/mm², title: {ja: 設計基準強度, en: Design strength}}
  given_variation: {type: number, title: {ja: 強度の変動係数, en: Coefficient of variation}}
  given_strength_n_mm2: {type: number, unit: N/mm², title: {ja: 一軸圧縮強さの入力値, en: Strength as given}}
  given_poisson: {type: number, title: {ja: ポアソン比の入力値, en: Poisson's ratio as given}}

parameters:
  mean_over_design: {value: 2.4, source: ガイダンス資料編6-2, title: {ja: 一軸圧縮強さと設計基準強度の比, en: Mean over design strength}}
  deviations: {value: 1.3, max: 1.4, source: ガイダンス資料編6-2, title: {ja: 変動係数に乗じる係数, en: Factor on the variation}}
  secant_over_strength: {value: 130, source: ガイダンス資料編6-2, title: {ja: 変形係数と一軸圧縮強さの比, en: E50 over the strength}}
  initial_over_secant: {value: 5, source: ガイダンス資料編6-2, title: {ja: 初期の変形係数の倍率, en: E0 over E50}}
  usual_poisson: {value: 0.26, max: 0.5, source: ガイダンス資料編6-2, title: {ja: 改良体のポアソン比, en: Poisson's ratio of the walls}}

rules:
  strength:
    title: {ja: 改良体の一軸圧縮強さ, en: Strength of the walls}
    source: ガイダンス資料編6-2
    unit: N/mm²
    table:
      columns: [known(given_strength_n_mm2), known(given_variation)]
      rows:
        - [true, any, given_strength_n_mm2]
        - [false, true, given_design_strength_n_mm2 / (1 - deviations * given_variation)]
        - [false, false, mean_over_design * given_design_strength_n_mm2]

  shear_modulus:
    title: {ja: 初期せん断剛性, en: Initial shear modulus}
    source: ガイダンス資料編6-2
    unit: N/mm²
    value: initial_over_secant * secant_over_strength * strength / (2 + 2 * (given_poisson if known(given_poisson) else usual_poisson))
