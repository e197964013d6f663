pack: tilt-health
edition: undated
title: {ja: 傾斜と健康障害, en: Tilt and health}
source: 国土交通省の市街地液状化対策に関するガイダンス 資料編
confirmed_in_force: null
provenance:
  ja: 参照した写しには図がなく、版の記載もない。
  en: Our copy lacks the figures and names no edition.

terms:
  under: 文献に健康障害の報告がある傾斜（5/1000）には達していません。
  felt: 傾斜を感じるとされる程度です（5/1000）。
  noticed: 不同沈下を意識するとされる程度です（6/1000）。
  complaints: 傾斜を強く意識し、苦情が多くなるとされる程度です（8/1000）。
  dizziness: めまいや頭痛のため水平に戻す工事を要したと報告されている傾斜です（1/100）。1/60までの傾斜で、頭重感や浮動感の訴えもあります。
  over_dizziness: めまいや頭痛（1/100程度）、頭重感や浮動感（1/60まで）の報告がある傾斜を超えています。1/44では、引かれる感じやふらつきも報告されています。
  unsteady: 引かれる感じ、ふらつき、浮動感などの自覚症状が報告されている程度です（1/44）。
  pulled: 半数の人に引かれる感じが現れたと報告されている程度です（1/34）。
  severe: めまい、頭痛、吐き気、食欲不振など比較的重い症状が報告されている程度です（1/30～1/20）。
  over_severe: めまい、頭痛、吐き気など比較的重い症状の報告がある傾斜（1/30～1/20）を超えています。
  sleepless: 強く引かれる感じ、疲労感、睡眠障害が報告されている程度です（1/15～1/10）。
  over_sleepless: 強く引かれる感じ、疲労感、睡眠障害の報告がある傾斜（1/15～1/10）を超えています。
  worst: 各症状が強まり、半数以上に睡眠障害が報告されている程度です（1/8～1/6）。
  over_worst: 半数以上に睡眠障害の報告がある傾斜（1/8～1/6）を超えています。

inputs:
  tilt: {type: number, from: dwelling-first-survey}

rules:
  health_effect:
    title: {ja: この傾斜で報告されている健康障害, en: Health effects reported at this tilt}
    source: ガイダンス資料編4-5 表-1
    table:
      columns: [tilt]
      rows:
        - ["< 5/1000", "'under'"]
        - [">= 5/1000 and < 6/1000", "'felt'"]
        - [">= 6/1000 and < 8/1000", "'noticed'"]
        - [">= 8/1000 and < 1/100", "'complaints'"]
        - [">= 1/100 and <= 1/60", "'dizziness'"]
        - ["> 1/60 and < 1/44", "'over_dizziness'"]
        - [">= 1/44 and < 1/34", "'unsteady'"]
        - [">= 1/34 and < 1/30", "'pulled'"]
        - [">= 1/30 and <= 1/20", "'severe'"]
        - ["> 1/20 and < 1/15", "'over_severe'"]
        - [">= 1/15 and <= 1/10", "'sleepless'"]
        - ["> 1/10 and < 1/8", "'over_sleepless'"]
        - [">= 1/8 and <= 1/6", "'worst'"]
        - ["> 1/6", "'over_worst'"]
    examples:
      - {given: {tilt: 1/100}, expect: dizziness}
      - {given: {tilt: 1/55}, expect: over_dizziness}
