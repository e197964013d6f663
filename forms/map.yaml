# The district maps. Each `_bounds` lists where a colour changes: rising, and five at most.
# They are for display only, and decide nothing.
title: 地区の被害状況図
sections: [ground_settlement_mm, mean_tilt_per_mille, absolute_mm, below_road, grade]
text:
  ground_settlement_mm: 宅地地盤の平均沈下マップ
  ground_settlement_mm_legend: 地盤の沈下量（mm）
  ground_settlement_mm_bounds: 50 100 200 300
  mean_tilt_per_mille: 建物の平均傾斜マップ
  mean_tilt_per_mille_legend: 平均傾斜（1000分の1）
  mean_tilt_per_mille_bounds: 3 6 10 20
  absolute_mm: 建物の平均沈下マップ
  absolute_mm_legend: 建物の絶対沈下量（mm）
  absolute_mm_bounds: 50 100 200 300
  below_road: 路面より低い宅地マップ
  below_road_legend: 宅地と路面の高さ
  below_road_no: 路面より低くない
  below_road_yes: 路面より低い
  grade: 住家の被害程度マップ
  grade_legend: 被害の程度
  grade_missing: 未調査・未確定
  lowest: "{high}未満"
  between: "{low}以上 {high}未満"
  highest: "{low}以上"
  count: "{count:,}件"
  legend: 凡例　{title}　計{count:,}件
  empty: この図に表示する記録はありません
  north: 北
  latitude: 北緯{degrees}°
  longitude: 東経{degrees}°
  period: 判定日 {first}～{last}
  note: 経緯度は日本測地系2011（JGD2011）によります。縮尺は図の中央の緯度における値です。点が重なる箇所は、程度の大きいものを上に描いています。
  note_bounds: 色の区分は表示のためのものであり、認定の基準ではありません。
  note_unlocated: 位置の記載がない{count:,}件は表示していません。
  note_replaced: 再調査により差し替えられた{count:,}件は表示していません。
  note_refused: 読み込めなかったファイル{count:,}件は反映していません。
