pack: liquefaction-layers
edition: undated
title: {ja: 液状化判定の対象層, en: Layers assessed for liquefaction}
source: 国土交通省の市街地液状化対策に関するガイダンス 資料編
confirmed_in_force: null
provenance:
  ja: 参照した写しには図がなく、版の記載もない。
  en: Our copy lacks the figures and names no edition.

terms:
  {clay: 粘土, silt: シルト, peat: 腐植土, sand: 砂, gravel: 礫, fill: 盛土・埋土, rock: 岩, unnamed: 不明}

inputs:
  bottom: {type: number, title: {ja: 地層の下端（m）, en: Bottom of the profile (m)}}
  has_house: {type: boolean, title: {ja: 建物の記載の有無, en: A house is given}}
  slices.present: {type: boolean, title: {ja: 現況の水位であること, en: At the present water table}}
  slices.saturated: {type: boolean, title: {ja: 地下水位以深であること, en: Below the water table}}
  slices.borrowed: {type: boolean, title: {ja: 試験値がない区間であること, en: It has no test of its own}}
  slices.thickness: {type: number, title: {ja: 厚さ（m）, en: Thickness (m)}}
  slices.soil: {options: [clay, silt, peat, sand, gravel, fill, rock, unnamed], title: {ja: 土質, en: Soil}}
  slices.deposit: {terms: {fill: 埋立・盛土, alluvial: 沖積層, aged_alluvial: 400年以上経た沖積層, diluvial: 洪積層}, options: [fill, alluvial, aged_alluvial, diluvial], title: {ja: 堆積年代, en: Age of the deposit}}
  slices.tested_fines: {type: number, title: {ja: 細粒分含有率の試験値（%）, en: Tested fines content (%)}}
  slices.clay_percent: {type: number, title: {ja: 粘土分含有率（%）, en: Clay content (%)}}
  slices.plasticity_index: {type: number, title: {ja: 塑性指数, en: Plasticity index}}
  slices.engineers_choice: {type: boolean, title: {ja: 技術者による対象の指定, en: The engineer's choice}}

parameters:
  deepest: {value: 20, min: 1, max: 20, unit: m, source: ガイダンス資料編4-2(1), title: {ja: 判定する深さ, en: Depth assessed}}
  most_fines: {value: 35, unit: "%", source: ガイダンス資料編4-2(1), title: {ja: 細粒分含有率の上限, en: Highest fines content}}
  most_clay: {value: 10, unit: "%", source: ガイダンス資料編4-2(1), title: {ja: 粘土分含有率の上限, en: Highest clay content}}
  most_plasticity: {value: 15, source: ガイダンス資料編4-2(1), title: {ja: 塑性指数の上限, en: Highest plasticity index}}
  aged_factor: {value: 1.4, min: 1, max: 3, source: ガイダンス資料編4-8 4, title: {ja: 年代効果の係数, en: Age factor}}
  widest_slice: {value: 2, unit: m, source: 入力の点検の目安（基準値ではない）, title: {ja: 1試験が代表する厚さの目安, en: Thickness that one test may stand for}}
  low_plasticity_anywhere:
    title: {ja: 低塑性の細粒土, en: Fine soils of low plasticity}
    value: true
    source: ガイダンス資料編4-2(1)、4-8 3
    reading:
      ja: 粘土分10%以下又は塑性指数15以下の層を、4-2は埋立・盛土に限り、4-8は限らずに対象とする。4-8によることとし、一方の試験値だけがあるときはその値で判断する。
      en: Guidance 4-2 assesses such soils only in fill, and 4-8 anywhere. We follow 4-8. Where only one of the clay content and plasticity index was tested, that one decides.
  untested_is_low:
    title: {ja: 塑性の試験値がない細粒土, en: Fine soils of untested plasticity}
    value: true
    source: ガイダンス資料編4-2(1)、4-8 3
    reading:
      ja: 粘土分含有率も塑性指数も試験値がない細粒土は、粘土及び腐植土を除き、安全側に、低塑性と仮定して対象とする。
      en: A fine soil with neither a clay content nor a plasticity index is assumed to be of low plasticity and is assessed, which errs on the safe side. Clay and peat are not.
  coarse_fines:
    title: {ja: 細粒分含有率の仮定（砂・礫・盛土）, en: "Assumed fines of sand, gravel and fill"}
    value: 5
    max: 100
    unit: "%"
    source: ガイダンス資料編4-2(2)
    reading:
      ja: 試験値がない砂、礫及び盛土は、安全側に、細粒分による割増しのない5%と仮定する。
      en: Untested sand, gravel and fill are assumed to have 5% fines, which adds nothing to N and errs on the safe side.
  fine_fines:
    title: {ja: 細粒分含有率の仮定（粘土・シルト）, en: Assumed fines of clay and silt}
    value: 50
    max: 100
    unit: "%"
    source: ガイダンス資料編4-2(1)
    reading:
      ja: 試験値がない粘土、シルト及び腐植土は、細粒土の下限である50%と仮定する。
      en: Untested clay, silt and peat are assumed to have 50% fines, the least that a fine soil has.
  modulus_per_blow:
    title: {ja: 変形係数とポアソン比の仮定, en: Assumed stiffness}
    value: 2800
    min: 1
    unit: kPa
    source: ガイダンス資料編5-7 表-1
    reading:
      ja: 入力のない層は、試算例に合わせ、変形係数をN値（1未満は1）の2,800倍、ポアソン比を0.35とする。
      en: As in the guidance's example, a layer without its own values has a modulus of 2,800 N kPa (N at least 1) and a Poisson's ratio of 0.35.
  poisson: {value: 0.35, max: 1/2, source: ガイダンス資料編5-7 表-1, title: {ja: ポアソン比の仮定, en: Assumed Poisson's ratio}}

rules:
  slices.fines:
    title: {ja: 細粒分含有率, en: Fines content}
    source: ガイダンス資料編4-2(1)
    unit: "%"
    table:
      columns: [known(tested_fines), soil]
      rows:
        - [true, any, tested_fines]
        - [false, [sand, gravel, fill, unnamed], coarse_fines]
        - [false, [clay, silt, peat], fine_fines]
        - [false, rock, none]

  slices.plasticity_untested:
    title: {ja: 塑性が不明であること, en: Its plasticity is unknown}
    source: ガイダンス資料編4-2(1)
    value: soil not in ['clay', 'peat'] and not known(clay_percent) and not known(plasticity_index)

  slices.cohesive:
    title: {ja: 粘性土であること, en: The soil is cohesive}
    source: ガイダンス資料編4-2(1)、4-8 3
    when: fines > most_fines if applies(fines) else false
    value: >
      not ((low_plasticity_anywhere or deposit == 'fill')
      and (untested_is_low if plasticity_untested else found(clay_percent <= most_clay or plasticity_index <= most_plasticity)))
    otherwise: false

  slices.assessed:
    title: {ja: 判定の対象であること, en: The slice is assessed}
    source: ガイダンス資料編4-2(1)、4-8 3
    value: >
      saturated and applies(fines)
      and (engineers_choice if known(engineers_choice) else deposit != 'diluvial' and soil != 'rock' and not cohesive)
    examples:
      - {given: {saturated: true, soil: sand, deposit: alluvial, tested_fines: 35}, expect: true}
      - {given: {saturated: true, soil: silt, deposit: alluvial, tested_fines: 60, plasticity_index: 15}, expect: true}
      - {given: {saturated: true, soil: silt, deposit: alluvial, tested_fines: 60, plasticity_index: 16}, expect: false}
      - {given: {saturated: true, soil: sand, deposit: diluvial}, expect: false}

  slices.age_factor:
    title: {ja: 年代効果, en: Age factor}
    source: ガイダンス資料編4-8 4・6
    value: aged_factor if deposit == 'aged_alluvial' else 1

  assumed_stiffness: {title: {ja: N値あたりの変形係数, en: Modulus per blow}, source: ガイダンス資料編5-7, when: has_house, value: modulus_per_blow, readings: [poisson]}

  slices.fines_assumed:
    title: {ja: 細粒分含有率の試験値がないため、土質名から仮定しました。, en: "The fines content is assumed from the soil's name, as none was tested."}
    source: ガイダンス資料編4-2(2)
    value: present and saturated and applies(fines) and deposit != 'diluvial' and not known(tested_fines)
    alert: note

  slices.plasticity_missing:
    title:
      ja: 細粒分が多い層ですが、粘土分含有率と塑性指数の試験値がないため、判定の対象とするかどうかは仮定によります。
      en: This fine soil has no clay content or plasticity index, so whether it is assessed rests on an assumption.
    source: ガイダンス資料編4-2(1)
    value: >
      present and saturated and plasticity_untested and deposit != 'diluvial' and not known(engineers_choice)
      and (fines > most_fines if applies(fines) else false)
    alert: note

  slices.n_borrowed:
    title: {ja: この区間には試験がないため、同じ層又は隣り合う同じ土質の層に試験があれば、そのN値を用いました。, en: "This stretch has no test, so it takes the N of its layer or of a like neighbour, if there is one."}
    source: ガイダンス資料編4-2(2)
    value: present and saturated and borrowed
    alert: note

  slices.sparse:
    title: {ja: 1つの試験で2mを超える厚さを代表しています。, en: One test stands for more than 2 m here.}
    source: ガイダンス資料編4-3(1)
    value: present and assessed and thickness > widest_slice
    alert: note

  shallow_profile:
    title: {ja: 地層の入力が判定する深さ（20m）に達していません。それより深い部分は含まれていません。, en: The profile ends above 20 m. Nothing below it is included.}
    source: ガイダンス資料編4-2(1)
    value: bottom < deepest
    alert: note
