title: 宅地地盤・建物の沈下測量調書

listed_as: 沈下測量
sections: [document.levels, common.queries, common.notes, common.readings, common.basis]

text:
  site: 所在地
  figure_differential_mm: 建物の不同沈下量
  figure_ground_settlement_mm: 宅地地盤の平均沈下量
  figure_penetration_mm: 平均めり込み沈下量
  figure_absolute_mm: 平均絶対沈下量
  figure_max_tilt_per_mille: 建物の傾斜（最大）
  figure_mean_tilt_per_mille: 建物の傾斜（平均）
  figure_below_road: 道路より低い箇所
  plan_caption: 平面図（右がX、上がY）。数字は測点の番号と、基礎天端の最高点との差（mm）。破線は傾斜を求めた辺と対角線
  readings_text: 高さは、基準点の読み（{benchmark}mm）から各点の読みを引いた値です。道路の読み {roads}、震災前の基礎高 {height}。{before}
  ground_assumed: 震災前の地盤高は不明のため、最も高い測点の地盤高と仮定し、最も低い測点との差の1/2を地盤の平均沈下量としました。
  ground_known: 震災前の地盤高は {level}mm です。
  spans: 傾斜
  missing: 不足している調査値

tables:
  corners:
    [[測点, 0.8, center], [X（m）, 1, right], [Y（m）, 1, right], [基礎の読み（mm）, 1.8, right], [基礎天端高（mm）, 1.8, right], [地盤の読み（mm）, 1.8, right], [地盤高（mm）, 1.6, right]]
  spans: [[区間, 1, center], [距離（m）, 1, right], [高低差（mm）, 1, right], [勾配（/1000）, 1, right]]
