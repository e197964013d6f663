import pytest

from tests.kinds.dwelling_damage.houses import result, second, tilt
from tests.support import open_fields

DEMOLISHED = {"household.demolished": True}
# In 10,000 yen: base, then build, repair, rent, none.
FULL = (100, 200, 100, 50, 0)
TABLE = [
    (tilt(6), FULL),
    (tilt(1.2) | DEMOLISHED, FULL),
    (second() | DEMOLISHED | {"household.site_damaged": True}, FULL),
    (second() | {"household.long_evacuation": True}, FULL),
    (tilt(2), (50, 200, 100, 50, 0)),
    (tilt(2) | second(), (0, 100, 50, 25, 0)),
    (tilt(1.2), (0,) * 5),
    (second() | DEMOLISHED | {"household.site_damaged": False}, (0,) * 5),
    (tilt(6) | {"household.grant_area": False}, (0,) * 5),
]


@pytest.mark.parametrize(("house", "amounts"), TABLE)
@pytest.mark.parametrize(("members", "unit"), [(1, 7500), (2, 10000)])
def test_each_cell(house, amounts, members, unit):
    base, *additions = (amount * unit for amount in amounts)
    for way, addition in zip(["build", "repair", "rent", "none"], additions, strict=True):
        found = result(house, {"household.members": members, "household.rebuild": way})
        assert (found["grant"]["base_yen"], found["grant"]["addition_yen"]) == (base, addition)
        assert found["grant_yen"] == base + addition


@pytest.mark.parametrize(
    ("disaster", "base", "addition"),
    [
        ({"disaster.date": "2024-01-01"}, "2025-01-31", "2027-02-01"),
        ({"disaster.date": "2011-03-11"}, "2012-04-10", "2014-04-10"),
        ({"disaster.date": "2023-12-01"}, "2025-01-06", "2027-01-04"),
        (
            {"disaster.base_grant_until": "2026-02-02", "disaster.addition_until": "2028-01-31"},
            "2026-02-02",
            "2028-01-31",
        ),
    ],
)
def test_deadlines(disaster, base, addition):
    grant = result(tilt(6), disaster)["grant"]
    assert (grant["base_deadline"], grant["addition_deadline"]) == (base, addition)


@pytest.mark.parametrize("name", ["members", "grant_area", "rebuild", "demolished", "long_evacuation"])
def test_an_unknown_household_holds_up_the_grant_but_not_the_grade(name):
    found = result(tilt(2), {f"household.{name}": None})
    assert (found["status"], found["grant_yen"]) == ("certified", None)
    assert open_fields(found["grant"]) == [f"household.{name}"]


def test_no_grade_is_no_estimate():
    assert result()["grant_yen"] is None


def test_demolition_below_half_asks_about_the_site():
    found = result(second(), DEMOLISHED)
    assert (found["grant_yen"], open_fields(found["grant"])) == (None, ["household.site_damaged"])
