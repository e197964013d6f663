# Every price and rate here is fictitious. Replace them with the office's own.
source: 見本市補償単価表（架空の単価）
year: 2026
round_down_to_yen: 1

# A damage takes the row with its part, its repair and its finish.
prices:
  - {part: exterior_wall, action: refinish_face, finish: モルタル吹付, name: 外壁吹付塗替え, unit: m2, unit_price_yen: 4800}
  - {part: exterior_wall, action: fill, finish: モルタル吹付, name: 外壁ちり切れ充てん, unit: m, unit_price_yen: 1450}
  - {part: exterior_wall, action: fill_or_patch, finish: モルタル吹付, name: 外壁亀裂補修, unit: m, unit_price_yen: 2350}
  - {part: interior_wall, action: refinish_face, finish: クロス, name: 壁クロス張替え, unit: m2, unit_price_yen: 1650}
  - {part: interior_wall, action: refinish_room, finish: クロス, name: 壁クロス全面張替え, unit: m2, unit_price_yen: 1650}
  - {part: interior_wall, action: fill, finish: クロス, name: 内壁充てん, unit: m, unit_price_yen: 780}
  - {part: interior_wall, action: fill_or_patch, finish: クロス, name: 壁クロス部分補修, unit: m, unit_price_yen: 1200}
  - {part: interior_wall, action: refinish_face, finish: じゅらく, name: じゅらく壁塗替え, unit: m2, unit_price_yen: 3900}
  - {part: interior_wall, action: refinish_room, finish: じゅらく, name: じゅらく壁全面塗替え, unit: m2, unit_price_yen: 3900}
  - {part: interior_wall, action: fill, finish: じゅらく, name: 塗壁充てん, unit: m, unit_price_yen: 920}
  - {part: interior_wall, action: fill_or_patch, finish: じゅらく, name: 塗壁部分補修, unit: m, unit_price_yen: 1500}
  - {part: ceiling, action: refinish_face, finish: クロス, name: 天井クロス張替え, unit: m2, unit_price_yen: 1850}
  - {part: ceiling, action: refinish_room, finish: クロス, name: 天井クロス全面張替え, unit: m2, unit_price_yen: 1850}
  - {part: ceiling, action: fill, finish: クロス, name: 天井充てん, unit: m, unit_price_yen: 850}
  - {part: ceiling, action: fill_or_patch, finish: クロス, name: 天井クロス部分補修, unit: m, unit_price_yen: 1300}
  - {part: fitting, action: adjust, finish: 木製, name: 木製建具調整, unit: each, unit_price_yen: 6500}
  - {part: fitting, action: replace, finish: 木製, name: 木製建具新設, unit: each, unit_price_yen: 58000}
  - {part: fitting, action: adjust, finish: アルミ, name: アルミ建具調整, unit: each, unit_price_yen: 9800}
  - {part: fitting, action: replace, finish: アルミ, name: アルミ建具新設, unit: each, unit_price_yen: 126000}
  - {part: tile, action: repoint, finish: 磁器タイル, name: タイル目地詰め, unit: m, unit_price_yen: 1100}
  - {part: tile, action: fill, finish: 磁器タイル, name: タイル充てん, unit: m, unit_price_yen: 1100}
  - {part: tile, action: retile_spot, finish: 磁器タイル, name: タイル部分張替え, unit: each, unit_price_yen: 1900}
  - {part: tile, action: retile_as_needed, finish: 磁器タイル, name: タイル張替え, unit: m2, unit_price_yen: 16500}
  - {part: tile, action: retile_surface, finish: 磁器タイル, name: タイル全面張替え, unit: m2, unit_price_yen: 16500}
  - {part: concrete_slab, action: fill_or_level, finish: コンクリート, name: 土間充てん, unit: m, unit_price_yen: 1750}
  - {part: concrete_slab, action: recast_as_needed, finish: コンクリート, name: 土間打替え, unit: m2, unit_price_yen: 13800}
  - {part: concrete_slab, action: recast_minimum, finish: コンクリート, name: 土間部分打替え, unit: m2, unit_price_yen: 13800}
  - {part: roof, action: relay, finish: 和瓦, name: 瓦ふき直し, unit: each, unit_price_yen: 1400}
  - {part: roof, action: replace_and_relay, finish: 和瓦, name: 瓦補足・ふき直し, unit: each, unit_price_yen: 2600}
  - {part: sanitary, action: repair, finish: 陶器, name: 衛生器具補修, unit: each, unit_price_yen: 12000}
  - {part: sanitary, action: replace, finish: 陶器, name: 衛生器具新設, unit: each, unit_price_yen: 74000}
  - {part: foundation, action: restore, finish: コンクリート, name: 基礎亀裂注入, unit: m, unit_price_yen: 6800}
  - {part: floor, action: restore, finish: フローリング, name: 床の不陸調整, unit: m2, unit_price_yen: 5400}
  - {part: column, action: restore, finish: 木製, name: 柱の埋木補修, unit: m, unit_price_yen: 4100}
  - {part: outside_works, action: restore, finish: ブロック, name: ブロック塀補修, unit: m, unit_price_yen: 3200}
  - {part: other, action: restore, finish: ブロック, name: ブロック補修, unit: m, unit_price_yen: 3200}

# A cost line with a quantity and no price takes the row with its category and name.
work_prices:
  - {category: correction, name: 土台揚げ, unit: m, unit_price_yen: 52000}
  - {category: temporary, name: 外部足場, unit: ㎡, unit_price_yen: 1150}

# In order, on the lines priced from this book. `running` includes the overheads above it.
overheads:
  - name: 共通仮設費
    category: temporary
    base: direct
    round_down_to_yen: 100
    bands: [{rate: 3%}]
  - name: 諸経費
    category: other
    base: running
    never_falls: true # not less than at the upper edge of a lower band
    round_down_to_yen: 100
    bands:
      - {up_to_yen: 1000000, rate: 24%}
      - {up_to_yen: 5000000, rate: 21.5%}
      - {rate: 19%}
