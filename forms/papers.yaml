# 相手方に渡す書面の文面。機関の設定の wording（文面の変更）で、項目ごとに差し替えられます。
# 波かっこの部分には値が入ります。差し替える文にも、同じものを残してください。
# The words of the papers that go out. An office's settings can replace any text, keeping its places in braces.
text:
  paper_footer: 整理番号 {id}　照会番号 {code}
  addressee: "{name}　様"
  sealed: "{head}　㊞" # 公印を省略するときは "{head}（公印省略）"
  contact: お問合せ先
  issuing_office: この書面を交付した窓口
  reference: 照会番号
  reference_text: "{code}（お問合せの際にお伝えください。）"
  edited_rules: ※この判定には、配布された規則集に変更を加えたもの（{packs}）を用いています。
  and_more: "　ほか{count}件"

  # お知らせ
  notice: 建物等の損害等に係る費用のお支払について（お知らせ）
  notice_lead: 　次の工事に伴う損害等についてご請求をいただき、調査した結果、次のとおりお支払いすることとしましたので、お知らせします。
  to_be_paid: お支払いする額　金{amount}
  tax_included: うち消費税等相当額　{tax}
  works: 工事の名称
  building: 建物の所在地
  share: 持分
  reasons: お支払の理由と内容
  because_ground: 工事に伴う地盤の変動により、建物に損傷が生じたと認められるためです。
  because_vibration: 工事に伴う振動により、建物に損傷が生じたと認められるためです。
  method_repair: 柱や基礎などの傾きは、建物の骨組みを直す工事が必要となる基準に達していません。このため、傷んだ箇所を補修する費用をお支払いします。
  method_correction: 建物の傾きやゆがみを直す必要があるため、これを直す費用と、傷んだ箇所を補修する費用をお支払いします。
  method_partial: 建物の一部の傾きやゆがみを直す必要があるため、これを直す費用と、傷んだ箇所を補修する費用をお支払いします。
  method_rebuild: 補修や傾きを直す工事では元の状態に戻すことが難しいため、建物を復元する費用をお支払いします。
  deduction: 工事の前からあった傾きなどに当たる分は、傾きを直す費用から差し引いています。
  reduction_for_age: 建物の経過年数を考慮した額を、傾きを直す費用から差し引いています。
  because_emergency: 損害の発生や拡大を防ぐために緊急の措置が必要であったと認められるため、その費用をお支払いします。
  because_other_loss: 仮住まいや営業の休止など、建物の損傷に伴って生じた損害等をお支払いします。
  shared: ほかの工事なども原因となっているため、当方が負担する割合（{share}）に当たる額をお支払いします。
  by_share: 建物についての費用は、持分（{share}）に応じてお支払いします。
  repairs: お支払の対象
  structure: 建物の骨組み
  work_correction: 傾きやゆがみを直す工事
  work_rebuild: 建物を復元する工事
  repair_at: "{repair}（{places}）"
  other_repairs: 補修工事
  restoration: 建物等の修復
  emergency: 応急措置
  other_loss: その他の損害等
  not_repaired: ※{places}の損傷のうち、工事による発生や拡大が認められないものは、対象に含みません。
  breakdown: 額の内訳
  portion: 建物についての費用のうち、持分に当たる額
  building_costs: 建物についての費用
  less_deduction: 工事の前からあった傾きなどによる減額
  less_reduction_for_age: 経過年数による減額
  tax: 消費税等相当額
  total: お支払いする額
  next: お支払までの手続
  send_back: 内容をご確認の上、同封の承諾書と請求書に記入して、お問合せ先へ提出してください。受領後、ご指定の口座に振り込みます。
  once_and_for_all: お支払は1回限り（渡し切り）です。実際の修理費がこの額と異なっても、追加のお支払や返金はありません。
  asking: ご不明な点があるとき
  another_look: 　内容にご不明な点やご納得いただけない点があるときは、承諾書を提出する前にご連絡ください。調査の結果をご説明します。再度の確認をご希望のときは、その箇所と理由をお申し出ください。

  # お支払いできないとき
  refusal: 建物等の損害等に係るご請求について（お知らせ）
  refusal_lead: 　次の工事に伴う損害等についてご請求をいただき、審査した結果を、次のとおりお知らせします。
  not_paid: 費用をお支払いすることはできません
  grounds: お支払いできない理由
  late: 費用をお支払いできるのは、工事の完了の日から{period}を経過する日までにご請求があった場合に限られます。この工事の期限は{deadline}でしたが、ご請求は{claimed}でした。
  not_caused_by_works: "損害等がこの工事によって生じたものとは認められませんでした。\n（調査の結果）{reason}"
  not_function_impaired: "建物の通常の機能が損なわれたとは認められないため、修復の費用は対象になりません。\n（調査の結果）{reason}"
  not_emergency_needed: "緊急に措置をとる必要があったとは認められないため、応急措置の費用は対象になりません。\n（調査の結果）{reason}"
  nothing_due: 調査の結果、お支払の対象となる費用はありませんでした。
  nothing_of_own: 建物を修復する費用は、建物の所有者にお支払いするものです。このほかに、お支払の対象となる費用はありませんでした。
  another_look_at_refusal: 　ご不明な点やご納得いただけない点があるときは、ご連絡ください。審査の結果をご説明します。再度の確認をご希望のときは、その理由を、写真などの資料があればそれとともにお申し出ください。

  # 承諾書
  consent: 承　諾　書
  blank_date: 　　　　年　　月　　日
  to_office: （宛先）{head}
  consent_lead: 　次の工事に伴う損害等の費用の支払について、説明を受け、次のとおり承諾します。
  consent_amount: 支払を受ける額　金{amount}
  paid_for: 支払の対象
  terms: 承諾する事項
  term_amount: 上記の支払の対象について、上記の額の支払を受けること。
  term_final: この支払は渡し切りであり、実際に要した費用との差額は精算しないこと。
  term_settled: この支払により、上記の支払の対象に係る損害等は解決したものとし、これについて重ねて請求しないこと。
  consenting: 承諾する方（{name}　様）
  address: 住所
  address_blank: "　\n　"
  name: 氏名（自署又は記名押印）
  name_blank: "　\n　"
  telephone: 電話番号
  telephone_blank: "　"

  # 請求書
  invoice: 請　求　書
  invoice_lead: 　次の工事に伴う損害等の費用として、次のとおり請求します。
  invoice_amount: 請求額　金{amount}
  invoicing: 請求する方（{name}　様）
  account: 振込先
  bank: 金融機関・支店
  bank_blank: "　\n　"
  account_type: 預金の種類
  account_type_blank: □ 普通　　□ 当座
  account_number: 口座番号
  account_number_blank: "　"
  holder_kana: 口座名義（フリガナ）
  holder_kana_blank: "　"
  holder: 口座名義
  holder_blank: "　"
  own_account: ※請求する方ご本人の名義の口座を記入してください。

  # 請求期限のお知らせ
  letter: 建物等の損害等の請求期限について（お知らせ）
  letter_lead: 　次の工事は、{completed}に完了しました。ご協力いただき、ありがとうございました。この工事に伴って建物などに損害等が生じたときは、期限までに費用の負担をご請求ください。
  letter_deadline: 請求期限　{deadline}
  letter_limit: 工事の完了の日から{period}を過ぎると、費用をお支払いできなくなります。
  letter_lead_ongoing: 　次の工事に伴って建物などに損害等が生じたときは、費用の負担をご請求いただけます。工事の途中でも、お気付きの点があればご連絡ください。
  letter_period: 請求期限　工事の完了の日から{period}
  letter_again: 期限の日付は、工事の完了後に改めてお知らせします。
  letter_building: "{address}（建物番号 {number}）"
  letter_owner: 　壁や基礎のひび割れ、建具の開け閉めの不具合、床の傾きなどがないかお確かめください。ご請求があれば、建物を調査し、工事による損害等と認められるものについて費用をお支払いします。
  letter_occupant: 　建物を修復する費用は所有者にお支払いしますが、建物をお使いの方も、応急措置の費用や仮住まい、営業の休止などの損害等についてご請求いただけます。
  reply: 回答欄（記入して、お問合せ先へ提出してください）
  reply_damage: 損害等の有無
  reply_damage_blank: "□ 損害等はありません\n□ 損害等があるため、調査と費用の負担を請求します"
  reply_date: 記入した日
  reply_date_blank: 　　　　年　　月　　日
  reply_name: 氏名
  reply_name_blank: "　"
  reply_note: ※「損害等はありません」と回答した後に損害等が見つかったときも、期限まではご請求いただけます。

  # 事前調査の確認書
  confirmation: 建物等の事前調査結果の確認書
  confirmation_lead: 　次の工事に先立って行われた建物の調査について説明を受け、その結果が調査の日の状況と相違ないことを確認します。
  declining: 建物等の事前調査の辞退について
  declining_lead: 　次の工事に先立つ建物の調査について説明を受けましたが、調査を辞退します。
  declining_note: ※調査を辞退されても、損害等が生じたときはご請求いただけます。ただし、工事の前の状態と比べられないため、工事による損害等かどうかの確認が難しくなることがあります。
  surveyed_on: 調査の日
  declined_on: 辞退の申出があった日
  confirming: 確認する方（{name}　様）

  # 罹災証明書。項目は国の統一様式（令和2年3月30日府政防第737号）によります（原文は未確認）。
  certificate: 罹災証明書
  householder_address: 世帯主住所
  householder_name: 世帯主氏名
  cause: 罹災原因
  cause_text: "{date}の{name}による"
  dwelling_address: 被災住家の所在地
  grade: 住家の被害の程度
  lightest: 準半壊に至らない（一部損壊）
  lightest_old: 半壊に至らない（一部損壊）
  what_a_dwelling_is: ※住家とは、実際に居住のために使われている建物をいいます。
  replaces_text: ※この証明書は{survey}の結果によるもので、{date}の判定（整理番号 {id}）に代わるものです。
  second_survey: 第2次調査
  resurvey: 再調査
  new_survey: 改めて行った調査
  certifies: 　上記のとおり、相違ないことを証明します。
  blank_mayor: "市町村長　　　　　　　　　　"

  # 被災証明書（住家でない建物）
  building_certificate: 被災証明書
  applicant_address: 申請者住所
  applicant_name: 申請者氏名
  building_cause: 被災原因
  building_use: 建物の用途
  building_damage: 被害の状況
  building_grade: 被害の程度
  not_for_a_dwelling: ※この証明書は、住家以外の建物についてのものです。

  guide: 罹災証明書を受け取られた方へ
  doubts: 判定に疑問があるとき
  ask_second_survey: 　今回の判定は、建物の外から行う調査（第1次調査）によるものです。判定に疑問があるときは、建物の中も調べる調査（第2次調査）を申請できます。お問合せ先へお申し出ください。
  ask_resurvey: 　判定に疑問があるときは、再調査を依頼できます。見直しを希望する箇所と理由を、お問合せ先へお申し出ください。
  keep_photographs: 　修理や片付けをする前に、被害の状況を写真に撮っておいてください。
  may_be_lighter: 　改めて調査した結果、被害の程度が今回より軽くなることもあります。
  ask_visit: 　今回の判定は、ご同意をいただき、写真をもとに行ったものです。ほかにも被害が見つかったときなどは、現地の調査を申請できます。お問合せ先へお申し出ください。
  support: 受けられる可能性のある支援
  support_lead: 　この証明書は、支援金、税や保険料の減免、融資などの申請に使います。大切に保管してください。対象となる制度は、被害の程度などにより異なります。
  grant_likely: 　被災者生活再建支援金の対象となる見込みです。支給には申請が必要です。
  grant_possible: 　被災者生活再建支援金の対象となる場合があります。お問合せ先でご確認ください。
  grant_if_demolished: 　この被害の程度では、被災者生活再建支援金の対象になりません。ただし、住宅が半壊し、又は敷地に被害が生じて、やむを得ず解体した場合などは、対象となることがあります。
  emergency_repair: 　災害救助法が適用されているときは、住宅の応急修理の制度を利用できる場合があります。修理を依頼する前に、お問合せ先へご相談ください。
  repair_limit: 限度額は、1世帯当たり{amount}です。
  base_yen: 基礎支援金
  addition_yen: 加算支援金
  estimate: 見込額　{amount}
  depends: 額は、世帯の人数や住宅の再建方法によります
  apply_by: （申請期限　{date}）
  grant_note: ※見込額であり、支給を決定するものではありません。申請期限は延長されることがあります。

tables:
  breakdown: [[項目, 5], [金額, 2, right]]
