pack: works-jobs
edition: 2003-07
title: {ja: 修復の数え方と積算の行, en: How repairs are counted and put on lines}
source: 公共事業に係る工事の施行に起因する地盤変動により生じた建物等の損害等に係る事務処理要領（昭和61年4月1日建設省経整発第22号、平成15年7月11日最近改正）
confirmed_in_force: 2003-07-11
provenance:
  ja: 国土交通省の市街地液状化対策に関するガイダンス資料編7-1の収録文による。その後の改正の有無は確認していない。
  en: From the reprint in appendix 7-1 of the ministry's guidance on urban liquefaction. Later amendments have not been checked.

terms:
  {exterior_wall: 外壁, interior_wall: 内壁, ceiling: 天井, fitting: 建具, tile: タイル類, concrete_slab: コンクリート叩き,
   roof: 屋根, sanitary: 衛生器具, foundation: 基礎, floor: 床, column: 柱・土台, outside_works: 外構, other: その他,
   room: 室の全体, face: 面の全体, spot: 発生箇所}

# A job is one repair: a room, a face or a single damage. works-estimate prices the jobs, and states the two
# readings that these rules carry out: `one_fixture` and `length_step`.
inputs:
  jobs.number: {type: number, title: {ja: 修復の番号, en: Job number}}
  jobs.part:
    options: [exterior_wall, interior_wall, ceiling, fitting, tile, concrete_slab, roof, sanitary, foundation, floor, column, outside_works, other]
    title: {ja: 部位, en: Part}
  jobs.scope: {options: [room, face, spot], title: {ja: 修復の範囲, en: What is renewed}}
  jobs.first_alike: {type: number, title: {ja: 部位、場所及び単価が同じ最初の修復, en: "First job of the same part, place and price"}}

rules:
  jobs.is_fixture:
    title: {ja: 数量の記載がなければ1個とする部位であること, en: The part is one piece unless a count is given}
    source: 要領別表 建具・衛生器具
    value: part in ['fitting', 'sanitary']
    examples:
      - {given: {part: fitting}, expect: true}
      - {given: {part: sanitary}, expect: true}
      - {given: {part: roof}, expect: false}

  jobs.shares_line:
    title: {ja: 同じ場所・同じ単価の修復と数量を合計すること, en: Is added up with the repairs of its place and price}
    source: 要領付録1ロ
    value: scope == 'spot'
    examples:
      - {given: {scope: spot}, expect: true}
      - {given: {scope: face}, expect: false}

  jobs.first_on_line:
    title: {ja: 同じ行にまとめる最初の修復, en: First job of its line}
    source: 要領付録1ロ
    when: shares_line
    value: min(other.number if other.shares_line else number for other in jobs if other.first_alike == first_alike)
    otherwise: number
    examples:
      - given: {jobs: [{number: 2, scope: spot, first_alike: 1}, {number: 1, scope: spot, first_alike: 1}]}
        expect: 1
      - given: {jobs: [{number: 2, scope: spot, first_alike: 1}, {number: 1, scope: face, first_alike: 1}]}
        expect: 2
