"""Expected values are printed in guidance 3-2, or worked here from its readings."""

import random
from itertools import combinations
from math import dist

import pytest

import claims
from tests.documents.pages import pages
from tests.support import ENGINES, changed, open_fields, refused, second_engine


def corners(*rows):
    keys = ("x_m", "y_m", "foundation_reading_mm", "ground_reading_mm")
    return [dict(zip(keys, row, strict=True)) for row in rows]


SHEET = {
    "format": 1,
    "kind": "site_levels",
    "id": "L-1",
    "decision_date": "2026-06-01",
    "benchmark_reading_mm": 1500,
    "foundation_height_before_cm": 50,
    "road_readings_mm": [1600],
    "corners": corners((0, 0, 100, 600), (10, 0, 200, 700), (10, 10, 300, 800), (0, 10, 500, 850)),
}
INNER = corners((5, 1, 150, 650), (9, 5, 250, 750), (5, 9, 400, 820))
FIGURES = ("differential_mm", "ground_settlement_mm", "penetration_mm", "absolute_mm")


def levels(changes, engine="exact"):
    return claims.decide(claims.load(changed(SHEET, changes)), engine=engine).result


def figures(result):
    return [result[key] for key in FIGURES]


@pytest.mark.parametrize("engine", ENGINES)
def test_the_worked_sheet(engine):
    result = levels({}, engine)
    assert figures(result) == [200, 125, 37.5, 162.5]  # printed as 38 and 163
    assert (result["max_tilt_per_mille"], round(result["mean_tilt_per_mille"], 1)) == (40, 19.2)
    assert (result["below_road"], result["open"]) == (False, [])


def test_the_filled_in_form():
    readings = corners((0, 0, 689, 1071), (9, 0, 711, 1138), (9, 7, 721, 1185), (0, 7, 744, 1120))
    form = {"benchmark_reading_mm": 1431, "foundation_height_before_cm": 45, "road_readings_mm": [1511]}
    # 28 and 57 are printed. The form's 30 and 96 do not follow: 302.5 + 450 − 714.75 = 37.75.
    assert figures(levels(form | {"corners": readings})) == [27.5, 57, 37.8, 94.8]


def test_a_house_that_rose_has_no_penetration():
    assert figures(levels({"foundation_height_before_cm": 45})) == [200, 125, 0, 125]


@pytest.mark.parametrize(("before", "sunk"), [(1000, 237.5), (0, -762.5)])
def test_a_known_earlier_level(before, sunk):
    assert figures(levels({"ground_level_before_mm": before})) == [200, sunk, 37.5, sunk + 37.5]


@pytest.mark.parametrize(("roads", "below"), [([850], False), ([849], True), ([1600, 849], True), ([], None)])
def test_below_the_road(roads, below):
    assert levels({"road_readings_mm": roads})["below_road"] is below


@pytest.mark.parametrize(("count", "penetration"), [(1, 30), (2, 25), (3, 32.9)])
def test_more_points_count_in_the_means_and_the_widest_four_give_the_tilt(count, penetration):
    # With five: 500 + (1250 − 3600) / 5. With six: (1500 − 4350) / 6. With seven: (1900 − 5170) / 7.
    result = levels({"corners": INNER[:count] + SHEET["corners"]})
    assert result["tilt_points"] == [count + each for each in (1, 2, 3, 4)]
    assert (result["penetration_mm"], result["max_tilt_per_mille"]) == (penetration, 40)


def test_the_four_include_the_lowest_point():
    result = levels({"corners.4": corners((5, 5, 600, 800))[0]})
    assert {1, 5} <= set(result["tilt_points"])
    assert (result["differential_mm"], result["max_tilt_per_mille"]) == (250, 70.71)


def marked(*rows):
    return {"corners": SHEET["corners"] + INNER} | {f"corners.{row}.for_tilt": True for row in rows}


def test_marked_points_are_used():
    assert levels(marked(0, 3, 4, 5))["tilt_points"] == [1, 4, 5, 6]


@pytest.mark.parametrize(
    ("changes", "expected", "field"),
    [
        ({"foundation_height_before_cm": None}, [200, 125, None, None], "foundation_height_before_cm"),
        ({"corners.2.ground_reading_mm": None}, [200, None, None, None], "corners.2.ground_reading_mm"),
        ({"road_readings_mm": None}, [200, 125, 37.5, 162.5], "road_readings_mm"),
    ],
)
def test_a_missing_reading_is_not_zero(changes, expected, field):
    result = levels(changes)
    assert (figures(result), open_fields(result)) == (expected, [field])
    assert "不足している調査値" in "".join(pages(changed(SHEET, changes)))


def test_one_low_point_settles_the_road_but_a_missing_one_leaves_it_open():
    missing = {"corners.0.ground_reading_mm": None}
    assert levels(missing)["below_road"] is None
    assert levels(missing | {"road_readings_mm": [820]})["below_road"] is True


def test_the_sheet_says_what_is_assumed():
    text = "".join(pages(SHEET))
    assert "162.5mm" in text and "40.0/1000" in text and "地盤高と仮定し" in text
    known = "".join(pages(changed(SHEET, {"ground_level_before_mm": 1000})))
    assert "地盤高と仮定し" not in known and "負の値は隆起" in known


@pytest.mark.parametrize(
    ("changes", "text"),
    [
        ({"corners": SHEET["corners"][:3]}, "corners"),
        ({"corners": SHEET["corners"] + INNER + corners((1, 1, 1, 1))}, "corners"),
        ({"corners.1.x_m": 0}, "twice"),
        (marked(0, 1, 3), "mark four"),
        (marked(0, 1, 2, 4), "mark four"),
        (marked() | {"corners.1.for_tilt": False}, "mark four"),
    ],
)
def test_refusals(changes, text):
    assert text in refused(levels, changes)


@pytest.mark.parametrize("seed", range(8))
def test_irregular_plans_are_printed_and_replay(seed):
    draw = random.Random(seed).randrange
    rows = [(draw(20000) / 1000, draw(20000) / 1000, draw(500), draw(500, 900)) for _ in range(4 + seed % 4)]
    record = claims.decide(claims.load(SHEET | {"corners": corners(*rows)}))
    four = [rows[point - 1] for point in record.result["tilt_points"]]
    slopes = [abs(a[2] - b[2]) / dist(a[:2], b[:2]) for a, b in combinations(four, 2)]
    assert record.result["mean_tilt_per_mille"] == pytest.approx(sum(slopes) / 6, abs=0.01)
    assert claims.replay(claims.render(record), engine=second_engine()) == []
