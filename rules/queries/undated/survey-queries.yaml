pack: survey-queries
edition: undated
title: {ja: 調査値の点検, en: Queries on the surveys}
source: 入力内容の点検
measuring: 2
confirmed_in_force: null
provenance:
  ja: 入力の誤りを見つけるための目安であり、法令や基準の定めではない。判定は変えない。
  en: Rules of thumb for finding slips. They are not law, and change no decision.

terms:
  {I-1: Ⅰ類①, I-2: Ⅰ類②, I-3: Ⅰ類③, I-4: Ⅰ類④, II-1: Ⅱ類①, II-2: Ⅱ類②}

inputs:
  joint_gap_decides: {type: boolean, from: correction-criteria, title: {ja: 仕口の隙間が結論を左右すること, en: The joint gap decides}}
  method: {options: [repair, correction, rebuild], from: works-estimate, title: {ja: 修復の方法, en: Method}}
  full_share: {type: number, title: {ja: 工事期間中の変化が占めるべき割合, en: Share that must arise during the works}}
  started_on: {type: date, from: works-entitlement, title: {ja: 工事の着手日, en: Start of the works}}
  completed_on: {type: date, from: works-entitlement, title: {ja: 工事の完了日, en: Completion of the works}}
  before_on: {type: date, from: works-entitlement, title: {ja: 事前調査日, en: Before survey}}
  after_on: {type: date, from: works-entitlement, title: {ja: 事後調査日, en: After survey}}
  decision_date: {type: date, title: {ja: 決定日, en: Decision date}}
  claims.date: {type: date, title: {ja: 請求日, en: Date of the claim}}
  people.listed: {type: boolean, title: {ja: 事業の記録に氏名があること, en: Is named in the project}}
  readings.item: {options: [I-1, I-2, I-3, I-4, II-1, II-2], title: {ja: 項目, en: Item}}
  readings.typed: {type: boolean, title: {ja: 直接入力した値であること, en: "Was typed, not taken from levels"}}
  readings.before: {type: number, title: {ja: 事前の値, en: Before value}}
  readings.after: {type: number, title: {ja: 事後の値, en: After value}}
  readings.gauge: {type: number, title: {ja: 測定長（m）, en: Gauge length (m)}}
  readings.reached: {type: boolean, title: {ja: 事後の値が基準値に達すること, en: The after value reaches the threshold}}
  readings.met: {type: boolean, title: {ja: 該当する箇所であること, en: The location is met}}
  lines.before_spread: {type: number, title: {ja: 事前の最高点と最低点の差（mm）, en: Range of the before levels (mm)}}
  lines.after_spread: {type: number, title: {ja: 事後の最高点と最低点の差（mm）, en: Range of the after levels (mm)}}
  lines.length: {type: number, title: {ja: 測線の長さ（m）, en: Length of the line (m)}}
  damages.place: {title: {ja: 場所と面, en: Place and face}}
  damages.indoors: {type: boolean, title: {ja: 内壁又は天井であること, en: Is an interior wall or a ceiling}}
  damages.closet: {type: boolean, title: {ja: 納戸・押入れ等の特記, en: Is flagged as a closet}}
  damages.renews: {type: boolean, title: {ja: 面又は室の全体を修復すること, en: Calls for a whole face or room}}
  damages.unchanged: {type: boolean, title: {ja: 調査値により変化なしとしたこと, en: Is unchanged by the surveys}}
  damages.before_width: {type: number, title: {ja: 事前の幅（mm）, en: Width before (mm)}}
  damages.before_length: {type: number, title: {ja: 事前の長さ（m）, en: Length before (m)}}
  damages.before_count: {type: number, title: {ja: 事前の数量, en: Count before}}
  damages.after_width: {type: number, title: {ja: 事後の幅（mm）, en: Width after (mm)}}
  damages.after_length: {type: number, title: {ja: 事後の長さ（m）, en: Length after (m)}}
  damages.after_count: {type: number, title: {ja: 事後の数量, en: Count after}}
  damages.largest_area_given: {type: number, title: {ja: 記入された最大の面積（㎡）, en: Largest area given (m²)}}
  damages.face_area: {type: number, title: {ja: 面の面積（㎡）, en: Area of the face (m²)}}

