pack: soft-layers
edition: undated
title: {ja: 沈下のおそれがある層の判別, en: Layers that may settle}
source: 入力内容の点検
measuring: 3
confirmed_in_force: null
provenance:
  ja: 入力の誤りを見つけるための目安であり、法令や基準の定めではない。
  en: Rules of thumb for finding slips. They are not law.

# This pack sorts the layers. The packs soil-checks and ground-queries say what follows for each.

terms: {clay: 粘土, silt: シルト, peat: 腐植土, sand: 砂, gravel: 礫, fill: 盛土・埋土, rock: 岩, unstated: 記載なし}

inputs:
  has_pore_pressures: {type: boolean, title: {ja: 間隙水圧の実測値によること, en: Measured pore pressures are used}}
  layers.layer_name: {title: {ja: 層の名称, en: The layer's name}}
  layers.stated_soil: {options: [clay, silt, peat, sand, gravel, fill, rock, unstated], title: {ja: 指定された土質, en: The soil that is stated}}
  layers.named_soil: {options: [clay, silt, peat, sand, gravel, fill, rock, unstated], title: {ja: 名称が示す土質, en: The soil that its name stands for}}
  layers.stress_change: {type: number, min: 0, unit: kPa, title: {ja: 有効応力の変化の最大値, en: Largest change of effective stress}}

parameters:
  least_stress: {value: 0.1, unit: kPa, source: 入力内容の点検, title: {ja: 応力が変化するとみなす最小の量, en: Least change of stress that counts}}
  soft_words: {value: 軟弱, fixed: true, source: 入力内容の点検, title: {ja: 軟弱な土を思わせる語, en: Words that suggest a soft soil}}

rules:
  layers.is_soft:
    title: {ja: 圧密する土質であること, en: The stated soil consolidates}
    source: 入力内容の点検
    table:
      columns: [stated_soil]
      rows: &soft_soils
        - [[clay, silt, peat], true]
        - [[sand, gravel, fill, rock, unstated], false]
    examples:
      - {given: {stated_soil: silt}, expect: true}
      - {given: {stated_soil: fill}, expect: false}

  layers.names_soft_soil:
    title: {ja: 名称が圧密する土質を示すこと, en: Its name stands for a soil that consolidates}
    source: 入力内容の点検
    table: {columns: [named_soil], rows: *soft_soils}
    examples:
      - {given: {named_soil: peat}, expect: true}
      - {given: {named_soil: unstated}, expect: false}

  layers.only_sounds_soft:
    title: {ja: 土質の指定がなく、名称が軟弱な土を思わせること, en: "No soil is stated, and its name sounds soft"}
    source: 入力内容の点検
    value: stated_soil == 'unstated' and (names_soft_soil or mentions(layer_name, soft_words))
    examples:
      - {given: {stated_soil: unstated, named_soil: unstated, layer_name: 軟弱層}, expect: true}
      - {given: {stated_soil: unstated, named_soil: sand, layer_name: 細砂}, expect: false}
      - {given: {stated_soil: sand, layer_name: 軟弱層}, expect: false}

  layers.is_stressed:
    title: {ja: 応力が変化する層であること, en: The layer's stress changes}
    source: 入力内容の点検
    # Pore pressures say nothing beyond the depths that were measured, so with them every layer counts.
    value: has_pore_pressures or found(stress_change >= least_stress)
    examples:
      - {given: {has_pore_pressures: false, stress_change: 0.1}, expect: true}
      - {given: {has_pore_pressures: false, stress_change: 0.099}, expect: false}
      - {given: {has_pore_pressures: false}, expect: false}
      - {given: {has_pore_pressures: true}, expect: true}
