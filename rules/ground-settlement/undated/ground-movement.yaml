pack: ground-movement
edition: undated
title: {ja: 圧密以外の地盤変動, en: Ground movement other than primary consolidation}
source: 地盤工学の経験式（ペック、謝・欧、バーランドほか）
measuring: 2
confirmed_in_force: null
provenance:
  ja: いずれも二次資料によるもので、原典では確認していない。確認できない値は解釈として示す。
  en: Peck 1969, Hsieh and Ou 1998, Clough and O’Rourke 1990, NAVFAC DM 7.1 and Burland, all at second hand. What could not be confirmed is marked as a reading.

inputs:
  has_loss: {type: boolean, title: {ja: 開削又はトンネルの記載, en: An open cut or a tunnel is given}}
  has_cut: {type: boolean, title: {ja: 開削の記載, en: An open cut is given}}
  stated_settlement: {type: number, unit: mm, title: {ja: 背面の最大沈下量, en: Greatest settlement behind the wall}}
  deflection: {type: number, unit: mm, title: {ja: 土留め壁の最大変位, en: Greatest deflection of the wall}}
  cut_depth: {type: number, unit: m, title: {ja: 掘削の深さ, en: Depth of the cut}}
  soft_cut: {type: boolean, title: {ja: 軟弱な粘性土の掘削であること, en: The cut is in soft clay}}
  creeps: {type: boolean, title: {ja: 二次圧密を見込む層があること, en: Some layer creeps}}
  wall_strain: {type: number, shown_as: percent, title: {ja: 壁の引張ひずみ, en: Tensile strain of the wall}}

parameters:
  loss_low:
    title: {ja: 開削・トンネルによる沈下の幅, en: "Range of ground loss"}
    value: 50%
    source: 経験式のばらつき
    reading:
      ja: 体積損失率は0.5～2%程度にわたるため、予測の幅は計算値の0.5～2倍とする。
      en: "Volume loss runs from about 0.5 to 2%, so the range is half to twice the calculation."
  loss_high: {value: 200%, min: 1, source: 経験式のばらつき（解釈）, title: {ja: 開削・トンネルによる沈下の上限, en: High end of ground loss}}
  braced_trough:
    title: {ja: 土留め背面の沈下の形, en: "Trough behind a wall"}
    value: [[0, 0.5, 2, 4], [0.5, 1, 0.1, 0]]
    source: 謝・欧（1998）
    reading:
      ja: 切梁式は、壁際で最大値の0.5倍、掘削深さの0.5倍の距離で最大、2倍で0.1倍、4倍で0とする。自立式は壁際を最大とする。2倍の位置の値と自立式の形は確認できていない。支保が不明のときは両方を予測の幅に含める。
      en: "Braced: half at the wall, all at 0.5H, a tenth at 2H and none at 4H. A cantilever is deepest at the wall. The value at 2H and the cantilever shape are unconfirmed. With unknown support, the range holds both."
  cantilever_trough: {value: [[0, 0.25, 0.5, 1, 2, 4], [1, 0.68, 0.55, 0.36, 0.1, 0]], source: 解釈, title: {ja: 自立式の背面の沈下の形, en: Trough behind a cantilever}}
  of_deflection:
    title: {ja: 壁の変位による沈下量, en: "Settlement from deflection"}
    value: 0.75
    source: 経験式
    reading:
      ja: 最大沈下量は壁の最大変位の0.5～1倍とされるため、その中央をとる。
      en: "The greatest settlement is reported as 0.5 to 1 times the deflection. The middle is taken."
  stiff_cut:
    title: {ja: 計測のない開削の沈下量, en: "Settlement of an unmeasured cut"}
    value: 0.15%
    source: クラフ・オルーク（1990）の要約
    reading:
      ja: 砂及び硬い粘土では掘削深さの0.15%、軟弱な粘性土では0.75%とする。原典では確認していない。
      en: "0.15% of the depth in sand and stiff clay, and 0.75% in soft clay. Not checked against the original."
  soft_cut_share: {value: 0.75%, source: 解釈, title: {ja: 軟弱な粘性土での沈下量の割合, en: Share of the depth in soft clay}}
  creep_ratios:
    title: {ja: 二次圧密, en: "Secondary compression"}
    value: [0.04, 0.05, 0.06]
    source: 米国海軍の設計便覧7.1 表5-6
    reading:
      ja: 腐植土と、二次圧密係数を入力した層について見込む。入力がなければ、Cα/Ccを無機質粘土0.04、有機質土0.05、泥炭0.06とする。圧密度95%の日から水位が戻るまで進み、その層の一次圧密量を超えないものとする。因果関係の照査では予測の上限にだけ加える。
      en: "Counted for organic soil and wherever Cα is given. By default Cα/Cc is 0.04 for inorganic clay, 0.05 for organic soil and 0.06 for peat. It runs from 95% consolidation until the water returns, and never exceeds the primary settlement. The check of the cause adds it to the high end only."
  creep_years: {value: 10, min: 1, max: 200, unit: 年, source: 解釈, title: {ja: 二次圧密を見込む期間, en: Years of secondary compression}}
  stiffness_ratio:
    title: {ja: 組積造の損傷区分, en: "Damage category of masonry"}
    value: 2.6
    source: バーランドの梁モデル
    reading:
      ja: E/Gを2.6とし、開削・トンネルによる沈下の曲げ、せん断及び水平ひずみから求める。水平変位はトンネルについてのみ見込む。下に凸の区間の断面とひずみの合成式は、原典では確認していない。
      en: "E/G is 2.6, and the strain is from ground loss alone, with horizontal movement for tunnels only. The sagging section and the combination of strains are unconfirmed."

rules:
  loss_range:
    title: {ja: 予測の幅を設けること, en: Ground loss has a range}
    source: 経験式のばらつき
    when: has_loss
    value: loss_high >= loss_low

  cut_settlement:
    title: {ja: 土留め背面の最大沈下量, en: Greatest settlement behind the wall}
    source: 経験式
    unit: mm
    when: has_cut
    readings: [braced_trough]
    table:
      columns: [known(stated_settlement), known(deflection), found(soft_cut)]
      rows:
        - [true, any, any, stated_settlement]
        - [false, true, any, deflection * of_deflection]
        - [false, false, false, cut_depth * 1000 * stiff_cut]
        - [false, false, true, cut_depth * 1000 * soft_cut_share, stiff_cut]
    examples:
      - {given: {has_cut: true, cut_depth: 12, soft_cut: false}, expect: 18}

  creep_days:
    title: {ja: 二次圧密を見込む日数, en: Days of secondary compression}
    source: 米国海軍の設計便覧7.1
    when: creeps
    value: creep_years * 365
    readings: [creep_ratios]

  damage_category:
    title: {ja: 組積造の損傷区分, en: Damage category of masonry}
    source: バーランドの損傷区分 # as in doi 10.1186/s40327-018-0062-9, Table 1
    when: known(wall_strain)
    readings: [stiffness_ratio]
    table:
      columns: [wall_strain]
      rows:
        - ["< 0.0005", 0]
        - [">= 0.0005 and < 0.00075", 1]
        - [">= 0.00075 and < 0.0015", 2]
        - [">= 0.0015 and < 0.003", 3]
        - [">= 0.003", 4]
