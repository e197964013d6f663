pack: text-queries
edition: undated
title: {ja: 文字の点検, en: Queries on names and other texts}
source: 入力内容の点検
measuring: 2
confirmed_in_force: null
provenance:
  ja: 入力の誤りを見つけるための目安であり、法令や基準の定めではない。判定は変えない。
  en: Rules of thumb for finding slips. They are not law, and change no decision.

inputs:
  texts.has_stand_in: {type: boolean, title: {ja: 「？」や「〓」を含むこと, en: "Has ? or 〓 in it"}}
  texts.reads_as_date: {type: boolean, title: {ja: 日付の形であること, en: Has the form of a date}}
  texts.has_exponent: {type: boolean, title: {ja: 指数の形であること, en: Is a number with an exponent}}

rules:
  texts.lost_character:
    title:
      ja: 文字が「？」や「〓」に置き換わっているようです。CSV では保存できない文字があります。元の文字を確認してください。
      en: A character seems to have been lost, as happens when CSV is saved in Shift_JIS. Check the original.
    source: 入力内容の点検
    value: has_stand_in
    alert: query
    field: "*"

  texts.became_a_date:
    title:
      ja: 「1-2-3」のような番地や番号を、Excel が日付に変えたようです。元の表記を確認してください。
      en: Excel seems to have made a date of an address or a number such as 1-2-3. Check the original.
    source: 入力内容の点検
    value: reads_as_date
    alert: query
    field: "*"

  texts.lost_digits:
    title:
      ja: 桁数の多い番号を、Excel が指数の表示に変えたようです。元の番号を確認してください。
      en: Excel seems to have cut a long number short. Check the original.
    source: 入力内容の点検
    value: has_exponent
    alert: query
    field: "*"
