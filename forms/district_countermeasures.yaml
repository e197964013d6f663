title: 地区の液状化対策検討書

listed_as: 地区の液状化対策の検討
sections:
  - document.summary
  - document.present
  - document.lowered
  - document.drains
  - document.walls
  - document.schemes
  - common.queries
  - common.notes
  - common.readings
  - common.basis

text:
  present_met: 現況のまま、全地点で{aim}の条件を満たします
  present_not_met: 全地点で{aim}の条件を満たす地下水位は、求められません
  present_open: 調査値が不足しているため、判定できません
  lowered_met: 地下水位をGL－{level}mとすると、全地点で{aim}の条件を満たします
  lowered_not_met: 地下水位をGL－{level}mとしても、{aim}の条件を満たさない地点があります
  lowered_open: 調査値が不足しているため、地下水位をGL－{level}mとした効果は判定できません
  advises: この検討は参考であり、対策は専門家の意見を踏まえて決定します
  figure_rank: 非液状化層厚又は地表変位量
  district: 地区
  shaking: 想定する地震動
  shaking_text: マグニチュード{magnitude}、地表面加速度{gal}gal
  method: 方法
  undetermined: 未確定
  meets_true: 満たす
  meets_false: 満たさない
  within_true: 範囲内
  within_false: 超える
  open_cut_true: 開削工法で敷設できる深さです
  open_cut_false: 開削工法で敷設できる深さを超えるため、推進工法等の検討が必要です
  present_state: 現況及び必要な地下水位
  not_needed: 低下不要
  aims: 目標水準は、非液状化層厚H1が{crust}m以上で、かつ、地表変位量Dcyが{dcy}cm未満であることです。軽減策は、H1だけを確保します。必要な水位の「―」は、GL－{deepest}mまで下げても満たさないか、調査値が不足していることを示します。
  lowered_state: 地下水位を下げた後
  allowed: 建物の許容値
  allowed_text: "{shaking}について、傾斜{tilt}/1000、めり込み沈下量{penetration}mm"
  ground_tilt: 圧密による地盤の傾斜
  ground_tilt_text: 地点間の最大 {tilt}/1000（目安{limit}/1000に対して{verdict}）
  no_ground_tilt: 2地点以上の座標と、全地点の圧密沈下量がそろわないため、求めていません
  laying: 排水管の敷設
  drains: 排水管
  infiltration: 浸透率
  discharge: 排水量
  discharge_text: 年間{year}m³（1日{day}m³、1時間{hour}m³）
  pits: 排水ピットの分担
  spacing: 管の間隔
  spacing_text: "{spacing}m以下（管の中間の水位の上昇を{rise}mまでとする場合）。管は、計画する水位よりこの上昇分だけ深く敷設します"
  no_spacing: 管の中間の水位の上昇が{rise}mとなる間隔は、求められません
  rise: 計画する間隔での上昇
  rise_text: 間隔{spacing}mのとき{rise}m
  walls: 格子状改良
  strength: 改良体の一軸圧縮強さ
  shear_modulus: 初期せん断剛性
  walled_state: 格子状改良後の判定
  walled_remark: 別に行った地震応答解析による格子内のせん断応力から求めています。その解析の当否は確認していません。
  schemes: 事業・制度の要件
  route_small_improvement: 現地での再建、公営住宅の整備
  route_group_relocation: 集団移転
  route_redevelopment: 建物の共同化
  route_public_housing: 公営住宅の整備
  route_liquefaction_works: 現地での再建、公営住宅の整備
  route_cadastral_survey: 境界の復元
  route_loans: 現地での再建
  schemes_remark: ガイダンス作成時の主な要件との比較であり、採択の可否を示すものではありません。「原則」又は「概ね」とされる要件も、数値どおりに比べています。

tables:
  present:
    [[地点, 2], [H1（m）, 1.5, right], [Dcy（cm）, 1.7, right], [目標水準, 1.8, center], [軽減策, 1.8, center], [現況の水位（m）, 1.8, right], ["目標水準に\n必要な水位（m）", 2.6, right], ["軽減策に\n必要な水位（m）", 2.6, right]]
  advice: [[地点, 2], [地質タイプ, 1.6, center], [対策の考え方, 9]]
  lowered:
    [[地点, 1.8], [H1（m）, 1.5, right], [Dcy（cm）, 1.8, right], [目標水準, 1.9, center], [軽減策, 1.9, center], [圧密沈下（mm）, 1.7, right], [めり込み（mm）, 1.7, right], ["傾斜\n（/1000）", 1.8, right], [許容値, 1.5, center]]
  walled: [[地点, 2], [H1（m）, 1.5, right], [Dcy（cm）, 1.5, right], [目標水準, 1.8, center], [軽減策, 1.8, center], [FLの最小, 1.6, right]]
  schemes: [[事業・制度, 5], [主な場面, 4], [要件, 1.6, center]]
