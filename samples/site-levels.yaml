# Levels around an L-shaped house. Every name, place and figure is fictitious.
format: 1
kind: site_levels
id: R8-301
decision_date: 2026-06-01
site: 見本市浜町1番1号
location: {latitude: 34.9012, longitude: 139.5008}
benchmark_reading_mm: 1420
foundation_height_before_cm: 45
road_readings_mm: [1265]

corners:
  - {x_m: 0, y_m: 0, foundation_reading_mm: 742, ground_reading_mm: 1138}
  - {x_m: 10.92, y_m: 0, foundation_reading_mm: 905, ground_reading_mm: 1251}
  - {x_m: 10.92, y_m: 4.55, foundation_reading_mm: 938, ground_reading_mm: 1282}
  - {x_m: 6.37, y_m: 4.55, foundation_reading_mm: 868, ground_reading_mm: 1226}
  - {x_m: 6.37, y_m: 7.28, foundation_reading_mm: 889, ground_reading_mm: 1240}
  - {x_m: 0, y_m: 7.28, foundation_reading_mm: 795, ground_reading_mm: 1174}
