# A sewer laid in an open cut past 30 houses, after its completion. Every name, place and figure is fictitious.
format: 1
kind: works_project
id: P7
decision_date: 2026-04-10

works: {name: 見本栄町雨水管築造工事, authority: 見本市, started_on: 2025-05-12, completed_on: 2026-03-19}
width_m: 3
line:
  - {east_m: 0, north_m: 0}
  - {east_m: 70, north_m: 0}
  - {east_m: 115, north_m: 9}

ground:
  water_table_m: 1.2
  layers:
    - {name: 埋土, soil: fill, thickness_m: 1.5, unit_weight_kn_m3: 17.5, unit_weight_above_water_kn_m3: 16.5}
    - {name: 細砂, soil: sand, thickness_m: 3, unit_weight_kn_m3: 18.5, unit_weight_above_water_kn_m3: 17.5}
    - name: 沖積粘土
      soil: clay
      thickness_m: 3
      unit_weight_kn_m3: 16
      consolidation: {e0: 1.5, cc: 0.4, cs: 0.05, cv_m2_day: 0.01, drainage: both, sublayers: 3}
    - {name: 砂礫, soil: gravel, thickness_m: 2.5, unit_weight_kn_m3: 20}
  change:
    water_table_m: 2.2
    drawdown: {shape: trench, influence_radius_m: 35}
    open_cut: {depth_m: 4, max_settlement_mm: 8, support: braced}
  schedule: {from_on: 2025-06-02, water_returned_on: 2025-11-28}
  activities:
    - {type: open_cut, from_on: 2025-06-02, until_on: 2025-11-28}
    - {type: dewatering, from_on: 2025-06-02, until_on: 2025-11-28}
  works_depth_m: 4
  predicted_on: 2026-04-08

