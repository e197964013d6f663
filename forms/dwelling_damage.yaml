title: 住家被害認定　調査記録
titles:
  certified: 住家被害認定　計算書
  not_a_dwelling: 被災証明　調査記録

listed_as: 住家の被害認定
papers: document.certificate.for_households
sections:
  - document.survey.summary
  - document.survey.first_survey
  - document.survey.second_survey
  - document.earthquake.sheet
  - document.resurvey.changes
  - document.support.health
  - document.support.grant
  - document.support.flats
  - document.support.photographs
  - common.notes
  - common.readings
  - common.basis

beside:
  grade: [document.survey.first_survey, document.survey.second_survey, document.earthquake.sheet]
  appearance_destroys: [document.survey.first_survey]
  same_house: [document.resurvey.changes]

text:
  lead_certified: 　次のとおり被害の程度を認定し、罹災証明書を交付してよろしいか伺います。
  householder_name: 世帯主氏名
  grade: 住家の被害の程度
  lead_not_a_dwelling: 　次の建物は住家ではないため、被災証明書を交付してよろしいか伺います。
  edition: 適用した基準　{edition}　{sheet}（{survey}）
  sheet_ground: 地盤被害の調査票
  sheet_earthquake: 地震の調査票
  sheet_photographs: 写真による判定
  first: 第1次調査
  second: 第2次調査
  resurvey: 再調査
  self_assessment: 自己判定方式
  no_certificate: この書面は罹災証明書ではありません。{edition}
  banner_certified: 被害の程度　{grade}
  banner_further_survey: 第1次調査では判定に至りません
  banner_needs_review: 調査値が不足しているため判定できません
  banner_not_a_dwelling: 被災したことを証明する（被害の程度は記載しない）
  next_after_ground: 外観、傾斜及び潜り込みは、いずれも半壊以上の基準に達していません。被害の程度は、通常の被害認定調査（地震の調査票）により判定します。
  next_after_earthquake: 調査票Cの半壊の基準に達していません。被害の程度は、調査票A若しくはB又は第2次調査により判定します。
  next_after_photographs: 一部損壊とすることに世帯主の同意がないため、被害の程度は現地の調査により判定します。
  description: 被害の状況
  for_reference: 調査票による区分（参考）
  agreement: 一部損壊とすることへの同意
  departed: 基準による判定は「{computed}」ですが、担当者の認定により「{found}」とします。理由：{reason}
  kept_heavier: "{survey}の結果（{later}）は先の判定より軽いため、機関の方針により、先の判定（{earlier}）を維持します。"
  took_lighter: "{survey}の結果（{later}）は先の判定（{earlier}）より軽くなりますが、{survey}の結果によります。"
  earthquake: 地震の調査票　{form}
  piles: 基礎ぐい
  piles_text: "{piles}　　最大沈下量又は最大露出量 {depth}"
  foundation_lost: 基礎の損傷率75%以上
  half_signs: 部位の損傷
  half_signs_text: 屋根 {roof}　　外壁 {exterior_wall}　　建具 {fittings}
  destroyed_by_earthquake: 外観、傾斜又は躯体の損傷により全壊となるため、部位ごとの算定は行いません。
  half_by_tilt: 傾斜による判定により、半壊とします。
  plain_sum: 部位の計
  weighted_sum: 階別の重み付きの計
  tilted_sum: 傾斜を考慮した計
  flats: 集合住宅の他の世帯（運用指針 総則9）
  as_the_block: 1棟全体の判定による
  emergency_repair: 災害救助法による住宅の応急修理の対象となる場合があることを、証明書に添える案内に記載します。
  too_early: この災害は、中規模半壊世帯が支援金の対象となる前のものです（支援法附則）。
  building: 建物の所在地
  dates: 災害と調査
  dates_text: "{name}（{disaster}）\n調査　{survey}　　判定　{decided}"
  figure_grade: 被害の程度
  first_survey: 外観・傾斜・潜り込み
  by_appearance: 外観
  by_tilt: 傾斜
  by_sinking: 潜り込み
  no_signs: 該当する被害なし
  corners_text: 四隅の水平距離（cm）　{corners}
  combined: 四隅の水平距離（cm、2方向の合成）　{corners}
  tilt_text: 平均 {mean}cm／下げ振り {plumb}cm＝{tilt}
  settlement_text: "　　不同沈下 {settlement}"
  heights_text: "\n基礎の露出高さ（cm）　{heights}　　天端から床まで {floor}"
  floor_50: 全壊
  floor_40: 大規模半壊
  floor_20: 半壊
  floor_0: 基準に達しない
  to_next_tilt: 次の区分は傾斜{tilt}（平均{needed}cm）以上で、あと{short}cmです。
  finding: "{name}　{value}。理由：{reason}"
  second_survey: "{survey}（損害割合）"
  route: 傾斜と潜り込みの程度により、計算方法早見表から「{column}」を用います。
  destroyed_outright: 外観、傾斜又は潜り込みにより全壊となるため、部位ごとの算定は行いません。
  destroyed_by_part: "{parts}の損傷が基準に達しているため、損害割合の合計によらず全壊とします。"
  points_found: 担当者が認定した損害割合（%）　{points}
  rate_text: （損傷率 {rate}）
  points_given: 調査票の値
  fixed_by_sheet: 算出表の定めによる
  surveyed_points: 調査した部位の計（大きい方）
  area_points: 1階の床面積割合による値
  fixed_points: 算出表に定められた値
  damage_points: 住家の損害割合（%）
  to_next_points: 次の区分まで、あと{points}ポイントです。
  both_surveys: 同じ調査値による第1次調査の判定は{first}、第2次調査の判定は{second}です。
  lower_than_first: 第2次調査の判定（{second}）は、同じ調査値による第1次調査の判定（{first}）より軽くなっています。
  changes: "{survey}による変更"
  resurvey_text: 前回は、整理番号 {id}（{date}、記録 {hash}）です。
  stage: 第{stage}次調査
  damage_share: 住家の損害割合
  no_grade: 判定なし
  lower_than_earlier: 今回の判定は、前回の判定より軽くなっています。
  health: 傾斜と健康（ガイダンス資料編4-5）
  health_text: "{effect}これは床の傾斜についての報告であり、個人差があります。"
  grant: 被災者生活再建支援金の見込み
  outside_grant_area: 被災者生活再建支援法の適用区域ではないため、支援金の対象になりません。
  ineligible: この被害の程度では、支援金の対象になりません。住宅の半壊又は敷地の被害によりやむを得ず解体した場合や、長期避難世帯となった場合は、対象となることがあります。
  base_yen: 基礎支援金
  addition_yen: 加算支援金
  grant_yen: 合計
  members: "{count}人世帯"
  rebuilding: 再建方法　{way}
  grant_note: 見込額であり、支給を決定するものではありません。申請期限は延長されることがあります。
  grant_open: 見込額を求めるには、次の事項が必要です。{points}

tables:
  first_survey: [[項目, 1.2], [調査結果, 7], [第1次の基準, 1.9, center]]
  parts: [[部位, 2.6], [構成比, 1, right], [損傷の範囲と程度, 5], [損害割合, 1.3, right], [階別の重み付き, 1.8, right]]
  resurvey: [[項目, 3], [前回, 3.5], [今回, 3.5]]
  grant: [[種類, 1.6], [区分, 4.2], [見込額, 1.8, right], [申請期限, 2.4, center]]
  flats: [[住戸, 1.5], [世帯主, 2.6], [被害の程度, 1.7, center], [支援金の見込額, 2, right], [認定の理由, 4]]
