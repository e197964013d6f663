pack: works-repairs
edition: 2003-07
title: {ja: 修復基準, en: Repair standards}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
measuring: 2
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

terms:
  {exterior_wall: 外壁, interior_wall: 内壁, ceiling: 天井, fitting: 建具, tile: タイル類, concrete_slab: コンクリート叩き,
   roof: 屋根, sanitary: 衛生器具, foundation: 基礎, floor: 床, column: 柱・土台, outside_works: 外構,
   other: その他, crack: 亀裂, edge_gap: ちり切れ, joint_crack: 目地切れ, broken: 破損, slipped: ずれ,
   misaligned: 建付け不良, refinish_face: 面の塗替え・張替え, refinish_room: 居室全面の塗替え・張替え, fill: 充てん,
   fill_or_patch: 充てん又は部分補修, adjust: 建付け調整, replace: 新設, repoint: 目地詰め, retile_spot: 発生箇所の張替え,
   retile_as_needed: 必要範囲の張替え, retile_surface: 張り面全体の張替え, fill_or_level: 充てん又は不陸整正,
   recast_as_needed: 必要範囲の打替え, recast_minimum: 最小限の打替え, relay: ふき直し, replace_and_relay: 瓦の補足とふき直し,
   repair: 補修, restore: 原状への補修, standard: 標準のとおり, none: 修復を要しない, new: 新規, grown: 拡大,
   unchanged: 変化なし, unknown: 不明, room: 室の全体, face: 面の全体, spot: 発生箇所}

inputs:
  damages_surveyed: {type: boolean, field: damages, title: {ja: 損傷の調査結果, en: The survey of damages}}
  age_years: {type: number, min: 0, field: building.age_years, title: {ja: 建物の経過年数, en: Age of the building}}
  well_maintained: {type: boolean, field: findings.well_maintained, title: {ja: 維持管理の状態の認定, en: Finding on upkeep}}
  damages.part:
    options: [exterior_wall, interior_wall, ceiling, fitting, tile, concrete_slab, roof, sanitary, foundation, floor, column, outside_works, other]
    title: {ja: 部位, en: Part}
  damages.type: {options: [crack, edge_gap, joint_crack, broken, slipped, misaligned, other], title: {ja: 損傷の種類, en: Type}}
  damages.attributed:
    options: [new, grown, unchanged]
    field: damages.*.{unrecorded}
    title: {ja: 損傷の事前・事後の記録（事前調査がないときは、新旧の認定）, en: "Before and after record of the damage, or the finding `attributed`"}
  damages.before_surveyed: {type: boolean, title: {ja: 事前の記録の有無, en: There is a before record}}
  damages.after_surveyed: {type: boolean, title: {ja: 事後の記録の有無, en: There is an after record}}
  damages.before_width: {type: number, title: {ja: 事前の幅（mm）, en: Width before (mm)}}
  damages.before_length: {type: number, title: {ja: 事前の長さ（m）, en: Length before (m)}}
  damages.before_count: {type: number, title: {ja: 事前の数量, en: Count before}}
  damages.after_width: {type: number, title: {ja: 事後の幅（mm）, en: Width after (mm)}}
  damages.after_length: {type: number, title: {ja: 事後の長さ（m）, en: Length after (m)}}
  damages.after_count: {type: number, title: {ja: 事後の数量, en: Count after}}
  damages.number: {type: number, title: {ja: 行の番号, en: Row number}}
  damages.room: {type: number, title: {ja: 部位と場所が同じ最初の行, en: First row of the same part and place}}
  damages.face: {type: number, title: {ja: 部位、場所及び面が同じ最初の行, en: "First row of the same part, place and face"}}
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
  once_per_face:
    title: {ja: 同じ面又は室にある複数の損傷, en: Several damages on one face or in one room}
    value: true
    fixed: true
    source: 要領第6条第1項、別表
    reading:
      ja: 面又は室の塗替え・張替えは、損傷の数にかかわらず1回とし、その面又は室の他の損傷の補修を含む。納戸・押入れ等は、室とは別に扱う。
      en: A face or room is renewed once, however many cracks it has, and that takes in the other repairs on it. A closet is no part of its room.
    matters: [works-amount.total]

