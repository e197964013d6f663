pack: district-drains
edition: undated
title: {ja: 排水管の排水量, en: Discharge of drains}
source: 国土交通省の市街地液状化対策に関するガイダンス資料編
measuring: 2
confirmed_in_force: null
provenance:
  ja: 排水量は資料編の事例の方法による。管の間隔の式は資料編になく、フーグハウトの式による。
  en: The discharge follows the guidance's examples. It has no formula for the spacing, which is Hooghoudt's.

inputs:
  area_m2: {type: number, unit: m², title: {ja: 集水面積, en: Catchment}}
  rain_mm_year: {type: number, unit: mm, title: {ja: 年間降水量, en: Rain in a year}}
  given_infiltration: {type: number, title: {ja: 浸透率の入力値, en: Infiltration as given}}
  trial_area_m2: {type: number, unit: m², title: {ja: 実験区域の面積, en: Area of the trial}}
  trial_rain_mm: {type: number, unit: mm, title: {ja: 実験期間の降水量, en: Rain in the trial}}
  trial_drained_m3: {type: number, unit: m³, title: {ja: 実験期間の排水量, en: Drained in the trial}}
  leaks: {type: boolean, title: {ja: 漏水を見込むこと, en: Leakage is counted}}
  leak_permeability_m_day: {type: number, title: {ja: 下位の層の透水係数（m/日）, en: Permeability of the layer below (m/day)}}
  leak_thickness_m: {type: number, unit: m, title: {ja: 下位の層の厚さ, en: Thickness of the layer below}}
  leak_head_m: {type: number, unit: m, title: {ja: 下位の層の上下の水頭差, en: Head across the layer below}}
  spaced: {type: boolean, title: {ja: 管の間隔を求めること, en: The spacing is asked for}}
  recharge_mm_day: {type: number, unit: mm, title: {ja: 1日当たりの浸透量, en: Recharge in a day}}
  pits.area: {type: number, unit: m², title: {ja: 受け持つ面積, en: Area served}}

parameters:
  days_in_year: {value: 365, min: 365, source: ガイダンス資料編5-8, title: {ja: 1年の日数, en: Days in a year}}
  by_hooghoudt:
    title: {ja: 排水管の間隔, en: Spacing of drains}
    value: true
    fixed: true
    source: ガイダンス資料編5-8、5-12
    reading:
      ja: 管の間隔は、一様な地盤の定常流についてのフーグハウトの式で求める。等価深さの級数は、原典では確認していない。下位の層からの漏水は、浸透量に加える。
      en: The spacing is Hooghoudt's, for steady flow in even ground. The series for the equivalent depth was not checked at its source. Leakage from below is added to the recharge.

rules:
  infiltration:
    title: {ja: 浸透率, en: Infiltration}
    source: ガイダンス資料編5-8、5-11
    value: given_infiltration if known(given_infiltration) else 1000 * trial_drained_m3 / (trial_area_m2 * trial_rain_mm)

  leakage:
    title: {ja: 1日当たりの漏水量, en: Leakage in a day}
    source: ガイダンス資料編5-12
    unit: m
    when: leaks
    value: leak_permeability_m_day * leak_head_m / leak_thickness_m
    otherwise: 0

  m3_year:
    title: {ja: 年間の排水量, en: Discharge in a year}
    source: ガイダンス資料編5-8
    unit: m³
    value: area_m2 * (infiltration * rain_mm_year / 1000 + leakage * days_in_year)
    examples:
      - {given: {area_m2: 137000, infiltration: 0.2, rain_mm_year: 1300, leaks: false}, expect: 35620}

  m3_day: {title: {ja: 1日の排水量, en: Discharge in a day}, source: ガイダンス資料編5-8, unit: m³, value: m3_year / days_in_year}
  m3_hour: {title: {ja: 1時間の排水量, en: Discharge in an hour}, source: ガイダンス資料編5-8, unit: m³, value: m3_day / 24}

  served: {title: {ja: 排水ピットが受け持つ面積の合計, en: Area that the pits serve}, source: ガイダンス資料編5-8, unit: m², value: sum(each.area for each in pits)}
  pits.share: {title: {ja: 排水ピットの分担, en: A pit's share}, source: ガイダンス資料編5-8, shown_as: percent, value: area / served}

  recharge:
    title: {ja: 管の間隔の計算に用いる1日当たりの流入量, en: Recharge for the spacing}
    source: ガイダンス資料編5-8、5-12
    unit: m
    when: spaced
    value: recharge_mm_day / 1000 + leakage if known(recharge_mm_day) else m3_day / area_m2
    readings: [by_hooghoudt]

  more_than_the_rain:
    title: {ja: 実験の排水量が降水量を超えています。区域の外からの流入が考えられます。, en: "The trial drained more than fell, so water came from outside."}
    source: ガイダンス資料編5-11
    value: infiltration > 1
    alert: note
