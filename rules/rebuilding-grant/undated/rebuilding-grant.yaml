pack: rebuilding-grant
edition: undated
title: {ja: 被災者生活再建支援金, en: Rebuilding grant}
source: 被災者生活再建支援法及び同法施行令
measuring: 2
confirmed_in_force: null
provenance:
  ja: 世帯の区分と金額は、法の条文と照合した。申請期間を定める施行令は二次資料による。支給の決定は都道府県が行う。
  en: Classes and amounts are checked against the Act. The cabinet order, which sets the deadlines, is at second hand. The prefecture decides the grant.

terms:
  {build: 建設・購入, repair: 補修, rent: 賃借, none: なし, destroyed: 全壊・解体・長期避難世帯, major: 大規模半壊世帯,
   medium: 中規模半壊世帯, ineligible: 対象外}

inputs:
  grade: {options: [全壊, 大規模半壊, 中規模半壊, 半壊, 準半壊, 一部損壊], field: survey, title: {ja: 住家の被害の程度, en: The grade}}
  grant_area: {type: boolean, field: household.grant_area, title: {ja: 支援法の適用区域であること, en: The Act applies to the area}}
  members: {type: number, min: 1, field: household.members, title: {ja: 世帯の人数, en: Members of the household}}
  rebuild: {options: [build, repair, rent, none], field: household.rebuild, title: {ja: 住宅の再建方法, en: How the home is rebuilt}}
  public_housing: {type: boolean, field: household.public_housing, title: {ja: 賃借する住宅が公営住宅であること, en: The rented home is public housing}}
  demolished: {type: boolean, field: household.demolished, title: {ja: やむを得ない解体の有無, en: Demolished of necessity}}
  site_damaged: {type: boolean, field: household.site_damaged, title: {ja: 敷地の被害, en: The site was damaged}}
  long_evacuation: {type: boolean, field: household.long_evacuation, title: {ja: 長期避難世帯であること, en: Long evacuation}}
  disaster_on: {type: date, title: {ja: 災害の発生日, en: Day of the disaster}}
  base_extended_to: {type: date, title: {ja: 延長後の基礎支援金の申請期限, en: Extended deadline for the base grant}}
  addition_extended_to: {type: date, title: {ja: 延長後の加算支援金の申請期限, en: Extended deadline for the addition}}

parameters:
  single_share: {value: 3/4, max: 1, source: 支援法第3条第7項, title: {ja: 単数世帯の割合, en: Share for a one-person household}}
  medium_from: {type: date, value: 2020-07-03, source: 支援法附則（令和2年改正）, title: {ja: 中規模半壊世帯が対象となる最初の災害の日, en: First disaster for which 中規模半壊 is paid}}
  base_months: {value: 13, min: 1, max: 600, unit: か月, source: 支援法施行令第4条, title: {ja: 基礎支援金の申請期間, en: Period for the base grant}}
  addition_months: {value: 37, min: 1, max: 600, unit: か月, source: 支援法施行令第4条, title: {ja: 加算支援金の申請期間, en: Period for the addition}}
  closed_days:
    title: {ja: 閉庁日, en: Days on which the office is closed}
    type: days
    value: 土 日 祝 12-29～01-03
    source: 地方自治法第4条の2
  repair_grades:
    title: {ja: 応急修理の案内, en: Whom to tell of emergency repair}
    value: true
    source: 災害救助法による住宅の応急修理
    matters: [emergency_repair]
    reading:
      ja: 法令の原文は参照しておらず、準半壊を含むことは運用指針の総則による。準半壊から大規模半壊までの世帯に、対象となる場合があることを案内する。限度額は機関の設定による。
      en: We have not the statute. Households from 準半壊 to 大規模半壊 are told that it may be open to them. The limits are the office's input.

