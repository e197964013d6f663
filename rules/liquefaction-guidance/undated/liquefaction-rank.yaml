pack: liquefaction-rank
edition: undated
title: {ja: 宅地の液状化被害の可能性, en: Likelihood of liquefaction damage to a lot}
source: 宅地の液状化被害可能性判定に係る技術指針（平成25年）及び国土交通省の市街地液状化対策に関するガイダンス資料編
confirmed_in_force: null
provenance:
  ja: 指針の判定図は参照できていない。H1とPLの境界は公開された実装で確認した。
  en: We have not seen the guideline's chart. The H1 and PL bounds agree with an open implementation (yuda-lyu/w-geo).

terms:
  {present: 現況, lowered: 水位低下後, A: 顕著な被害の可能性が低い, B1: 顕著な被害の可能性が比較的低い, B2: 顕著な被害の可能性が比較的低い,
   B3: 顕著な被害の可能性が比較的低い, C: 顕著な被害の可能性が高い}

inputs:
  magnitude: {type: number, title: {ja: マグニチュード, en: Magnitude}}
  acceleration: {type: number, title: {ja: 地表面加速度（gal）, en: Surface acceleration (gal)}}
  has_house: {type: boolean, title: {ja: 建物の記載の有無, en: A house is given}}
  corner_settlement: {type: number, title: {ja: 液状化による隅角部の沈下量（mm）, en: Settlement of a corner by liquefaction (mm)}}
  from_log: {type: boolean, title: {ja: 柱状図によること, en: The layers are a log's}}
  ends_in_rock: {type: boolean, title: {ja: 最下層が岩であること, en: It ends in rock}}
  crust_below: {type: number, min: 0, unit: m, field: boring, title: {ja: 柱状図の下端より深い地盤, en: The ground below the end of the log}}
  scenarios.scenario: {options: [present, lowered], title: {ja: 水位の条件, en: Water table}}
  slices.scenario: {options: [present, lowered], title: {ja: 水位の条件, en: Water table}}
  slices.top: {type: number, title: {ja: 上端（m）, en: Top (m)}}
  slices.bottom: {type: number, title: {ja: 下端（m）, en: Bottom (m)}}
  slices.n: {type: number, min: 0, field: spt, title: {ja: N値, en: N}}
  slices.saturated: {type: boolean, title: {ja: 地下水位以深であること, en: Below the water table}}
  slices.assessed: {type: boolean, title: {ja: 判定の対象であること, en: Assessed}}
  slices.cohesive: {type: boolean, title: {ja: 粘性土であること, en: Cohesive}}
  slices.fl: {type: number, min: 0, field: spt, title: {ja: 液状化安全率FL, en: FL}}
  slices.strain_percent: {type: number, min: 0, field: spt, title: {ja: 繰返しせん断ひずみ（%）, en: Cyclic shear strain (%)}}

parameters:
  thick_crust: {value: 5, unit: m, source: 技術指針 判定図, title: {ja: Aとなる非液状化層厚, en: Crust for rank A}}
  thin_crust: {value: 3, unit: m, source: 技術指針 判定図, title: {ja: B1・B2となる非液状化層厚, en: Crust for ranks B1 and B2}}
  pl_limit: {value: 5, source: 技術指針 判定図, title: {ja: PL値の境界, en: Limit of PL}}
  design_magnitude: {value: 7.5, source: ガイダンス資料編4-8 6, title: {ja: 指針が想定するマグニチュード, en: The guideline's magnitude}}
  design_acceleration: {value: 200, unit: gal, source: ガイダンス資料編4-8 6, title: {ja: 指針が想定する加速度, en: The guideline's acceleration}}
  dcy_limit:
    title: {ja: Dcyの境界, en: Limit of Dcy}
    value: 5
    unit: cm
    source: ガイダンス資料編5-3
    reading:
      ja: H1-Dcy法の判定図は確認できていないため、5cmを境にH1-PL法と同じ区分とする。
      en: The H1–Dcy chart is not confirmed. It is taken to split at 5 cm as the H1–PL chart does.
  firm_clay:
    title: {ja: 非液状化層厚H1, en: The crust H1}
    value: 2
    source: 技術指針
    reading:
      ja: H1は、地下水位より浅い層、FLが1を超える層、N値が2を超える粘性土層及びその他の判定対象外の層が、地表から連続する深さとする。
      en: H1 is the depth of the unbroken crust that is above the water table, has FL over 1, is clay with N over 2, or is otherwise not assessed.
  rock_to:
    title: {ja: 岩で終わる短い柱状図, en: "A short log that ends in rock"}
    value: 20
    unit: m
    min: 5
    source: 技術指針
    reading:
      ja: 5m以内で岩に達して終わる柱状図は、その岩が判定する深さ（20m）まで続くものとする。岩に達していないときは、区分を未確定とする。
      en: "A log that ends in rock within 5 m is taken to stay in it down to 20 m. One that ends in soil leaves the rank open."
  chart_fits:
    title: {ja: 図表の近似, en: Fitted charts}
    value: true
    fixed: true
    source: ガイダンス資料編4-2 図-1・図-2、4-3 図-1
    reading:
      ja: ΔNf、液状化抵抗比及びγcyは、原典の図ではなく、公開された実装の近似式・読取値による。γcyは読み方により2倍程度異なることがある。
      en: ΔNf, the resistance and γcy come from fits and readings in open implementations, not from the books. Readings of γcy can differ by a factor of two.
  tilt_per_millimetre:
    title: {ja: めり込み沈下量と傾斜, en: Tilt from penetration}
    value: 0.13
    source: ガイダンス資料編5-6 式(1)
    reading:
      ja: 平均めり込み沈下量は、液状化による隅角部の弾性沈下の増分とする。傾斜は住宅密集地区の式により、散在地区では過大となる。
      en: Mean penetration is the added elastic settlement of a corner. Tilt uses the formula for dense districts, which overstates it elsewhere.

rules:
  slices.liquefies:
    title: {ja: 液状化すること, en: It liquefies}
    source: ガイダンス資料編4-2(2)
    when: assessed
    value: fl < 1
    otherwise: false
    readings: [chart_fits]

  slices.pl_part:
    title: {ja: PL値への寄与, en: Part of PL}
    source: 技術指針 液状化指標値
    when: liquefies
    value: (1 - fl) * (10 - (top + bottom) / 4) * (bottom - top)
    otherwise: 0

  slices.displacement:
    title: {ja: 変位への寄与（cm）, en: Part of Dcy (cm)}
    source: ガイダンス資料編4-3(1)
    when: liquefies
    value: strain_percent * (bottom - top)
    otherwise: 0

  slices.crust:
    title: {ja: 非液状化層であること, en: It can be part of the crust}
    source: 技術指針
    value: fl > 1 if assessed else not (saturated and cohesive) or n > firm_clay

  scenarios.pl:
    title: {ja: 液状化指標値PL, en: PL}
    source: 技術指針 液状化指標値
    value: truncate(100 * sum(each.pl_part for each in slices if each.scenario == scenario)) / 100

  scenarios.dcy_cm:
    title: {ja: 地表変位量Dcy, en: Dcy}
    source: ガイダンス資料編4-3(1)
    unit: cm
    value: truncate(100 * sum(each.displacement for each in slices if each.scenario == scenario)) / 100

  profile_end: {title: {ja: 判定した範囲の下端, en: End of the profile}, source: 技術指針, unit: m, value: max(each.bottom for each in slices)}

  unseen_crust:
    title: {ja: 柱状図の下端より深い非液状化層, en: Crust below the end of the log}
    source: 技術指針
    unit: m
    table:
      columns: [from_log and profile_end <= thick_crust, ends_in_rock]
      rows:
        - [false, any, 0]
        - [true, true, rock_to - profile_end]
        - [true, false, crust_below]

  scenarios.h1_m:
    title: {ja: 非液状化層厚H1, en: H1}
    source: 技術指針
    unit: m
    value: >
      min(each.top for each in slices if each.scenario == scenario and not each.crust)
      if any(not each.crust for each in slices if each.scenario == scenario)
      else profile_end + unseen_crust

  scenarios.degree:
    title: {ja: 液状化の程度, en: Degree of liquefaction}
    source: ガイダンス資料編4-3 表-1
    table:
      columns: [dcy_cm]
      rows:
        - ["<= 0", "'なし'"]
        - ["> 0 and <= 5", "'軽微'"]
        - ["> 5 and <= 10", "'小'"]
        - ["> 10 and <= 20", "'中'"]
        - ["> 20 and <= 40", "'大'"]
        - ["> 40", "'甚大'"]
    examples:
      - {given: {dcy_cm: 23}, expect: 大}

  scenarios.rank_by_pl:
    title: {ja: H1-PL法による判定, en: Rank by PL}
    source: 技術指針 判定図
    table:
      columns: [h1_m, pl < pl_limit]
      rows: &ranks
        - ["> thick_crust", any, "'A'"]
        - ["> thin_crust and <= thick_crust", true, "'B1'"]
        - ["> thin_crust and <= thick_crust", false, "'B2'"]
        - ["<= thin_crust", true, "'B3'"]
        - ["<= thin_crust", false, "'C'"]
    terms: {A: A, B1: B1, B2: B2, B3: B3, C: C}
    examples:
      - {given: {h1_m: 5, pl: 4.99}, expect: B1}
      - {given: {h1_m: 3, pl: 5}, expect: C}

  scenarios.rank_by_dcy:
    title: {ja: H1-Dcy法による判定, en: Rank by Dcy}
    source: 技術指針 判定図
    table:
      columns: [h1_m, dcy_cm < dcy_limit]
      rows: *ranks
    terms: {A: A, B1: B1, B2: B2, B3: B3, C: C}

  penetration_mm:
    title: {ja: 平均めり込み沈下量, en: Mean penetration}
    source: ガイダンス資料編5-7
    unit: mm
    when: has_house
    value: max(0, corner_settlement)

  tilt_per_mille:
    title: {ja: 建物の傾斜の推定値, en: Estimated tilt}
    source: ガイダンス資料編5-6 式(1)
    unit: /1000
    when: has_house
    value: tilt_per_millimetre * penetration_mm
    examples:
      - {given: {has_house: true, corner_settlement: 75}, expect: 9.75}

  other_shaking:
    title:
      ja: A～Cの区分は中地震（M7.5、200gal）を想定したものです。これと異なる地震動での区分は参考値です。
      en: The ranks are meant for M7.5 and 200 gal. For other shaking they are for reference only.
    source: ガイダンス資料編4-8 6
    value: magnitude != design_magnitude or acceleration != design_acceleration
    alert: note
