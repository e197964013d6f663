# A new three-storey frame on friction piles in soft clay. Every name and figure is fictitious.
format: 1
kind: building_settlement
id: R8-111
decision_date: 2026-06-01
site: 見本市港町　公民館予定地
water_table_m: 2
plot_m: [54, 36]
base: fixed
drainage: both
days: [0, 365, 1000, 3650]
mesh: {cell_m: 2, cell_depth_m: 2}   # leave out for a graded mesh

layers:
  - {name: 埋土, thickness_m: 2, unit_weight_kn_m3: 17.5, young_kpa: 8000, poisson: 0.3, head_drop_m: 0}
  - {name: 沖積粘土, thickness_m: 16, unit_weight_kn_m3: 15.5, young_kpa: 2500, poisson: 0.33, permeability_m_day: 0.0001}
  - {name: 砂礫, thickness_m: 2, unit_weight_kn_m3: 20, young_kpa: 80000, poisson: 0.3, head_drop_m: 0}

building:
  spans: [3, 2]
  span_m: 6
  storeys: 3
  storey_m: 3.5
  pressure_kpa: 40
  frame: {young_kpa: 21000000, shear_kpa: 9000000, foundation_beam_m: [0.4, 1.2], beam_m: [0.4, 0.7], column_m: [0.6, 0.6]}
  piles: {length_m: 12, diameter_m: 0.4, wall_m: 0.065, young_kpa: 40000000, inner: 4, edge: 2, corner: 1, friction_factor: 0.3, slip_m: 0.02}
