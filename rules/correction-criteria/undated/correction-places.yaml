pack: correction-places
edition: undated
title: {ja: 測定箇所の数え方, en: Counting the measured places}
source: 構造部を矯正する要否の判定基準（国土交通省の市街地液状化対策に関するガイダンス資料編7-2所収）
confirmed_in_force: null
provenance:
  ja: 収録文に発行者及び制定日の記載はない。
  en: The reprint names no issuer and no date.

terms: {I-1: Ⅰ類①, I-2: Ⅰ類②, I-3: Ⅰ類③, I-4: Ⅰ類④, II-1: Ⅱ類①, II-2: Ⅱ類②}

# `measured` has a row for each of the locations of correction-criteria, which takes the share of places from it.
inputs:
  measured.number: {type: number, title: {ja: 行の番号, en: Row number}}
  measured.item: {options: [I-1, I-2, I-3, I-4, II-1, II-2], title: {ja: 項目, en: Item}}
  measured.namesake: {type: number, title: {ja: 項目と箇所の名称が同じ最初の行, en: First row of the same item and name}}
  measured.has_direction: {type: boolean, title: {ja: 方向の記載, en: A direction is given}}
  measured.after: {type: number, title: {ja: 事後の値, en: After value}}

parameters:
  one_place:
    title: {ja: 複数の方向で測った箇所, en: A place read in several directions}
    value: true
    fixed: true
    source: 判定基準(1)注
    reading:
      ja: 同じ柱の測定値及び同じ箇所で方向を示して測った値は、項目ごとに1箇所と数え、事後の値の大きさが最大のもので代表させる。
      en: The readings of one column, and those of one spot in stated directions, count as one place for their item. The largest after value stands for it.
    matters: [correction-criteria.located_share]

rules:
  measured.is_counted:
    title: {ja: 事後の値があるⅠ類の測定値であること, en: Is a Class I reading with an after value}
    source: 判定基準(1)注
    value: item in ['I-1', 'I-2', 'I-3', 'I-4'] and known(after)
    examples:
      - {given: {item: I-3, after: 0}, expect: true}
      - {given: {item: I-3}, expect: false}
      - {given: {item: II-2, after: 5}, expect: false}

  measured.shares_place:
    title: {ja: 名称が同じ測定値と合わせて1箇所とすること, en: Is one place with the readings of its name}
    source: 判定基準(1)注
    value: is_counted and (item == 'I-4' or has_direction)
    readings: [one_place]
    examples:
      - {given: {item: I-4, after: 8, has_direction: false}, expect: true}
      - {given: {item: I-2, after: 8, has_direction: true}, expect: true}
      - {given: {item: I-2, after: 8, has_direction: false}, expect: false}

  measured.stands_for_place:
    title: {ja: その箇所を代表する測定値であること, en: The reading stands for its place}
    source: 判定基準(1)注
    when: shares_place
    # Of equal readings, the last stands.
    value: >
      not any(other.shares_place and (abs(other.after) > abs(after) or (abs(other.after) == abs(after) and other.number > number))
      for other in measured if other.namesake == namesake)
    otherwise: is_counted
    examples:
      - given: {measured: [{number: 1, item: I-4, namesake: 1, after: -8}, {number: 2, item: I-4, namesake: 1, after: 3}]}
        expect: true
      - given: {measured: [{number: 1, item: I-4, namesake: 1, after: 3}, {number: 2, item: I-4, namesake: 1, after: -8}]}
        expect: false
      - given: {measured: [{number: 1, item: I-4, namesake: 1, after: 3}, {number: 2, item: I-4, namesake: 2, after: -8}]}
        expect: true
