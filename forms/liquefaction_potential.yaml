title: 宅地の液状化被害可能性　判定書

listed_as: 液状化の判定
sections:
  - document.summary
  - document.log
  - document.ranks
  - document.table
  - document.house
  - common.queries
  - common.notes
  - common.readings
  - common.basis

text:
  open_detail: N値又は土質が分からない層があるため、求められない値があります
  method: 方法
  figure_rank: 区分又は指標値
  ranks: H1-PL法　{pl}　　H1-Dcy法　{dcy}
  site: 地点
  conditions: 条件
  conditions_text: "{method}、M{magnitude}、{acceleration}gal"
  consolidation: 地下水位を下げると、圧密により最終的に{settlement}mmの沈下が見込まれます。
  no_consolidation: 圧密の定数が入力されていないため、地下水位を下げたときの圧密沈下は求めていません。
  log_caption: 柱状図、N値及び液状化安全率（60を超えるN値、2を超えるFLは右端に示します）
  n_axis: N値
  fl_axis: 液状化安全率 FL
  present: 現況
  lowered: 水位低下後
  two_scales: A～Cは宅地の被害の可能性の区分で、非液状化層の厚さH1が大きく影響します。「液状化の程度」はDcyだけによる別の区分です。
  rank_charts: 判定図
  h1_axis: 非液状化層厚 H1（m）
  pl_axis: PL値
  dcy_cm_axis: Dcy（cm）
  pl_chart: H1-PL法
  dcy_cm_chart: H1-Dcy法
  slices: 深さごとの判定（現況）
  assumed_mark: "*"
  own_mark: †
  dry: 対象外（地下水位より浅い）
  cohesive: 対象外（粘性土）
  not_assessed: 対象外（洪積層、岩又は技術者の指定）
  slices_note: "*は仮定した値、†は技術者の読取値を含む行です。そのほかのNaの細粒分補正、抵抗比及びγcyは、図の近似によります（水位低下後の抵抗比とγcyは、すべて近似）。堆積年代の入力がない層は、沖積層又は盛土と仮定しています。Fcは細粒分含有率（%）、σ′は有効土被り圧（kPa）、γcyは繰返しせん断ひずみ（%）です。"
  house: 建物のめり込み沈下と傾斜（ガイダンス資料編5-6、5-7）
  house_text: "{width}m×{length}m、接地圧{pressure}kPa、液状化層の剛性を{ratio}に低下"
  penetration: めり込み沈下量
  penetration_text: 隅角部 {corner}mm（中央 {centre}mm）
  tilt: 傾斜
  tilt_text: "{factor}×{corner}＝{tilt}/1000"
  house_note: 多層地盤の弾性沈下の式による概算です。根入れ、地盤改良及び液状化後の体積圧縮（Dcyと同程度）は含みません。

tables:
  scenarios:
    [[水位の条件, 1.6], [地下水位（m）, 1.7, right], [H1（m）, 1.2, right], [PL, 1, right], [Dcy（cm）, 1.3, right], [液状化の程度, 1.6, center], [H1-PL法, 1.2, center], [H1-Dcy法, 1.3, center]]
  slices:
    [[区間（m）, 2.2, center], [層, 2.4], [深さ, 1.1, right], [N, 1, right], [Fc, 0.9, right], [σ′, 1.1, right], [Na, 1, right], [応力比, 1.2, right], [抵抗比, 1.3, right], [FL, 1.1, right], [γcy, 0.9, right]]
