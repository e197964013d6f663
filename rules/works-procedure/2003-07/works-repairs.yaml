pack: works-repairs
edition: 2003-07
title: {ja: 修復基準, en: Repair standards}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

terms: {new: 新規, grown: 拡大, unchanged: 変化なし, unknown: 不明}

inputs:
  damages_surveyed: {type: boolean, field: damages, title: {ja: 損傷の調査結果, en: The survey of damages}}
  age_years: {type: number, min: 0, field: building.age_years, title: {ja: 建物の経過年数, en: Age of the building}}
  well_maintained: {type: boolean, field: findings.well_maintained, title: {ja: 維持管理の状態の認定, en: Finding on upkeep}}
  damages.part:
    options: [exterior_wall, interior_wall, ceiling, fitting, tile, concrete_slab, roof, sanitary, other]
    title: {ja: 部位, en: Part}
  damages.type: {options: [crack, edge_gap, joint_crack, broken, slipped, misaligned, other], title: {ja: 損傷の種類, en: Type}}
  damages.change:
    options: [new, grown, unchanged]
    field: damages.*
    title: {ja: 損傷の事前・事後の記録, en: Before and after record of the damage}
  damages.closet: {type: boolean, title: {ja: 納戸・押入れ等, en: In a closet}}
  damages.severe: {type: boolean, title: {ja: 損傷又はその拡大が著しい, en: Severe}}
  damages.beyond_mending: {type: boolean, title: {ja: 調整・補修が困難, en: Beyond mending}}
  damages.leak_risk: {type: boolean, title: {ja: 漏水のおそれ, en: Risk of leaks}}
  damages.entrance: {type: boolean, title: {ja: 玄関回り, en: At an entrance}}
  damages.chosen:
    options: [standard, refinish_face, refinish_room, replace, retile_as_needed, retile_surface, recast_as_needed, recast_minimum]
    title: {ja: 担当者が選んだ修復方法, en: Repair chosen by the officer}

parameters:
  young_building: {value: 10, unit: 年, source: 要領別表 内壁・天井, title: {ja: 居室の全壁面を修復できる経過年数（未満）, en: Age under which a whole room may be refinished}}

rules:
  damages.standard:
    title: {ja: 標準の修復方法, en: Standard repair}
    source: 要領別表
    table:
      columns: [change, part, type, closet]
      rows:
        - [unchanged, any, any, any, "'none'"]
        - [new, exterior_wall, edge_gap, any, "'fill'"]
        - [new, exterior_wall, &no_edge_gap [crack, joint_crack, broken, slipped, misaligned, other], any, "'refinish_face'"]
        - [grown, exterior_wall, any, any, "'fill_or_patch'"]
        - [new, [interior_wall, ceiling], any, true, "'fill'"]
        - [new, [interior_wall, ceiling], edge_gap, false, "'fill'"]
        - [new, [interior_wall, ceiling], *no_edge_gap, false, "'refinish_face'"]
        - [grown, [interior_wall, ceiling], any, any, "'fill_or_patch'"]
        - [[new, grown], fitting, any, any, "'adjust'"]
        - [new, tile, joint_crack, any, "'repoint'"]
        - [new, tile, [crack, edge_gap, broken, slipped, misaligned, other], any, "'retile_spot'"]
        - [grown, tile, any, any, "'fill'"]
        - [[new, grown], concrete_slab, any, any, "'fill_or_level'"]
        - [[new, grown], roof, broken, any, "'replace_and_relay'"]
        - [[new, grown], roof, [crack, edge_gap, joint_crack, slipped, misaligned, other], any, "'relay'"]
        - [new, sanitary, any, any, "'replace'"]
        - [grown, sanitary, any, any, "'repair'"]
        - [[new, grown], other, any, any, "'restore'"]
    examples:
      - {given: {change: new, part: exterior_wall, type: crack}, expect: refinish_face}
      - {given: {change: new, part: ceiling, type: crack, closet: true}, expect: fill}
      - {given: {part: roof, type: broken}, expect: unknown}

  as_good_as_young:
    title: {ja: 経過年数10年未満又はこれと同程度の維持管理, en: "Under ten years old, or kept as well"}
    source: 要領別表 内壁・天井
    value: age_years < young_building or found(well_maintained)

  damages.proviso:
    title: {ja: ただし書により選べる修復方法, en: Fuller repair that a proviso permits}
    source: 要領別表 ただし書
    table:
      columns: [change, part]
      rows:
        - [unchanged, any, none]
        - [new, [exterior_wall, sanitary], none]
        - [new, [interior_wall, ceiling], "'refinish_room' if as_good_as_young and not closet else none"]
        - [grown, [exterior_wall, interior_wall, ceiling], "'refinish_face' if severe else none"]
        - [[new, grown], fitting, "'replace' if beyond_mending else none"]
        - [[new, grown], tile, "'retile_as_needed' if leak_risk else none"]
        - [new, concrete_slab, "'recast_as_needed' if severe else none"]
        - [grown, concrete_slab, "'recast_minimum' if severe else none"]
        - [grown, sanitary, "'replace' if beyond_mending else none"]
        - [[new, grown], [roof, other], none]
    examples:
      - {given: {change: new, part: interior_wall, closet: false, age_years: 9}, expect: refinish_room}
      - {given: {change: new, part: interior_wall, closet: false, age_years: 10}, expect: null}

  damages.entrance_proviso:
    title: {ja: 玄関回りのタイルで選べる修復方法, en: Fuller repair permitted for entrance tiles}
    source: 要領別表 タイル類
    when: part == 'tile' and change == 'new' and entrance and type in ['crack', 'broken']
    value: "'retile_surface'"

  damages.choice_permitted:
    title: {ja: 選んだ修復方法が別表で認められること, en: The chosen repair is permitted}
    source: 要領別表 ただし書
    value: chosen == 'standard' or chosen == standard or chosen == proviso or chosen == entrance_proviso

  damages.choice_refused:
    title: {ja: この損傷には、選んだ修復方法を別表が認めていません, en: the repair standards do not permit this repair for this damage}
    source: 要領別表 ただし書
    value: not choice_permitted
    alert: error
    field: damages.*.value

  repairs_settled:
    title: {ja: すべての損傷の修復方法が定まること, en: Every damage has its repair}
    source: 要領第4条、別表
    value: damages_surveyed and all(settled(each.standard) and each.choice_permitted for each in damages)

  repairs_needed:
    title: {ja: 修復を要する損傷があること, en: Some damage needs repair}
    source: 要領別表
    value: any(each.standard != 'none' for each in damages)
