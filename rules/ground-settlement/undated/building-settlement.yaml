pack: building-settlement
edition: undated
title: {ja: 建物の三次元沈下解析, en: Three-dimensional settlement of a building}
source: 土屋・大築（1984）による地盤・杭・上部構造の三次元圧密解析
measuring: 2
confirmed_in_force: null
provenance:
  ja: 研究論文の方法であり、基準ではない。同論文の例題の沈下量を再現することを確認している。
  en: The method of a research paper, not a standard. It reproduces the settlements of the paper's example.

inputs:
  most: {type: number, unit: mm, title: {ja: 柱位置の最終沈下量の最大, en: Largest final settlement of a column}}
  least: {type: number, unit: mm, title: {ja: 柱位置の最終沈下量の最小, en: Smallest final settlement of a column}}
  points.settled: {type: number, unit: mm, title: {ja: 最終沈下量, en: Final settlement}}
  points.on_other_mesh: {type: number, unit: mm, title: {ja: 別の分割による最終沈下量, en: Final settlement on another mesh}}
  first_day: {type: number, title: {ja: 最も早い経過日数, en: The earliest day asked for}}
  cell_days: {type: number, title: {ja: 排水面に接する要素の圧密に要する日数, en: Days for a cell beside a drain to consolidate}}
  plot_ratio: {type: number, title: {ja: 解析範囲と建物の幅の比, en: The plot's width over the building's}}
  weighed: {type: boolean, title: {ja: 建物の荷重を与えていること, en: The building's weight is applied}}
  lowers: {type: boolean, title: {ja: 水頭の低下を与えていること, en: A head is lowered}}
  piled: {type: boolean, title: {ja: 杭があること, en: There are piles}}
  least_contact: {type: number, unit: kPa, title: {ja: 接地圧の最小, en: Smallest contact pressure}}

parameters:
  mesh_tolerance:
    title: {ja: 分割による差の目安, en: Tolerated effect of the mesh}
    value: 5
    unit: "%"
    source: 土屋・大築（1984）
    reading:
      ja: 分割を変えたときの最終沈下量の差が、大きい方の地点の沈下量の5%を超えるときは注記する。出典のある値ではない。
      en: A note is given where another mesh moves the final settlement by over 5% of the larger point's. No source gives this figure.
  early_factor:
    title: {ja: 初期の沈下量の精度, en: Accuracy at an early day}
    value: 2
    matters: [too_early]
    source: 土屋・大築（1984）表-2
    reading:
      ja: 排水面に接する要素の厚さの2乗を圧密係数で除した日数の2倍より前は、圧密が遅く計算されるものとして注記する。
      en: A note is given before twice h²/cv of a cell beside a drain, when the cells consolidate too slowly.
  wide_plot:
    title: {ja: 解析範囲の広さ, en: Width of the plot}
    value: 3
    matters: [narrow_plot]
    source: 土屋・大築（1984）
    reading:
      ja: 解析範囲が建物の幅の3倍に満たないときは、側面の影響があるものとして注記する。出典のある値ではない。
      en: A note is given where the plot is under three times as wide as the building. No source gives this figure.

rules:
  differential_mm: {title: {ja: 柱位置の最大沈下差, en: Largest difference between columns}, source: 土屋・大築（1984）, unit: mm, value: most - least}

  larger: {title: {ja: 大きい方の地点の沈下量, en: The larger point's settlement}, source: 土屋・大築（1984）, unit: mm, value: max(abs(each.settled) for each in points)}

  mesh_change_percent:
    title: {ja: 分割を変えたときの差, en: Change on another mesh}
    source: 土屋・大築（1984）
    unit: "%"
    when: larger > 0
    value: round_half_up(1000 * max(abs(each.settled - each.on_other_mesh) for each in points) / larger) / 10
    otherwise: 0

  coarse_mesh:
    title: {ja: 結果が要素の大きさの影響を受けています。分割を細かくして確認してください。, en: The result depends on the mesh. Check it with smaller cells.}
    source: 土屋・大築（1984）
    value: found(mesh_change_percent > mesh_tolerance)
    alert: note

  too_early:
    title: {ja: 早い時点の沈下量は、要素の厚さに比べて経過日数が短いため、小さく計算されています。, en: "The earliest day is short for the cells' thickness, so its settlement is understated."}
    source: 土屋・大築（1984）表-2
    value: found(first_day < early_factor * cell_days)
    alert: note

  narrow_plot:
    title: {ja: 解析範囲が狭いため、同じ建物が隣に並ぶ場合の沈下量になっています。, en: "The plot is narrow, so the result is that of a row of such buildings."}
    source: 土屋・大築（1984）
    value: weighed and plot_ratio < wide_plot
    alert: note

  lifts_off:
    title: {ja: 接地圧が負となる柱位置があります。この計算は浮き上がりを表せません。, en: "A contact pressure is negative, and the model has no lift-off."}
    source: 土屋・大築（1984）
    value: weighed and least_contact < 0
    alert: note

  unloaded_piles:
    title: {ja: 既存の建物の杭が既に負担している摩擦力は、考慮していません。, en: The friction that an existing building's piles already carry is left out.}
    source: 土屋・大築（1984）
    value: piled and not weighed
    alert: note

  weight_with_lowering:
    title: {ja: 建物の荷重と水頭の低下の両方を与えています。既存の建物であれば、荷重は空欄にしてください。, en: "Both a weight and a lowered head are given. For an existing building, leave the weight out."}
    source: 土屋・大築（1984）
    value: weighed and lowers
    alert: query
    field: building.pressure_kpa
