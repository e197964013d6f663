pack: site-levels
edition: undated
title: {ja: 宅地地盤と建物の沈下量・傾斜, en: Settlement and tilt from levels}
source: 国土交通省の市街地液状化対策に関するガイダンス 資料編
confirmed_in_force: null
provenance:
  ja: 参照した写しには図がなく、版の記載もない。
  en: Our copy lacks the figures and names no edition.

inputs:
  benchmark: {type: number, field: benchmark_reading_mm, title: {ja: 基準点の読み（mm）, en: Benchmark reading (mm)}}
  foundation_height_before: {type: number, min: 0, field: foundation_height_before_cm, title: {ja: 震災前の基礎高（cm）, en: Foundation height before (cm)}}
  ground_before: {type: number, field: ground_level_before_mm, title: {ja: 震災前の地盤高（mm）, en: Ground level before (mm)}}
  road_reading: {type: number, field: road_readings_mm, title: {ja: 道路の読み（最も高い点、mm）, en: "Road reading, at the highest point given (mm)"}}
  points_chosen_for_us: {type: boolean, title: {ja: 傾斜に用いる4点の指定がないこと, en: The four points for the tilt are not marked}}
  corners.foundation_reading_mm: {type: number, title: {ja: 基礎天端の読み（mm）, en: Foundation reading (mm)}}
  corners.ground_reading_mm: {type: number, field: corners.*.ground_reading_mm, title: {ja: 地盤の読み（mm）, en: Ground reading (mm)}}
  spans.rise: {type: number, title: {ja: 高低差（mm）, en: Difference in height (mm)}}
  spans.length: {type: number, title: {ja: 距離（m）, en: Distance (m)}}

parameters:
  widest_four:
    title: {ja: 5点以上から4点を選ぶ方法, en: Choosing four of five or more points}
    value: true
    fixed: true
    source: ガイダンス資料編3-2 5(1)a
    reading:
      ja: 最高点と最低点を含み「バランスをとる」4点は、指定がなければ、囲む面積が最大となる4点とする。
      en: Unless they are marked, the "balanced" four points with the highest and lowest are those that enclose the largest area.
  from_mean_ground:
    title: {ja: 震災前の地盤高が明確な場合, en: A known earlier ground level}
    value: true
    fixed: true
    source: ガイダンス資料編3-2
    reading:
      ja: 震災前の地盤高が明確なときは、震災後の平均地盤高との差を宅地地盤の平均沈下量とする。負の値は隆起を表す。
      en: Where the earlier ground level is known, the ground's settlement is that level less the mean level now. A negative value is heave.
  least_reading:
    title: {ja: 標尺の読みの最小の目安, en: Least likely staff reading}
    value: 10
    unit: mm
    source: 入力の点検の目安
    reading:
      ja: 基礎天端の読みがどれも10mmに満たず、1mm未満の端数があるときは、mで入力した疑いがあるものとする。
      en: Foundation readings that are all under 10 mm, with fractions of a millimetre, were probably typed in metres.

