title: 建物の沈下計算書（三次元圧密解析）

listed_as: 建物の三次元沈下解析
sections:
  - document.summary
  - document.in_plan
  - document.in_time
  - document.forces
  - document.limits
  - common.queries
  - common.notes
  - common.readings
  - common.basis

text:
  final: 最終沈下量　中央 {centre}mm、隅角部 {corner}mm
  site: 地点
  differential: 柱位置の最大沈下差
  building: 建物
  building_text: "{spans}スパン（1スパン{span}m）、{storeys}階"
  footing_text: "{spans}スパン（1スパン{span}m）"
  weight: 建物の荷重
  no_weight: 考慮しない（既存の建物）
  frame: 架構
  frame_text: 基礎梁{foundation}m、梁{beam}m、柱{column}m
  footing_frame_text: 基礎梁{foundation}m（上部の架構は考慮しない）
  no_frame: 剛性を考慮しない
  piles: 杭
  piles_text: 長さ{length}m、径{diameter}m（中柱{inner}本、側柱{edge}本、隅柱{corner}本）
  lowering: 水位低下の広がり
  lowering_text: 工事から建物まで{distance}m、影響半径{reach}m
  plot: 解析範囲
  plot_text: "{plot}m（底面は{base}、{drainage}）、地下水位GL－{water}m"
  mesh: 要素分割
  mesh_text: 対称性を用いて{cells}要素（未知数{unknowns:,}）
  mesh_check: 分割の確認
  check_text: 未知数{unknowns:,}の分割との最終沈下量の差は{change}%
  not_checked: 比較できる分割がないため、確認していません
  in_plan: 沈下の分布
  plan_caption: 各柱位置の最終沈下量（mm）
  works_side: 　図の左が工事側
  profile_caption: 建物の中心を通る断面の最終沈下量（破線は建物の端）
  centre_axis: 建物の中心からの距離（m）
  in_time: 沈下の時間経過
  day: "{day:,}日後"
  at_once: 直後
  finally: 最終
  centre: 中央
  corner: 隅角部
  forces: 接地圧及び部材の曲げモーメント
  contact_caption: 各柱位置の最終の接地圧の増分（kPa）。杭が負担する分を含みます
  moments_remark: 沈下によって加わる曲げモーメントの、上記の各時点を通じた最大値です。杭は、柱1本の下にある杭の合計です。
  limits: この計算の限界
  limit_soil: 地盤は線形弾性体とし、降伏及び二次圧密は考慮していません。粘性土の変形係数には、応力の範囲に応じた体積圧縮係数から求めた値を用いる必要があります。
  limit_contact: 基礎の浮き上がりは考慮していません。解析範囲の側面はローラーであり、その外側に同じ建物及び工事が並ぶ状態に相当します。
  limit_water: 荷重及び水位の低下は一度に生じ、その後も続くものとしています。地下水位より浅い地盤は、直ちに排水するものとしています。
  limit_piles: 杭は線材とし、先端支持力は考慮していません。杭がある場合の結果は、要素の大きさの影響を受けます。

tables:
  strata:
    [[層, 2.4], [層厚（m）, 1.5, right], [単位体積重量（kN/m³）, 2.2, right], [変形係数（kPa）, 1.8, right], [ポアソン比, 1.8, right], ["透水係数\n（m/日）", 1.8, right], [水頭の低下（m）, 1.9, right]]
  course: [[時点, 2], [中央（mm）, 2, right], [隅角部（mm）, 2, right], [杭の分担率（%）, 2, right]]
  moments: [[基礎梁（kN・m）, 1, right], [梁（kN・m）, 1, right], [柱（kN・m）, 1, right], [杭（kN・m）, 1, right]]
