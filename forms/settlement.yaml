title: 圧密沈下計算書

listed_as: 圧密沈下の計算
sections:
  - document.summary
  - document.amounts
  - document.time
  - document.allowable
  - common.queries
  - common.notes
  - common.readings
  - common.basis

text:
  not_calculable: 沈下量は求められません
  not_calculable_detail: 応力が変化する粘性土又は腐植土に、圧密の定数がありません
  in_all: 沈下量の合計　{settlement}mm
  in_all_detail: うち圧密沈下　{final}mm
  secondary_mm: 二次圧密（別掲）
  other_days: その他の時点の圧密沈下量
  on_day: "{days}日後　{settlement}mm"
  ground_loss: 掘削による沈下量
  ground_loss_text: "{mm}mm（予測の幅 {low}～{high}mm）"
  final: 最終圧密沈下量　{settlement}mm
  final_if_lasting: 水位が戻らない場合の最終圧密沈下量　{settlement}mm
  at_time: "{days}日後　{settlement}mm（圧密度 {degree}%）"
  site: 地点
  change: 工事による変化
  distance: 工事からの距離
  peak_mm: 最大の圧密沈下量
  immediate_mm: 即時沈下量（別途）
  rebound_mm: 圧密後の水位回復による戻り
  residual_mm: 水位回復後に残る沈下量
  survey_radius: 事前調査の範囲
  within_metres: 工事から{distance}m以内
  amounts: 沈下量の計算
  clay: "{name}　{settlement}mm"
  one_sublayer: 層の中央（深さ{depth}m）の応力で計算します。p0は有効土被り圧、p1は変化後の有効応力（kPa）、Hは層厚（m）です。
  first_sublayer: 層を{count}等分し、それぞれの中央の応力で計算します。式は最上部（深さ{depth}m）のものです。p0は有効土被り圧、p1は変化後の有効応力（kPa）、Hは厚さ（m）です。
  some_sublayers: 表には{every}層ごとの値を示します。全層の値は記録にあります。
  formula_cc: "S＝Cc／(1＋e0)×H×log10(p1／p0)\n　＝{cc}／(1＋{e0})×{h}×log10({p1}／{p0})＝{s}m"
  formula_recompression: "S＝Cs／(1＋e0)×H×log10(p1／p0)\n　＝{cs}／(1＋{e0})×{h}×log10({p1}／{p0})＝{s}m"
  formula_crossing: "S＝H／(1＋e0)×［Cs×log10(pc／p0)＋Cc×log10(p1／pc)］\n　＝{h}／(1＋{e0})×［{cs}×log10({pc}／{p0})＋{cc}×log10({p1}／{pc})］＝{s}m"
  formula_mv: "S＝mv×(p1－p0)×H\n　＝{mv}×{dp}×{h}＝{s}m"
  formula_curve: "S＝(e(p0)－e(p1))／(1＋e(p0))×H　（p0＝{p0}、p1＝{p1}でe-log p曲線を読む）\n　＝{strain}×{h}＝{s}m"
  time: 沈下の時間経過
  time_factor: "{name}　Tv＝Cv×t／H′²＝{cv}×{days}／{path}²＝{tv}"
  by_series: "{name}　Cv＝{cv}m²/日、排水距離H′＝{path}m"
  by_solver: "{name}　Cv＝{cv}m²/日（数値解）"
  series: 単一の層に一度に載荷するときは、テルツァーギの級数解で圧密度を求めます。接する粘性土層、片面排水で深さにより異なる荷重、時間とともに変わる荷重及び水位の回復は、一次元圧密方程式を数値的に解きます。
  final_line: 最終沈下量
  zone: 距離と沈下量（要領第2条）
  zone_caption: 変化が続いた場合の最終沈下量と、建物の事前調査を行う範囲の目安
  allowable: 許容沈下量との比較
  allowable_lead: 最大の圧密沈下量{total}mm、相対沈下量{relative}mmについて比べます。

tables:
  sublayers: [[No., 1, center], [深さ（m）, 2, right], [p0（kPa）, 2, right], [p1－p0（kPa）, 2, right], [沈下量（mm）, 2, right]]
  allowable:
    [[構造（基礎）, 5], [相対・標準（mm）, 2, right], [相対・最大（mm）, 2, right], [総沈下量（mm）, 2, right], [判定, 2.2, center]]