rules:
  damages.damaged_before:
    title: {ja: 事前に損傷があったこと, en: It was damaged before}
    source: 要領別表
    when: before_surveyed
    value: found(before_width > 0 or before_length > 0 or before_count > 0)

  damages.damaged_after:
    title: {ja: 事後に損傷があること, en: It is damaged now}
    source: 要領別表
    when: after_surveyed
    value: found(after_width > 0 or after_length > 0 or after_count > 0)

  damages.larger:
    title: {ja: 幅、長さ又は数量のいずれかが増えたこと, en: Some measure is larger}
    source: 要領別表
    value: found(after_width > before_width or after_length > before_length or after_count > before_count)

  damages.comparable:
    title: {ja: 事前と事後で同じ項目を測っていること, en: Both surveys took the same measures}
    source: 要領別表
    value: >
      count(known(before_width), known(after_width)) != 1 and count(known(before_length), known(after_length)) != 1
      and count(known(before_count), known(after_count)) != 1

  damages.surveyed_change:
    title: {ja: 調査値による新規・拡大の別, en: "New or grown, by the surveys"}
    source: 要領別表
    table:
      columns: [found(not damaged_after) if after_surveyed else false, after_surveyed and before_surveyed, damaged_before, larger, comparable]
      rows:
        - [true, any, any, any, any, "'unchanged'"]
        - [false, false, any, any, any, none]
        - [false, true, false, any, any, "'new'"]
        - [false, true, true, true, any, "'grown'"]
        - [false, true, true, false, true, "'unchanged'"]
        - [false, true, true, false, false, none]
    says:
      - when: surveyed_change == 'new'
        ja: 損傷{at}は、事前の調査になく事後にあるため、新規の損傷です。
        en: Damage {at} was not there before, so it is new.
    follow: [larger]
    examples:
      - {given: {before_surveyed: true, after_surveyed: true, after_width: 1}, expect: new}
      - {given: {before_surveyed: true, after_surveyed: true, before_width: 2, after_width: 1, before_length: 1, after_length: 2}, expect: grown}
      - {given: {before_surveyed: true, after_surveyed: true, before_width: 1, after_count: 1}, expect: null}
      - {given: {before_surveyed: false, after_surveyed: true, after_width: 1}, expect: null}

  damages.change:
    title: {ja: 新規・拡大の別, en: New or grown}
    source: 要領第4条、別表
    value: attributed if known(attributed) or not applies(surveyed_change) else surveyed_change
    says:
      - when: known(attributed)
        ja: 損傷{at}は、担当者の認定により「{value}」とします。
        en: Damage {at} is {value}, by the finding.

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
        # The table's その他 takes in the parts that it does not name.
        - [[new, grown], [foundation, floor, column, outside_works, other], any, any, "'restore'"]
    says:
      - when: change == 'unchanged'
        ja: 損傷{at}は工事の前後で変化がないため、修復の対象としません。
        en: Damage {at} has not changed, so it is not repaired.
      - ja: 損傷{at}は{part}の{type}（{change}）であるため、標準の修復方法は「{value}」です。
        en: "Damage {at} ({part}, {type}) is {change}, so the standard repair is: {value}."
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
        - [[new, grown], [roof, foundation, floor, column, outside_works, other], none]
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
    field: damages.*.chosen_repair.value

  damages.action:
    title: {ja: 修復方法, en: Repair}
    source: 要領別表
    value: standard if chosen == 'standard' or not known(standard) else chosen

  damages.scope:
    title: {ja: 修復の範囲, en: What the repair renews}
    source: 要領別表
    when: found(action != 'none') and known(action)
    table:
      columns: [action == 'refinish_room', "action in ['refinish_face', 'retile_surface']"]
      rows:
        - [true, any, "'room'"]
        - [false, true, "'face'"]
        - [false, false, "'spot'"]

  damages.in_closet:
    title: {ja: 納戸・押入れ等の内壁又は天井であること, en: Is the wall or ceiling of a closet}
    source: 要領別表 内壁・天井
    value: closet and part in ['interior_wall', 'ceiling']

  damages.renews_room:
    title: {ja: 同じ室の全体を修復する最初の行, en: First row that renews this damage's room}
    source: 要領別表 内壁・天井
    when: applies(scope) and not in_closet and any(other.scope == 'room' for other in damages if other.room == room)
    value: min(other.number for other in damages if other.room == room and other.scope == 'room')

  damages.renews_face:
    title: {ja: 同じ面を修復する最初の行, en: First row that renews this damage's face}
    source: 要領別表
    when: applies(scope) and any(other.scope == 'face' for other in damages if other.face == face)
    value: min(other.number for other in damages if other.face == face and other.scope == 'face' and count(other.in_closet, in_closet) != 1)

  damages.job:
    title: {ja: この損傷を含めて修復する行, en: The row whose repair takes this damage in}
    source: 要領第6条第1項、別表
    when: applies(scope)
    table:
      columns: [applies(renews_room), applies(renews_face)]
      rows:
        - [true, any, renews_room]
        - [false, true, renews_face]
        - [false, false, number]
    readings: [once_per_face]

  damages.attributed_against_surveys:
    title:
      ja: 新規・拡大の別の認定が、事前・事後の調査値と異なります。認定によっています。
      en: The finding on whether the damage is new differs from the two surveys. The finding is used.
    source: 要領第4条、別表
    when: known(attributed) and applies(surveyed_change)
    value: attributed != surveyed_change
    alert: note

  repairs_settled:
    title: {ja: すべての損傷の修復方法が定まること, en: Every damage has its repair}
    source: 要領第4条、別表
    value: damages_surveyed and all(settled(each.standard) and each.choice_permitted for each in damages)

  repairs_needed:
    title: {ja: 修復を要する損傷があること, en: Some damage needs repair}
    source: 要領別表
    value: any(each.standard != 'none' for each in damages)
