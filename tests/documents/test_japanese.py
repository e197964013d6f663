from datetime import date
from fractions import Fraction as F

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from claims.base.errors import BadValueError
from claims.documents.japanese import era_date, number, percent, yen


@pytest.mark.parametrize(
    ("day", "text"),
    [
        ("2026-03-05", "令和8年3月5日"),
        ("2019-05-01", "令和元年5月1日"),
        ("2019-04-30", "平成31年4月30日"),
        ("1989-01-08", "平成元年1月8日"),
        ("1989-01-07", "昭和64年1月7日"),
        ("1926-12-25", "昭和元年12月25日"),
        ("1926-12-24", "大正15年12月24日"),
        ("1912-07-30", "大正元年7月30日"),
        ("1912-07-29", "明治45年7月29日"),
    ],
)
def test_era_dates(day, text):
    assert era_date(date.fromisoformat(day)) == text


def test_a_date_before_meiji_is_refused():
    with pytest.raises(BadValueError, match="1867-01-01"):
        era_date(date(1867, 1, 1))


def test_yen():
    assert [yen(amount) for amount in (1234567, 0, -1234)] == ["1,234,567円", "0円", "△1,234円"]


def test_halves_round_away_from_zero():
    assert [number(F(text)) for text in ("0.25", "-0.25", "-0.04", "1234.45")] == [
        "0.3",
        "-0.3",
        "0.0",
        "1,234.5",
    ]
    assert number(F(5, 2), 0) == "3"


def test_trim_drops_only_decimal_zeros():
    assert [number(value, 2, trim=True) for value in (100, F(3, 2))] == ["100", "1.5"]


def test_a_figure_stays_on_its_side_of_a_limit():
    assert percent(F("0.5996"), limits=[F(3, 5)]) == "59.96%"
    assert percent(F("0.60004"), limits=[F(3, 5)]) == "60.004%"
    assert percent(F(3, 5), limits=[F(3, 5)]) == "60.0%"
    assert number(F(1, 8), limits=iter([F(1, 8)])) == "0.125"


def test_a_value_equal_to_a_recurring_limit_is_not_shown_under_it():
    assert number(F(50, 3), limits=[F(50, 3)]) == "16.7"
    assert number(F(25, 3), limits=[F(25, 3)]) == "8.4"
    assert number(F(25, 3), limits=[F(25, 3), F("8.4")]) == "8.34"


@settings(derandomize=True, deadline=None)
@given(st.fractions(-100, 100, max_denominator=999), st.lists(st.fractions(-1, 1, max_denominator=10**6)))
def test_the_figure_compares_as_the_value_does(value, offsets):
    limits = [value + offset for offset in offsets]
    shown = F(number(value, limits=limits))
    assert abs(shown - value) < F(1, 10)
    for limit in limits:
        assert (shown < limit) == (value < limit)
        assert value == limit or shown != limit