parameters:
  finest_slope:
    title: {ja: 傾斜の最小の読み, en: Finest slope that is read}
    value: 0.1
    unit: mm/m
    source: 入力の点検の目安
    reading:
      ja: 0でなく0.1mm/mに満たない傾斜は、比のまま入力した疑いがあるものとする。
      en: A slope that is not 0, yet under 0.1 mm/m, was probably typed as a bare ratio.
  steepest_slope:
    title: {ja: 傾斜の最大の目安, en: Steepest likely slope}
    value: 100
    unit: mm/m
    source: 入力の点検の目安
    reading:
      ja: 100mm/mを超える傾斜は、単位の誤りの疑いがあるものとする。
      en: A slope over 100 mm/m probably has a wrong unit.
  finest_level:
    title: {ja: 高低差の最小の読み, en: Finest difference of level that is read}
    value: 0.5
    unit: mm
    source: 入力の点検の目安
    reading:
      ja: 0でなく0.5mmに満たない高低差は、mで入力した疑いがあるものとする。
      en: A difference of level that is not 0, yet under 0.5 mm, was probably typed in metres.
  largest_level:
    title: {ja: 高低差の最大の目安, en: Largest likely difference of level}
    value: 1000
    unit: mm
    source: 入力の点検の目安
    reading:
      ja: 1棟の中で1,000mmを超える高低差は、入力の誤りの疑いがあるものとする。
      en: A difference of over 1,000 mm within one building is probably a slip.
  longest_line:
    title: {ja: 測線の最大の目安, en: Longest likely line of levels}
    value: 200
    unit: m
    source: 入力の点検の目安
    reading:
      ja: 200mを超える測線は、位置をcm又はmmで入力した疑いがあるものとする。
      en: A line of over 200 m probably has its positions in cm or mm.
  longest_gauge:
    title: {ja: 測定長の最大の目安, en: Longest likely gauge}
    value: 20
    unit: m
    source: 入力の点検の目安
    reading:
      ja: 20mを超える測定長は、cm又はmmで入力した疑いがあるものとする。
      en: A gauge of over 20 m was probably typed in cm or mm.
  finest_gap:
    title: {ja: 現地で測れる仕口の隙間, en: Finest joint gap that can be measured on site}
    value: 1
    unit: mm
    source: 入力の点検の目安
    reading:
      ja: 1mmに満たない仕口の隙間は現地では測りにくいため、それが矯正の要否を左右するときは確認を求める。
      en: A joint gap under 1 mm is too fine to measure on site, so one that decides the method is queried.
  longest_damage:
    title: {ja: 損傷の長さの最大の目安, en: Longest likely damage}
    value: 30
    unit: m
    source: 入力の点検の目安
    reading:
      ja: 30mを超える損傷は、長さをcm又はmmで入力した疑いがあるものとする。
      en: A damage of over 30 m probably has its length in cm or mm.
  most_pieces:
    title: {ja: 損傷の数量の最大の目安, en: Largest likely count}
    value: 500
    source: 入力の点検の目安
    reading:
      ja: 1行で500を超える数量は、入力の誤りの疑いがあるものとする。
      en: A count of over 500 in one row is probably a slip.
  largest_area:
    title: {ja: 面積の最大の目安, en: Largest likely area}
    value: 250
    unit: ㎡
    source: 入力の点検の目安
    reading:
      ja: 250㎡を超える面又は室は、入力の誤りの疑いがあるものとする。
      en: A face or room of over 250 m² is probably a slip.
  smallest_face:
    title: {ja: 面の面積の最小の目安, en: Smallest likely face}
    value: 0.2
    unit: ㎡
    source: 入力の点検の目安
    reading:
      ja: 0.2㎡に満たない面は、損傷の面積を入力した疑いがあるものとする。
      en: A face of under 0.2 m² is probably the area of the damage itself.
  shrunk_to:
    title: {ja: 損傷が小さくなったとみる割合, en: Share at which a damage has shrunk}
    value: 1/2
    source: 入力の点検の目安
    reading:
      ja: 事後の値が事前の半分以下である損傷は、事前と事後を取り違えた疑いがあるものとする。
      en: A damage that is half its earlier size or less probably has its two surveys swapped.
  closet_words:
    title: {ja: 納戸・押入れ等を表す語, en: Words for a closet}
    value: 押入 押し入 納戸 物入 クローゼット クロゼット
    fixed: true
    source: 入力の点検の目安
    reading:
      ja: 場所の名にこれらの語があれば、納戸・押入れ等に当たるか確認を求める。
      en: A place with one of these words in its name is asked about, as it may be a closet.

