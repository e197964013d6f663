pack: correction-danger
edition: undated
title: {ja: 危険度の認定, en: Danger}
source: 構造部を矯正する要否の判定基準（国土交通省の市街地液状化対策に関するガイダンス資料編7-2所収）
measuring: 2
confirmed_in_force: null
provenance:
  ja: 収録文に発行者及び制定日の記載はない。
  en: The reprint names no issuer and no date.

terms:
  {I-1: Ⅰ類①, I-2: Ⅰ類②, I-4: Ⅰ類④, below: 初期段階未満, initial: 初期段階, first: 第1期段階, second: 第2期段階,
   third: 第3期段階, fourth: 第4期段階}

inputs:
  strip_foundation: {type: boolean, field: building.foundation, title: {ja: 布基礎であること, en: Strip foundation}}
  settlement_ongoing: {type: boolean, field: findings.settlement_ongoing, title: {ja: 沈下が進行中であることの認定, en: Finding that settlement goes on}}
  angles.item: {options: [I-1, I-2, I-4], title: {ja: 項目, en: Item}}
  angles.size: {type: number, min: 0, field: "*", title: {ja: 事後の値の大きさ（mm/m）, en: Size of the after value (mm/m)}}

parameters:
  total_loss_tilt:
    title: {ja: 基礎を全損とする傾斜, en: Tilt at which a foundation is a total loss}
    value: 1/20
    source: 判定基準(3)
    reading:
      ja: 本文は3°と1/20を同じものとしているが、両者は一致しないため1/20を用いる。
      en: The text equates 3° with 1/20, though they differ. We use 1/20.
    matters: [foundation_total_loss, works-amount.total]
  emergency_angle: {value: 1/60, source: 判定基準(3), title: {ja: 応急措置・仮住居の変形角, en: Angle for emergency measures and temporary housing}}
  initial_stage: {value: 1/1000, source: 判定基準(3)不同沈下障害と変形角, title: {ja: 初期段階, en: Initial stage}}
  first_stage: {value: 3/1000, source: 判定基準(3)不同沈下障害と変形角, title: {ja: 第1期段階, en: First stage}}
  second_stage: {value: 5/1000, source: 判定基準(3)不同沈下障害と変形角, title: {ja: 第2期段階, en: Second stage}}
  third_stage: {value: 10/1000, source: 判定基準(3)不同沈下障害と変形角, title: {ja: 第3期段階, en: Third stage}}
  fourth_stage: {value: 15/1000, source: 判定基準(3)不同沈下障害と変形角, title: {ja: 第4期段階, en: Fourth stage}}
  structural_reference: {value: 8/1000, source: 判定基準(3)参考, title: {ja: 構造的な支障の目安, en: Reference angle for structural harm}}

rules:
  foundation_tilt:
    title: {ja: 基礎の最大の傾斜, en: Largest foundation tilt}
    source: 判定基準(3)
    value: max(at.size for at in angles if at.item == 'I-2') / 1000
    shown_as: per_mille

  frame_angle:
    title: {ja: 最大の変形角（柱の傾斜又は変形量）, en: Largest column tilt or deformation}
    source: 判定基準(3)
    value: max(at.size for at in angles if at.item != 'I-2') / 1000
    shown_as: per_mille

  floor_angle:
    title: {ja: 基礎・床の最大の変形角（傾斜）, en: Largest deformation or tilt of the foundation}
    source: 判定基準(3)不同沈下障害と変形角
    value: max(at.size for at in angles if at.item != 'I-4') / 1000
    shown_as: per_mille

  foundation_total_loss:
    title: {ja: 基礎の全損, en: Total loss of the foundation}
    source: 判定基準(3)
    when: strip_foundation
    value: foundation_tilt >= total_loss_tilt or (foundation_tilt > 0 and found(settlement_ongoing))
    otherwise: false
    examples:
      - {given: {strip_foundation: true, foundation_tilt: 1/20}, expect: true}
      - {given: {strip_foundation: true, foundation_tilt: 49/1000}, expect: false}
      - {given: {strip_foundation: true, foundation_tilt: 2/1000, settlement_ongoing: true}, expect: true}

  emergency_measures:
    title: {ja: 変形角が1/60を超えています。応急措置の要否を検討してください。, en: The angle is over 1/60. Consider emergency measures.}
    source: 判定基準(3)、要領第5条
    value: frame_angle > emergency_angle
    alert: note
    examples:
      - {given: {frame_angle: 1/60}, expect: false}

  housing_angle:
    title: {ja: 変形角が仮住居の基準に達すること, en: The angle reaches that for temporary housing}
    source: 判定基準(3)
    value: frame_angle >= emergency_angle
    examples:
      - {given: {frame_angle: 1/60}, expect: true}

  stage:
    title: {ja: 不同沈下障害の段階, en: Stage of settlement damage}
    source: 判定基準(3)不同沈下障害と変形角
    table:
      columns: [floor_angle]
      rows:
        - ["< initial_stage", "'below'"]
        - [">= initial_stage and < first_stage", "'initial'"]
        - [">= first_stage and < second_stage", "'first'"]
        - [">= second_stage and < third_stage", "'second'"]
        - [">= third_stage and < fourth_stage", "'third'"]
        - [">= fourth_stage", "'fourth'"]

  over_structural_reference:
    title: {ja: 構造的な支障の目安に達すること, en: At or over the reference for structural harm}
    source: 判定基準(3)参考
    value: floor_angle >= structural_reference