rules:
  emergency_repair:
    title: {ja: 応急修理の対象となり得ること, en: Emergency repair may be open}
    source: 災害救助法による住宅の応急修理
    value: repair_grades and grade in ['大規模半壊', '中規模半壊', '半壊', '準半壊']

  rents_privately:
    title: {ja: 公営住宅以外の住宅を賃借すること, en: The rented home is not public housing}
    source: 支援法第3条第2項第3号・第5項第3号
    value: not found(public_housing)

  public_housing_unasked:
    title: {ja: 賃借する住宅は公営住宅でないものとして、加算支援金を見込んでいます。, en: The addition assumes that the rented home is not public housing.}
    source: 支援法第3条第2項第3号・第5項第3号
    value: rebuild == 'rent' and not known(public_housing) and addition_yen > 0
    alert: note

  household_class:
    title: {ja: 被災世帯の区分, en: Class of the household}
    source: 支援法第2条第2号
    when: grant_area
    otherwise: "'ineligible'"
    table:
      columns:
        - long_evacuation or (demolished and (grade not in ['準半壊', '一部損壊'] or site_damaged))
        - grade
      rows:
        - [true, any, "'destroyed'"]
        - [false, 全壊, "'destroyed'"]
        - [false, 大規模半壊, "'major'"]
        - [false, 中規模半壊, "'medium' if disaster_on >= medium_from else 'ineligible'"]
        - [false, [半壊, 準半壊, 一部損壊], "'ineligible'"]

  household_share:
    title: {ja: 世帯の人数による割合, en: Share by size of household}
    source: 支援法第3条第7項
    value: single_share if members <= 1 else 1

  base_yen:
    title: {ja: 基礎支援金, en: Base grant}
    source: 支援法第3条第2項
    unit: 円
    table:
      columns: [household_class]
      rows:
        - [destroyed, truncate(1000000 * household_share)]
        - [major, truncate(500000 * household_share)]
        - [[medium, ineligible], 0]

  addition_yen:
    title: {ja: 加算支援金, en: Addition}
    source: 支援法第3条第2項・第5項
    unit: 円
    table:
      columns: [household_class, rebuild]
      rows:
        - [[destroyed, major], build, truncate(2000000 * household_share)]
        - [[destroyed, major], repair, truncate(1000000 * household_share)]
        - [[destroyed, major], rent, truncate(500000 * household_share) if rents_privately else 0]
        - [medium, build, truncate(1000000 * household_share)]
        - [medium, repair, truncate(500000 * household_share)]
        - [medium, rent, truncate(250000 * household_share) if rents_privately else 0]
        - [[destroyed, major, medium], none, 0]
        - [ineligible, any, 0]

  grant_yen:
    title: {ja: 支援金の見込額, en: Estimated grant}
    source: 支援法第3条
    unit: 円
    value: base_yen + addition_yen
    examples:
      - {given: {grant_area: true, grade: 全壊, members: 1, rebuild: build}, expect: 2250000}
      - {given: {grant_area: true, grade: 半壊, members: 2, rebuild: rent, demolished: true}, expect: 1500000}
      - {given: {grant_area: true, grade: 中規模半壊, disaster_on: 2020-07-03, members: 1, rebuild: rent, demolished: false, long_evacuation: false}, expect: 187500}
      - {given: {grant_area: true, grade: 中規模半壊, disaster_on: 2020-07-02, demolished: false, long_evacuation: false}, expect: 0}
      - {given: {grant_area: true, grade: 全壊, members: 2, rebuild: rent, public_housing: true}, expect: 1000000}
      - {given: {grant_area: false}, expect: 0}

  base_deadline:
    title: {ja: 基礎支援金の申請期限, en: Deadline for the base grant}
    source: 支援法施行令第4条
    when: found(grant_area)
    value: base_extended_to if known(base_extended_to) else next_open(period_end(disaster_on, base_months), closed_days)
    examples:
      - {given: {grant_area: true, disaster_on: 2024-01-01}, expect: 2025-01-31}

  addition_deadline:
    title: {ja: 加算支援金の申請期限, en: Deadline for the addition}
    source: 支援法施行令第4条
    when: found(grant_area)
    value: addition_extended_to if known(addition_extended_to) else next_open(period_end(disaster_on, addition_months), closed_days)
    examples:
      - {given: {grant_area: true, disaster_on: 2024-01-01}, expect: 2027-02-01}