houses:
  - {number: 1, address: 見本市栄町三丁目1番1号, structure: wood, storeys: 2, foundation: strip,
     east_m: 8, north_m: 9, width_m: 10.9, depth_m: 7.3, settlement_mm: 14, people: [{name: 見本　一郎}]}
  - {number: 2, address: 見本市栄町三丁目1番2号, structure: wood, storeys: 1, foundation: strip,
     east_m: 25, north_m: 9, width_m: 12.7, depth_m: 7.3, settlement_mm: 17, people: [{name: 見本　花子}]}
  - {number: 3, address: 見本市栄町三丁目1番3号, structure: wood, storeys: 2, foundation: strip,
     east_m: 44, north_m: 10, width_m: 12.7, depth_m: 7.3, people: [{name: 見本　次郎, share: 1/2}, {name: 見本　松子, address: 見本市山手町8番地, share: 1/2}]}
  - {number: 4, address: 見本市栄町三丁目1番4号, structure: wood, storeys: 1, foundation: strip,
     east_m: 63, north_m: 11, width_m: 9.1, depth_m: 7.3, settlement_mm: 15, people: [{name: 見本　梅子}]}
  - {number: 5, address: 見本市栄町三丁目1番5号, structure: wood, storeys: 2, foundation: strip,
     east_m: 82, north_m: 11.4, width_m: 10.9, depth_m: 7.3, angle_deg: -11, settlement_mm: 11, people: [{name: 見本　三郎}]}
  - {number: 6, address: 見本市栄町三丁目1番6号, structure: wood, storeys: 1, foundation: strip,
     east_m: 104, north_m: 15.8, width_m: 9.1, depth_m: 7.3, angle_deg: -11, people: [{name: 見本　桃子}]}
  - {number: 7, address: 見本市栄町三丁目2番1号, structure: wood, storeys: 2, foundation: strip,
     east_m: 6, north_m: -12, width_m: 10.9, depth_m: 7.3, settlement_mm: 12, people: [{name: 見本　四郎}]}
  - {number: 8, address: 見本市栄町三丁目2番2号, structure: wood, storeys: 1, foundation: strip,
     east_m: 25, north_m: -12, width_m: 9.1, depth_m: 7.3, people: [{name: 見本　菊子, address: 見本市山手町2番地}, {name: 例示　借太, role: occupant}]}
  - {number: 9, address: 見本市栄町三丁目2番3号, structure: wood, storeys: 2, foundation: strip,
     east_m: 45, north_m: -12, width_m: 12.7, depth_m: 7.3, settlement_mm: 16, people: [{name: 見本　五郎}]}
  - {number: 10, address: 見本市栄町三丁目2番4号, structure: wood, storeys: 1, foundation: strip,
     east_m: 67, north_m: -10, width_m: 12.7, depth_m: 7.3, settlement_mm: 13, people: [{name: 見本　桜}]}
  - {number: 11, address: 見本市栄町三丁目2番5号, structure: wood, storeys: 2, foundation: strip,
     east_m: 86, north_m: -7.8, width_m: 9.1, depth_m: 7.3, angle_deg: -11, people: [{name: 見本　六助}]}
  - {number: 12, address: 見本市栄町三丁目2番6号, structure: wood, storeys: 1, foundation: strip,
     east_m: 102, north_m: -3.6, width_m: 12.7, depth_m: 7.3, angle_deg: -11, people: [{name: 見本　葵}]}
  - {number: 13, address: 見本市栄町三丁目3番1号, structure: wood, storeys: 2, foundation: strip,
     east_m: 7, north_m: 25, width_m: 10.9, depth_m: 7.3, settlement_mm: 7, people: [{name: 見本　七海}]}
  - {number: 14, address: 見本市栄町三丁目3番2号, structure: wood, storeys: 1, foundation: strip,
     east_m: 26, north_m: 26, width_m: 9.1, depth_m: 7.3, people: [{name: 見本　八重}]}
  - {number: 15, address: 見本市栄町三丁目3番3号, structure: wood, storeys: 2, foundation: strip,
     east_m: 48, north_m: 25, width_m: 12.7, depth_m: 7.3, settlement_mm: 6, people: [{name: 見本　九平}]}
  - {number: 16, address: 見本市栄町三丁目3番4号, structure: wood, storeys: 1, foundation: strip,
     east_m: 64, north_m: 24, width_m: 12.7, depth_m: 7.3, settlement_mm: 41, people: [{name: 見本　十和}]}
  - {number: 17, address: 見本市栄町三丁目3番5号, structure: wood, storeys: 2, foundation: strip,
     east_m: 86, north_m: 29.2, width_m: 9.1, depth_m: 7.3, angle_deg: -11, people: [{name: 見本　百合}]}
  - {number: 18, address: 見本市栄町三丁目3番6号, structure: wood, storeys: 1, foundation: strip,
     east_m: 103, north_m: 30.6, width_m: 12.7, depth_m: 7.3, angle_deg: -11, people: [{name: 見本　千代}]}
  - {number: 19, address: 見本市栄町三丁目4番1号, structure: wood, storeys: 2, foundation: strip,
     east_m: 6, north_m: -29, width_m: 9.1, depth_m: 7.3, settlement_mm: 4, people: [{name: 見本　万里}]}
  - {number: 20, address: 見本市栄町三丁目4番2号, structure: wood, storeys: 1, foundation: strip,
     east_m: 29, north_m: -27, width_m: 10.9, depth_m: 7.3, people: [{name: 見本　春男}]}
  - {number: 21, address: 見本市栄町三丁目4番3号, structure: wood, storeys: 2, foundation: strip,
     east_m: 48, north_m: -28, width_m: 10.9, depth_m: 7.3, settlement_mm: 6, people: [{name: 見本　夏子}]}
  - {number: 22, address: 見本市栄町三丁目4番4号, structure: wood, storeys: 1, foundation: strip,
     east_m: 66, north_m: -29, width_m: 10.9, depth_m: 7.3, people: [{name: 見本　秋男}]}
  - {number: 23, address: 見本市栄町三丁目4番5号, structure: wood, storeys: 2, foundation: strip,
     east_m: 84, north_m: -25.2, width_m: 9.1, depth_m: 7.3, angle_deg: -11, settlement_mm: 3, people: [{name: 見本　冬美}]}
  - {number: 24, address: 見本市栄町三丁目4番6号, structure: wood, storeys: 1, foundation: strip,
     east_m: 102, north_m: -22.6, width_m: 9.1, depth_m: 7.3, angle_deg: -11, people: [{name: 見本　朝子}]}
  - {number: 25, address: 見本市栄町三丁目5番1号, structure: wood, storeys: 2, foundation: strip,
     east_m: 6, north_m: 48, width_m: 10.9, depth_m: 7.3, settlement_mm: 1, people: [{name: 見本　夕子}]}
  - {number: 26, address: 見本市栄町三丁目5番2号, structure: wood, storeys: 1, foundation: strip,
     east_m: 29, north_m: 47, width_m: 10.9, depth_m: 7.3, people: [{name: 見本　東吾}]}
  - {number: 27, address: 見本市栄町三丁目5番3号, structure: wood, storeys: 2, foundation: strip,
     east_m: 47, north_m: 47, width_m: 12.7, depth_m: 7.3, people: [{name: 見本　西蔵}]}
  - {number: 28, address: 見本市栄町三丁目5番4号, structure: wood, storeys: 1, foundation: strip,
     east_m: 63, north_m: 46, width_m: 12.7, depth_m: 7.3, settlement_mm: 0, people: [{name: 見本　南}]}
  - {number: 29, address: 見本市栄町三丁目5番5号, structure: wood, storeys: 2, foundation: strip,
     east_m: 85, north_m: 49, width_m: 10.9, depth_m: 7.3, angle_deg: -11, people: [{name: 見本　北斗}]}
  - {number: 30, address: 見本市栄町三丁目5番6号, structure: wood, storeys: 1, foundation: strip,
     east_m: 102, north_m: 53.4, width_m: 10.9, depth_m: 7.3, angle_deg: -11, people: [{name: 見本　中}]}
