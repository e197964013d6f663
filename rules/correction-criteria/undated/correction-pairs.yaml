pack: correction-pairs
edition: undated
title: {ja: 相対沈下量を求める測点の組, en: The pair of points for relative settlement}
source: 構造部を矯正する要否の判定基準（国土交通省の市街地液状化対策に関するガイダンス資料編7-2所収）
confirmed_in_force: null
provenance:
  ja: 収録文に発行者及び制定日の記載はない。
  en: The reprint names no issuer and no date.

terms: {met: 該当, met_reduced: 該当（減額あり）, open: 要判断, not_met: 非該当}

# `pairs` leaves out a pair that another of its line beats in both size and share of change.
# `state` and `grew_short` are what correction-criteria finds of the pair.
inputs:
  level_lines.number: {type: number, title: {ja: 測線の番号, en: Line number}}
  pairs.line: {type: number, title: {ja: 測線の番号, en: The line}}
  pairs.order: {type: number, title: {ja: 事後の相対沈下量の大きい順の番号, en: "Place in its line, largest settlement first"}}
  pairs.state: {options: [met, met_reduced, open, not_met], title: {ja: 箇所ごとの判定, en: State at a location}}
  pairs.grew_short: {type: boolean, title: {ja: 基準値に達し、増加が6割に満たないこと, en: "Over the threshold, having grown by less than the share"}}

parameters:
  order_of_pairs:
    title: {ja: 測点の組の優先順位, en: Ranking the pairs of a line}
    value: true
    fixed: true
    source: 判定基準表Ⅰ類③、同(注)
    reading:
      ja: 測点の組は、該当、該当（減額あり）、要判断、非該当の順に採る。判定が同じときは減額の理由となる組を、なお同じときは事後の相対沈下量が大きい組を採る。
      en: Pairs rank as met, met with a deduction, open and not met. Among equals, one that gives ground for the deduction comes first, and then the larger settlement.
    matters: [works-amount.total]

rules:
  pairs.precedence:
    title: {ja: 組の優先順位, en: Rank of the pair}
    source: 判定基準表Ⅰ類③、同(注)
    table:
      columns: [state, found(grew_short)]
      rows:
        - [met, any, 1]
        - [met_reduced, any, 2]
        - [open, true, 3]
        - [open, false, 4]
        - [not_met, any, 5]
    readings: [order_of_pairs]
    examples:
      - {given: {state: met_reduced, grew_short: true}, expect: 2}
      - {given: {state: open, grew_short: true}, expect: 3}
      - {given: {state: open, grew_short: false}, expect: 4}

  level_lines.best_precedence:
    title: {ja: 測線の中で最も高い優先順位, en: Best rank in the line}
    source: 判定基準表Ⅰ類③
    value: min(pair.precedence for pair in pairs if pair.line == number)
    examples:
      - given: {number: 1, pairs: [{line: 1, state: not_met}, {line: 1, state: met_reduced}, {line: 2, state: met}]}
        expect: 2

  level_lines.best_pair:
    title: {ja: 測線を代表する組の番号, en: The pair that stands for the line}
    source: 判定基準表Ⅰ類③
    when: applies(best_precedence)
    value: min(pair.order for pair in pairs if pair.line == number and pair.precedence == best_precedence)
    examples:
      - given:
          number: 1
          pairs: [{line: 1, order: 1, state: met_reduced}, {line: 1, order: 2, state: met}, {line: 1, order: 3, state: met}]
        expect: 2
