from datetime import date

import pytest

from claims.engine.periods import first_open_day, period_end


@pytest.mark.parametrize(
    ("first", "months", "last"),
    [
        ("2023-04-01", 12, "2024-03-31"),
        ("2023-03-01", 12, "2024-02-29"),
        ("2024-02-29", 12, "2025-02-28"),
        ("2023-01-31", 1, "2023-02-28"),
        ("2023-01-28", 1, "2023-02-27"),
        ("2023-12-15", 1, "2024-01-14"),
    ],
)
def test_periods_follow_article_143_of_the_civil_code(first, months, last):
    assert period_end(date.fromisoformat(first), months).isoformat() == last


@pytest.mark.parametrize(
    ("day", "opens"),
    [
        ("2024-06-12", "2024-06-12"),
        ("2024-06-15", "2024-06-17"),  # Saturday
        ("2024-05-03", "2024-05-07"),  # Golden Week, with a substitute holiday
        ("2023-12-28", "2023-12-28"),
        ("2023-12-29", "2024-01-04"),
        ("2024-12-29", "2025-01-06"),  # the closing runs into a weekend
    ],
)
def test_closed_days_are_passed_over(day, opens):
    assert first_open_day(date.fromisoformat(day), "12-29", "01-03").isoformat() == opens
