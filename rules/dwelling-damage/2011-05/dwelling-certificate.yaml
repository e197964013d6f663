pack: dwelling-certificate
edition: 2011-05
title: {ja: 住家の被害認定（区分と証明）, en: "Dwelling damage, grades and certificate"}
source: 内閣府「地盤に係る住家被害認定の運用見直しについて」（平成23年5月。国土交通省の市街地液状化対策に関するガイダンス資料編4-5～4-7所収）
measuring: 2
confirmed_in_force: 2011-06-17
provenance:
  ja: 平成23年5月の運用による。その後改定されており、令和7年7月版があるほか、令和8年6月版があるとされる（未入手）。
  en: The practice of May 2011, since revised. There is a July 2025 edition, and one of June 2026 is reported but could not be obtained.

terms: {none: 該当する区分なし}

inputs:
  lived_in: {type: boolean, field: dwelling.lived_in, title: {ja: 住家であること, en: The building is a dwelling}}
  self_assessed: {type: boolean, title: {ja: 写真による自己判定であること, en: Self-assessed from photographs}}
  agrees: {type: boolean, field: survey.householder_agrees, title: {ja: 一部損壊とすることへの世帯主の同意, en: The householder agrees to 一部損壊}}
  sheet_grade: {options: [全壊, 大規模半壊, 中規模半壊, 半壊, 準半壊, 一部損壊, none], title: {ja: 調査票による被害の程度, en: Grade by the sheet}}
  earlier_grade: {options: [全壊, 大規模半壊, 中規模半壊, 半壊, 準半壊, 一部損壊, none], title: {ja: 先の調査による被害の程度, en: Grade by the earlier survey}}
  found_grade: {options: [全壊, 大規模半壊, 中規模半壊, 半壊, 準半壊, 一部損壊], field: findings.grade, title: {ja: 被害の程度の認定, en: Finding on the grade}}
  other_points: {type: number, unit: "%", title: {ja: もう一方の調査票による損害割合の下限, en: Least damage share by the other sheet}}
  second_stage: {type: boolean, title: {ja: 建物の内部も調べる調査であること, en: The survey goes inside}}
  after_second: {type: boolean, title: {ja: 第2次調査の後の調査であること, en: It follows a second survey}}
  has_photographs: {type: boolean, title: {ja: 写真の添付, en: Photographs are attached}}
  has_description: {type: boolean, title: {ja: 被害の状況の記載, en: The damage is described}}
  has_unused_parts: {type: boolean, title: {ja: 判定に用いない部位の入力, en: Parts are given that the sheet does not use}}
  disaster_on: {type: date, title: {ja: 災害の発生日, en: Day of the disaster}}
  surveyed_later: {type: boolean, title: {ja: 調査日が決定日より後であること, en: The survey is dated after the decision}}
  before_earlier: {type: boolean, title: {ja: 調査日又は決定日が前回より前であること, en: A date is before the earlier record's}}

parameters:
  grades:
    title: {ja: 被害の程度の区分（重い順）, en: "Grades, the gravest first"}
    value: [全壊, 大規模半壊, 半壊, 一部損壊]
    source: 運用見直し1・2
  collapse_signs:
    title: {ja: 倒壊に当たる外観, en: Signs that count as a collapse}
    value: [collapsed, storey_collapsed]
    terms: {collapsed: 全部倒壊, storey_collapsed: 一部の階が倒壊}
    source: 運用見直し
  keep_heavier:
    title: {ja: 後の調査の方が軽いときに先の判定を維持すること, en: Keep the earlier grade where a later survey is lighter}
    value: false
    source: 運用指針 総則5
    matters: [later_is_lighter]
    reading:
      ja: 第2次調査又は再調査の結果が先の判定より軽いときの扱いは、機関の方針による。定めがなければ、後の調査の結果による。
      en: Which stands where a second survey or a resurvey is lighter is the office's policy. By default the later one does.
  self_assessment:
    title: {ja: 写真による自己判定, en: Self-assessment from photographs}
    value: true
    source: 市町村の運用（自己判定方式）
    reading:
      ja: 参照した写しには定めがない。多くの市町村の運用に従い、世帯主が同意するときは、現地を調査せずに一部損壊とする。
      en: Our copies are silent. As many municipalities do, a householder who agrees gets 一部損壊 without a visit.
  grade_other_buildings:
    title: {ja: 被災証明書に被害の程度を記載すること, en: State a grade on a 被災証明書}
    value: false
    source: 市町村の運用（被災証明書）
    matters: [is_other_building]
    reading:
      ja: 住家でない建物には被災証明書を交付する。被害の程度を記載するかどうかは機関の方針により、定めがなければ記載しない。
      en: A building that is no dwelling gets a 被災証明書. Whether it states a grade is the office's policy; by default it does not.
  earliest_disaster:
    title: {ja: この版の適用を疑わない最初の災害の日, en: Earliest disaster for which this edition is not queried}
    type: date
    value: 2011-03-11
    source: 入力内容の点検
    reading:
      ja: この版のもととなった東日本大震災より前の災害は、当時の版によるべきかの確認を求める。
      en: A disaster before the earthquake that prompted this edition is queried.
  replaced_by:
    title: {ja: この版の適用を疑う最初の災害の日, en: Earliest later disaster for which this edition is queried}
    type: date
    value: 2014-01-01
    source: 入力内容の点検
    reading:
      ja: 運用指針は平成25年に改定されたため（総則）、翌年以後の災害は、適用する版の確認を求める。
      en: The guidelines were revised in 2013, so a disaster from 2014 on is queried.

rules:
  survey_type:
    title: {ja: 調査の種類, en: Kind of survey}
    source: 運用指針 総則5
    terms: {self_assessment: 自己判定方式, first: 第1次調査, second: 第2次調査, resurvey: 再調査}
    table:
      columns: [self_assessed, after_second, second_stage]
      rows:
        - [true, any, any, "'self_assessment'"]
        - [false, true, any, "'resurvey'"]
        - [false, false, true, "'second'"]
        - [false, false, false, "'first'"]

  surveyed_grade:
    title: {ja: 調査による被害の程度, en: Grade by the survey}
    source: 災害の被害認定基準
    table:
      columns: [self_assessed, agrees]
      rows:
        - [true, true, "'一部損壊'", self_assessment]
        - [true, false, "'none'"]
        - [false, any, sheet_grade]
    passing: true

  surveyed_floor:
    title: {ja: 調査による区分の損害割合の下限, en: Lower edge of the surveyed grade}
    source: 災害の被害認定基準
    table:
      columns: [surveyed_grade]
      rows: &floors
        - [全壊, 50]
        - [大規模半壊, 40]
        - [中規模半壊, 30]
        - [半壊, 20]
        - [準半壊, 10]
        - [[一部損壊, none], 0]
    unit: "%"

  earlier_floor:
    title: {ja: 先の調査による区分の損害割合の下限, en: Lower edge of the earlier grade}
    source: 災害の被害認定基準
    table: {columns: [earlier_grade], rows: *floors}
    unit: "%"

  later_is_lighter:
    title: {ja: 後の調査の結果が先の判定より軽いこと, en: The later survey is the lighter}
    source: 運用指針 総則5
    value: (second_stage or after_second) and found(earlier_floor > surveyed_floor)

  computed_grade:
    title: {ja: 基準による被害の程度, en: Grade by the rules}
    source: 災害の被害認定基準
    value: earlier_grade if keep_heavier and (second_stage or after_second) and earlier_floor > surveyed_floor else surveyed_grade
    passing: true

  standing_grade:
    title: {ja: 認定する被害の程度, en: The grade that stands}
    source: 災害の被害認定基準
    value: found_grade if known(found_grade) else computed_grade
    passing: true

  is_other_building:
    title: {ja: 住家でないこと, en: The building is no dwelling}
    source: 災害の被害認定基準
    value: not lived_in

  grade:
    title: {ja: 住家の被害の程度, en: Grade of the dwelling}
    source: 災害の被害認定基準
    when: lived_in and standing_grade != 'none'
    value: standing_grade
    says:
      - when: lived_in and known(found_grade)
        ja: 調査による判定にかかわらず、担当者の認定により{value}とします。
        en: By the finding it is {value}, whatever the survey gave.
      - when: applies(grade)
        ja: 住家の被害の程度は{value}です。
        en: The grade is {value}.

  building_grade:
    title: {ja: 住家でない建物の被害の程度, en: Grade of a building that is no dwelling}
    source: 市町村の運用（被災証明書）
    when: is_other_building and standing_grade != 'none'
    value: standing_grade

  states_grade:
    title: {ja: 証明書に被害の程度を記載すること, en: The certificate states a grade}
    source: 市町村の運用（被災証明書）
    value: lived_in or grade_other_buildings

  status:
    title: {ja: 結論, en: Outcome}
    source: 災害の被害認定基準
    terms: {certified: 認定, further_survey: 更に調査が必要, needs_review: 要審査, not_a_dwelling: 住家でない}
    table:
      columns: [states_grade, known(standing_grade), "standing_grade == 'none'", lived_in]
      rows:
        - [false, any, any, any, "'not_a_dwelling'"]
        - [true, false, any, any, "'needs_review'"]
        - [true, true, true, any, "'further_survey'"]
        - [true, true, false, true, "'certified'"]
        - [true, true, false, false, "'not_a_dwelling'"]

  other_sheet_heavier:
    title:
      ja: 同じ調査値でも、もう一方の調査票（地盤被害又は地震）によれば、より重い判定になります。用いる調査票を確認してください。
      en: On the same measurements the other sheet (ground or earthquake) gives a heavier grade. Check which to use.
    source: 運用指針 地震編 1-1
    when: states_grade and found(surveyed_grade not in ['全壊', 'none'])
    value: other_points >= surveyed_floor + 10
    alert: query
    field: survey.sheet

  parts_unused:
    title:
      ja: 部位の損害割合を入力していますが、この調査票の第1次調査では用いません。調査票と段階を確認してください。
      en: Points for parts are given, but this sheet's first survey does not use them. Check the sheet and the stage.
    source: 入力内容の点検
    value: has_unused_parts
    alert: query
    field: survey.sheet

  edition_outdated:
    title: {ja: 災害の発生時には、より新しい版があったと思われます。適用する版を確認してください。, en: A later edition seems to have been in force at the disaster. Check which applies.}
    source: 入力内容の点検
    value: disaster_on >= replaced_by
    alert: query
    field: edition

  edition_too_new:
    title: {ja: この版よりかなり前の災害です。適用する版と災害の発生日を確認してください。, en: The disaster is long before this edition. Check the edition and the date.}
    source: 入力内容の点検
    value: disaster_on < earliest_disaster
    alert: query
    field: edition

  survey_after_decision:
    title: {ja: 調査日が決定日より後になっています。, en: The survey is dated after the decision.}
    source: 入力内容の点検
    value: surveyed_later
    alert: query
    field: survey.date

  resurvey_before_earlier:
    title: {ja: 調査日又は決定日が、前回のものより前になっています。, en: The survey or the decision is dated before the one that it replaces.}
    source: 入力内容の点検
    value: before_earlier
    alert: query
    field: replaces

  no_damage_stated:
    title: {ja: 被災証明書を交付しようとしていますが、被害の状況の記載も写真もありません。, en: "A 被災証明書 is due, but the damage is neither described nor pictured."}
    source: 入力内容の点検
    value: not states_grade and not (has_description or has_photographs or found(standing_grade != 'none'))
    alert: query
    field: survey.description

  photographs_elsewhere:
    title: {ja: 自己判定に用いた写真が添付されていません。別に保管してください。, en: The photographs of the self-assessment are not attached. Keep them apart.}
    source: 市町村の運用（自己判定方式）
    value: self_assessed and not has_photographs
    alert: note

  self_assessment_not_offered:
    title: {ja: この機関は自己判定方式を採用していません, en: this office does not offer self-assessment}
    source: 市町村の運用（自己判定方式）
    when: self_assessed
    value: not self_assessment
    alert: error
    field: survey.sheet