rules:
  after_survey_before_works:
    title:
      ja: 事後調査日が工事の着手日より前になっています。日付を確認してください。
      en: The after survey is dated before the works began. Check the dates.
    source: 要領第4条
    value: after_on < started_on
    alert: query
    field: "surveys.after_on"

  before_survey_after_works:
    title:
      ja: 事前調査日が工事の完了日より後になっています。日付を確認してください。
      en: The before survey is dated after the works ended. Check the dates.
    source: 要領第2条
    value: before_on > completed_on
    alert: query
    field: "surveys.before_on"

  survey_after_decision:
    title:
      ja: 事後調査日が決定日より後になっています。日付を確認してください。
      en: The after survey is dated after the decision. Check the dates.
    source: 要領第4条
    value: after_on > decision_date
    alert: query
    field: "surveys.after_on"

  completion_after_decision:
    title:
      ja: 工事の完了日が決定日より後になっています。完了していない工事は「施行中」としてください。
      en: The works end after the decision. Works that are not complete are marked as ongoing.
    source: 要領第10条
    value: completed_on > decision_date
    alert: query
    field: "works.completed_on"

  claims.claim_after_decision:
    title:
      ja: 請求日が決定日より後になっています。日付を確認してください。
      en: The claim is dated after the decision. Check the dates.
    source: 要領第10条
    value: date > decision_date
    alert: query
    field: "*"

  claims.claim_before_works:
    title:
      ja: 請求日が工事の着手日より前になっています。日付を確認してください。
      en: The claim is dated before the works began. Check the dates.
    source: 要領第3条第1項
    value: date < started_on
    alert: query
    field: "*"

  readings.sign_reversed:
    title:
      ja: 事前と事後で符号が逆になっています。二つの調査で正の向きが同じか確認してください。
      en: The sign is reversed between the surveys. Check that both took the same direction as positive.
    detail:
      ja: "同じ向きであれば、変化の割合は基準に達しません。"
      en: "If they lean the same way, the share falls short."
    source: 判定基準(1)注
    when: found(reached and before * after < 0) and (typed or item != 'I-1')
    value: (abs(after) - abs(before)) / abs(after) < full_share
    alert: query
    field: "*"

  readings.slope_as_ratio:
    title:
      ja: 傾斜が小さすぎます。8/1000は、0.008ではなく8（mm/m）と入力してください。
      en: This slope is too small to have been read. 8/1000 is typed as 8 (mm/m), not as 0.008.
    source: 判定基準表Ⅰ類
    when: typed and item in ['I-1', 'I-2', 'I-4']
    value: (after != 0 and abs(after) < finest_slope) or (before != 0 and abs(before) < finest_slope)
    alert: query
    field: "*"

  readings.slope_too_steep:
    title:
      ja: 傾斜が大きすぎます。値と単位（傾斜はmm/m、位置と測定長はm）を確認してください。
      en: This slope is far steeper than a house's. Check the values and their units (mm/m; positions and gauges in m).
    source: 判定基準表Ⅰ類
    when: item in ['I-1', 'I-2', 'I-4']
    value: abs(after) > steepest_slope or abs(before) > steepest_slope
    alert: query
    field: "*"

  readings.gauge_too_long:
    title:
      ja: 測定長が長すぎます。mで入力してください（45cmは0.45）。
      en: This gauge is too long. It is in metres, so 45 cm is 0.45.
    source: 判定基準表Ⅰ類
    value: gauge > longest_gauge
    alert: query
    field: "*.gauge_m"

  readings.settlement_in_metres:
    title:
      ja: 相対沈下量が小さすぎます。mではなくmmで入力してください。
      en: This settlement is too small to have been read. It is in mm, not metres.
    source: 判定基準表Ⅰ類③
    when: typed and item == 'I-3'
    value: (after != 0 and abs(after) < finest_level) or (before != 0 and abs(before) < finest_level)
    alert: query
    field: "*"

  readings.settlement_too_large:
    title:
      ja: 相対沈下量が大きすぎます。値と単位（mm）を確認してください。
      en: This settlement is far larger than a house's. Check the values, which are in mm.
    source: 判定基準表Ⅰ類③
    when: item == 'I-3'
    value: abs(after) > largest_level or abs(before) > largest_level
    alert: query
    field: "*"

  readings.gap_too_fine:
    title:
      ja: 現地では測りにくい小さな仕口の隙間が、矯正の要否を左右しています。測定値を確認してください。
      en: A joint gap too fine to measure on site decides the method. Check the reading.
    detail:
      ja: "この項目が該当しなければ、矯正を要するとはいえません。"
      en: "Without this item, correction is not shown to be required."
    source: 判定基準表Ⅱ類②
    when: item == 'II-2' and met and joint_gap_decides and method == 'correction'
    value: not any(other.met and other.after >= finest_gap for other in readings if other.item == item)
    alert: query
    field: "*"

  lines.levels_in_metres:
    title:
      ja: 測線の中の高低差が小さすぎます。高さは、mではなくmmで入力してください。
      en: The levels of this line hardly differ. They are in mm, not metres.
    source: 判定基準表Ⅰ類
    value: (after_spread > 0 and after_spread < finest_level) or (before_spread > 0 and before_spread < finest_level)
    alert: query
    field: "*"

  lines.line_too_long:
    title:
      ja: 測線が長すぎます。位置はmで入力してください。
      en: This line is far longer than a house. Positions are in metres.
    source: 判定基準表Ⅰ類
    value: length > longest_line
    alert: query
    field: "*"

  damages.damage_too_large:
    title:
      ja: 損傷の長さ又は数量が大きすぎます。値と単位（長さはm）を確認してください。
      en: This damage's length or count is far from any house's. Lengths are in metres.
    source: 要領第4条
    value: after_length > longest_damage or after_count > most_pieces
    alert: query
    field: "damages.*.after"

  damages.area_unlikely:
    title:
      ja: 面積が、通常の建物とかけ離れています。値と単位（㎡）を確認してください。
      en: This area is far from any house's. Areas are in m².
    source: 要領別表
    value: largest_area_given > largest_area or face_area < smallest_face
    alert: query
    field: "damages.*"

  damages.damage_shrank:
    title:
      ja: 損傷が事前より大幅に小さくなっています。事前と事後を取り違えていないか確認してください。
      en: This damage is much smaller than before. Check that the two surveys are not swapped.
    detail:
      ja: "このままでは、修復の対象になりません。"
      en: "As typed, it is not repaired."
    source: 要領第4条、別表
    when: unchanged
    value: >
      (before_width > 0 and after_width <= before_width * shrunk_to) or (before_length > 0 and after_length <=
      before_length * shrunk_to) or (before_count > 0 and after_count <= before_count * shrunk_to)
    alert: query
    field: "damages.*.after"

  damages.closet_not_flagged:
    title:
      ja: 場所は納戸・押入れ等のようですが、特記に「納戸・押入れ」がありません。
      en: This place seems to be a closet, but it lacks the flag.
    detail:
      ja: "納戸・押入れ等であれば、面の塗替え等ではなく充てんによります。"
      en: "In a closet, a new crack is filled and the face is not refinished."
    source: 要領別表 内壁・天井
    when: indoors and renews and not closet
    value: mentions(place, closet_words)
    alert: query
    field: "damages.*.flags"

  people.claimant_not_listed:
    title:
      ja: この請求者は、事業の記録又は事前調査の記録の所有者・使用者にありません。氏名の誤りでないか、相続や売買があったかを確認してください。
      en: This claimant is not among the house's people in the project or the before survey. Check the name, and whether the house has changed hands.
    source: 要領第3条第1項・第11条第1項
    value: not listed
    alert: query
    field: "*"
