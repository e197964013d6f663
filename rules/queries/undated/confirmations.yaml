pack: confirmations
edition: undated
title: {ja: 疑義への回答の点検, en: Checks on the answers to queries}
source: 入力内容の点検
confirmed_in_force: null
provenance:
  ja: 入力の誤りを見つけるための目安であり、法令や基準の定めではない。判定は変えない。
  en: Rules of thumb for finding slips. They are not law, and change no decision.

inputs:
  confirmations.answers: {type: boolean, title: {ja: 対応する疑義があること, en: Answers a query of the case}}

rules:
  confirmations.idle:
    title:
      ja: この回答に対応する疑義はありません。符号と箇所を確認してください。
      en: This confirmation answers no query of the case. Check its code and place.
    source: 入力内容の点検
    value: not answers
    alert: note
    examples:
      - {given: {answers: false}, expect: true}
      - {given: {answers: true}, expect: false}