rules:
  corners.foundation: {title: {ja: 基礎天端高, en: Foundation level}, source: ガイダンス資料編3-2 5(1)a, unit: mm, value: benchmark - foundation_reading_mm}
  corners.ground: {title: {ja: 地盤高, en: Ground level}, source: ガイダンス資料編3-2 5(1)d, unit: mm, value: benchmark - ground_reading_mm}

  mean_foundation:
    title: {ja: 平均基礎天端高, en: Mean foundation level}
    source: ガイダンス資料編3-2 5(1)f
    unit: mm
    value: sum(each.foundation for each in corners) / count(known(each.foundation) for each in corners)

  mean_ground:
    title: {ja: 震災後の平均地盤高, en: Mean ground level}
    source: ガイダンス資料編3-2 5(1)d'
    unit: mm
    value: sum(each.ground for each in corners) / count(known(each.foundation) for each in corners)

  differential_mm:
    title: {ja: 建物の不同沈下量, en: Differential settlement}
    source: ガイダンス資料編3-2 5(1)c
    unit: mm
    value: (max(each.foundation for each in corners) - min(each.foundation for each in corners)) / 2
    examples:
      - {given: {corners: [{foundation: 742}, {foundation: 720}, {foundation: 710}, {foundation: 687}]}, expect: 27.5}

  ground_settlement_mm:
    title: {ja: 宅地地盤の平均沈下量, en: Mean settlement of the ground}
    source: ガイダンス資料編3-2 5(1)e"
    unit: mm
    value: >
      ground_before - mean_ground if known(ground_before)
      else (max(each.ground for each in corners) - min(each.ground for each in corners)) / 2

  penetration_mm:
    title: {ja: 建物の平均めり込み沈下量, en: Mean penetration of the building}
    source: ガイダンス資料編3-2 5(1)f
    unit: mm
    value: max(0, mean_ground + foundation_height_before * 10 - mean_foundation)
    examples:
      - {given: {mean_ground: 762.5, foundation_height_before: 50, mean_foundation: 1225}, expect: 37.5}
      - {given: {mean_ground: 762.5, foundation_height_before: 45, mean_foundation: 1225}, expect: 0}

  absolute_mm:
    title: {ja: 建物の平均絶対沈下量, en: Mean absolute settlement of the building}
    source: ガイダンス資料編3-2 5(1)g
    unit: mm
    value: ground_settlement_mm + penetration_mm

  spans.tilt: {title: {ja: 勾配, en: Slope}, source: ガイダンス資料編3-2 5(1)j, unit: /1000, value: abs(rise) / length}
  max_tilt_per_mille: {title: {ja: 建物の最大傾斜, en: Largest tilt}, source: ガイダンス資料編3-2 5(1)k, unit: /1000, value: max(each.tilt for each in spans)}
  mean_tilt_per_mille:
    title: {ja: 建物の平均傾斜, en: Mean tilt}
    source: ガイダンス資料編3-2 5(2)k'
    unit: /1000
    # Cut to nine places: six exact slopes add up to a fraction too long for a record.
    value: sum(truncate(each.tilt * 1000000000) for each in spans) / 1000000000 / count(known(each.tilt) for each in spans)
    says:
      - ja: 建物の平均傾斜は、各測点間の勾配を平均した{value}です。
        en: The mean tilt is that of all the spans, {value}.

  earlier_level: {title: {ja: 震災前の地盤高を用いたこと, en: The earlier ground level was used}, source: ガイダンス資料編3-2, when: known(ground_before), value: from_mean_ground}
  four_points: {title: {ja: 4点を面積で選んだこと, en: The four points were chosen by area}, source: ガイダンス資料編3-2 5(1)a, when: points_chosen_for_us, value: widest_four}

  below_road:
    title: {ja: 道路より低い箇所があること, en: Part of the lot is below the road}
    source: ガイダンス資料編3-2 5(1)道路
    value: any(road_reading < each.ground_reading_mm for each in corners)

  readings_in_metres:
    title:
      ja: 標尺の読みが小さすぎます。mではなくmmで入力してください。
      en: The staff readings are too small. They are in mm, not metres.
    source: ガイダンス資料編3-2
    value: >
      all(abs(each.foundation_reading_mm) < least_reading for each in corners) and
      any(truncate(each.foundation_reading_mm) != each.foundation_reading_mm for each in corners)
    alert: query
    field: "corners"

  benchmark_in_metres:
    title:
      ja: 基準点の読みが小さすぎます。mではなくmmで入力してください。
      en: The benchmark reading is too small. It is in mm, not metres.
    source: ガイダンス資料編3-2
    value: abs(benchmark) < least_reading and truncate(benchmark) != benchmark and not readings_in_metres
    alert: query
    field: "benchmark_reading_mm"
