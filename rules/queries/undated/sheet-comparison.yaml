pack: sheet-comparison
edition: undated
title: {ja: もう一方の調査票との比較, en: Comparison with the other sheet}
source: 入力内容の点検
measuring: 3
confirmed_in_force: null
provenance:
  ja: 入力の誤りを見つけるための目安であり、法令や基準の定めではない。
  en: Rules of thumb for finding slips. They are not law.

# This pack finds the points of the other sheet. The certificate's pack raises the query on them.

terms:
  ground: 地盤被害
  earthquake: 地震
  photographs: 自己判定
  first_survey: 地盤被害の第1次調査と比較する
  parts: 部位による判定と比較する
  nothing: 比較しない

inputs:
  own_sheet: {options: [ground, earthquake, photographs], title: {ja: 判定に用いた調査票, en: The sheet that decided}}
  both_surveyed: {type: boolean, title: {ja: 両方の調査票で調査したこと, en: Both sheets were surveyed}}
  second_stage: {type: boolean, title: {ja: 建物の内部も調べる調査であること, en: The survey goes inside}}
  wooden: {type: boolean, title: {ja: 木造・プレハブであること, en: Wooden or prefabricated}}
  ordinary_column: {type: boolean, title: {ja: 通常の算出表によったこと, en: The ordinary column was used}}
  has_part_damage: {type: boolean, title: {ja: 部位ごとの損傷の入力, en: Damage is given part by part}}
  own_sheet_grade: {options: [全壊, 大規模半壊, 中規模半壊, 半壊, 準半壊, 一部損壊], title: {ja: 判定に用いた調査票による被害の程度, en: Grade by the sheet that decided}}
  own_points: {type: number, min: 0, unit: "%", title: {ja: 判定に用いた調査票による損害割合の下限, en: Least damage share by the sheet that decided}}
  first_survey_points: {type: number, min: 0, unit: "%", title: {ja: 地盤被害の第1次調査による損害割合の下限, en: Least damage share by the ground's first survey}}
  parts_points: {type: number, min: 0, unit: "%", title: {ja: もう一方の調査票の部位による損害割合の下限, en: Least damage share by the other sheet's parts}}

parameters:
  grade_step: {value: 10, min: 1, unit: "%", source: 災害の被害認定基準, title: {ja: 被害の程度の区分の幅, en: Width of a grade}}

rules:
  has_heavier_grade:
    title: {ja: 判定した区分より重い区分があること, en: There is a grade above the one found}
    source: 災害の被害認定基準
    value: found(own_sheet_grade != '全壊')
    examples:
      - {given: {own_sheet_grade: 大規模半壊}, expect: true}
      - {given: {own_sheet_grade: 全壊}, expect: false}
      - {given: {}, expect: false}

  sheets_may_differ:
    title: {ja: もう一方の調査票の損害割合が上回り得ること, en: The other sheet could give more points}
    source: 入力内容の点検
    table:
      columns: [second_stage, wooden and not both_surveyed, ordinary_column and not has_part_damage]
      rows:
        # Without its parts, a wooden house is never worse on the earthquake sheet.
        - [false, true, any, false]
        - [false, false, any, true]
        # On the ordinary column, both sheets add up the same points.
        - [true, any, true, false]
        - [true, any, false, true]
    examples:
      - {given: {second_stage: false, wooden: true, both_surveyed: false}, expect: false}
      - {given: {second_stage: false, wooden: true, both_surveyed: true}, expect: true}
      - {given: {second_stage: false, wooden: false}, expect: true}
      - {given: {second_stage: true, ordinary_column: true, has_part_damage: false}, expect: false}
      - {given: {second_stage: true, ordinary_column: true, has_part_damage: true}, expect: true}

  compared_with:
    title: {ja: 比較の対象, en: What the grade is compared with}
    source: 入力内容の点検、運用指針 地震編 1-1
    table:
      columns: [not second_stage and own_sheet != 'ground', has_heavier_grade and sheets_may_differ]
      rows:
        - [true, any, "'first_survey'"]
        - [false, true, "'parts'"]
        - [false, false, "'nothing'"]
    examples:
      - {given: {second_stage: false, own_sheet: photographs}, expect: first_survey}
      - {given: {second_stage: true, has_heavier_grade: true, sheets_may_differ: true}, expect: parts}
      - {given: {second_stage: true, has_heavier_grade: false}, expect: nothing}

  parts_are_heavier:
    title: {ja: もう一方の調査票の損害割合がより重い区分に当たること, en: The other sheet's points fall in a heavier grade}
    source: 災害の被害認定基準
    # A record holds the other sheet's points only where they are the heavier.
    when: compared_with == 'parts' and known(parts_points)
    value: truncate(parts_points / grade_step) > truncate(own_points / grade_step)
    otherwise: false
    examples:
      - {given: {compared_with: parts, own_points: 29, parts_points: 30}, expect: true}
      - {given: {compared_with: parts, own_points: 20, parts_points: 29}, expect: false}

  compared_points:
    title: {ja: 比較に用いる損害割合, en: The damage share to compare}
    source: 入力内容の点検
    unit: "%"
    table:
      columns: [compared_with == 'first_survey', parts_are_heavier]
      rows:
        - [true, any, first_survey_points]
        - [false, true, parts_points]
        - [false, false, 0]
    examples:
      - {given: {compared_with: first_survey, first_survey_points: 40}, expect: 40}
      - {given: {compared_with: parts, own_points: 29, parts_points: 30}, expect: 30}
      - {given: {compared_with: nothing}, expect: 0}
