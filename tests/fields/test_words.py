"""Everyday spellings, and texts that were damaged on their way."""

from datetime import date
from fractions import Fraction

import pytest

import claims
from claims.base.errors import BadValueError
from claims.fields.scalars import Choice, everyday_words
from claims.fields.spellings import read_date, read_number
from claims.intake.office import OfficeBook
from claims.intake.sheets.layout import Leaf, walk
from claims.kinds import NAMES, kind_named
from tests.support import SAMPLES, WORKS, changed, cost, finding, owner, result_of


@pytest.mark.parametrize(
    ("typed", "unit", "meant"),
    [
        ("3分の2", "", Fraction(2, 3)),
        ("三分の二", "", Fraction(2, 3)),
        ("200分の1", "mm/m", 5),
        ("±0", "mm", 0),
        ("一式", "", 1),
        ("第２次", "次", 2),
        ("第一次調査", "次", 1),
        ("二階建て", "階", 2),
        ("築30年", "年", 30),
        ("3割", "", Fraction(3, 10)),
        ("1,450千円", "円", 1_450_000),
        ("145万5千円", "円", 1_455_000),
        ("▲1.5万円", "円", -15_000),
        ("1億2,000万300円", "円", 120_000_300),
        ("￥1,000－", "円", 1000),
        ("3cm", "mm", 30),
        ("85㎝", "m", Fraction(17, 20)),
    ],
)
def test_numbers_in_words(typed, unit, meant):
    assert read_number(typed, unit) == meant


@pytest.mark.parametrize(
    ("typed", "unit"),
    [("±3", "mm"), ("約30", "年"), ("一式", "円"), ("10坪", "m2"), ("3千円", "mm"), ("2～3", "")],
)
def test_what_is_no_one_number(typed, unit):
    with pytest.raises(BadValueError):
        read_number(typed, unit)


@pytest.mark.parametrize(
    "typed",
    [
        "平成32年3月5日",
        "2020/3/5 14:30",
        "2020-03-05T23:59:00+09:00",
        "令和二年三月五日",
        "令和2年3月5日 午後2時",
        "43895.5",
    ],
)
def test_dates(typed):
    assert read_date(typed) == date(2020, 3, 5)


@pytest.mark.parametrize("typed", ["平成63年3月5日", "2020-03-04T20:00:00Z", "3月5日"])
def test_what_is_no_one_day(typed):
    with pytest.raises(BadValueError):
        read_date(typed)


def choices(model):
    for each in walk(model):
        if not isinstance(each, Leaf):
            yield from choices(each.model)
        elif isinstance(each.scalar, Choice):
            yield each.scalar


def test_every_everyday_word_is_taken_wherever_its_label_is():
    every = [
        each for model in (OfficeBook, *(kind_named(kind).model for kind in NAMES)) for each in choices(model)
    ]
    for label, words in everyday_words().items():
        holders = [choice for choice in every if label in choice.labels.values()]
        assert holders, label
        for choice in holders:
            own = [
                word
                for word in words
                if not any(
                    word in everyday_words().get(other, ()) or word == other
                    for other in choice.labels.values()
                    if other != label
                )
            ]
            assert {choice.labels[choice.read(word)] for word in own} <= {label}


def test_a_word_means_what_its_field_calls_it():
    dwelling = claims.load(SAMPLES / "dwelling-tilt.yaml").data
    for word, of_works, of_dwelling in (("木造", "wood", "wood"), ("ＲＣ造", "rc", "non_wood")):
        assert (
            claims.load(changed(WORKS, {"building.structure": word})).data["building"]["structure"]
            == of_works
        )
        assert (
            claims.load(changed(dwelling, {"dwelling.structure": word})).data["dwelling"]["structure"]
            == of_dwelling
        )


def test_a_payee_may_differ_by_a_space():
    changes = {
        "claimants": [owner("見本　春子", "1/2"), owner("見本　夏子", "1/2")],
        "costs.4": cost("emergency", 8000, payee="見本夏子"),
        "findings.emergency_needed": finding(True),
    }
    assert result_of(changes)["payments_yen"] == [250_000, 258_000]


@pytest.mark.parametrize(
    ("field", "text", "code"),
    [
        ("claimants.0.name", "?田 春子", "lost_character"),
        ("claimants.0.name", "〓田 春子", "lost_character"),
        ("building.address", "2003/4/5", "became_a_date"),
        ("building.address", "4月5日", "became_a_date"),
        ("damages.0.id", "1月2日", "became_a_date"),
        ("id", "2.02604E+11", "lost_digits"),
    ],
)
def test_a_damaged_text_is_queried(field, text, code):
    assert [(each["code"], each["field"]) for each in result_of({field: text})["queries"]] == [(code, field)]


def test_a_question_in_a_remark_is_not_queried():
    assert result_of({"remarks": "再調査は必要か?", "building.address": "3番地"})["queries"] == []
