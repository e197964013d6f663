import itertools
import shutil

import pytest

import claims
from claims.works.geometry import along
from claims.works.survey import LevelLine
from tests.support import (
    CORRECTION,
    REDUCED,
    ROOT,
    finding,
    gap,
    notes,
    open_fields,
    overlay,
    record_of,
    refused,
    result_of,
    slope,
)

ITEMS = ["I-1", "I-2", "I-3", "I-4", "II-1", "II-2", "II-3", "II-4", "II-5"]
CLASS_1 = [
    ("I-1", "deformation", slope, 3),
    ("I-2", "foundation_tilt", slope, 6),
    ("I-3", "relative_settlement", gap, 15),
    ("I-4", "column_tilt", slope, 7),
]


def state(item, changes, office=None):
    return result_of(changes, office)["criteria"][item]


@pytest.mark.parametrize(("item", "field", "row", "limit"), CLASS_1)
def test_thresholds_are_inclusive_and_take_the_size(item, field, row, limit):
    field = f"measurements.{field}"
    assert state(item, {field: [row(0, limit)]}) == state(item, {field: [row(0, -limit)]}) == "met"
    under = result_of({field: [row(0, f"{limit - 1}.999")]})
    assert (under["criteria"][item], notes(under)) == ("not_met", ["locations.near_limit"])
    assert state(item, {field: []}) == state(item, {field: None}) == "open"


@pytest.mark.parametrize(("item", "field", "row", "limit"), CLASS_1)
@pytest.mark.parametrize(
    ("before", "expected"),
    [
        (8, "met"),
        ("8.001", "met_reduced"),
        (10, "met_reduced"),
        ("10.001", "open"),
        (20, "not_met"),
        (25, "not_met"),
        (-30, "met"),
        (None, "open"),
    ],
)
def test_the_share_of_an_after_value_of_twenty(item, field, row, limit, before, expected):
    assert state(item, {f"measurements.{field}": [row(before, 20)]}) == expected


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([(1, 3)], "met"),
        ([(2, 4)], "met_reduced"),
        ([(4, 6)], "open"),  # the printed examples
        ([(4, 6), (2, 4), (1, 3)], "met"),
        ([(4, 6), (2, 4)], "met_reduced"),
        ([(0, 1), (4, 6)], "open"),
        ([(0, 2), (9, 9)], "not_met"),  # one location's before is never set against another's after
        ([(0, 1), (0, None)], "open"),
    ],
)
def test_an_item_takes_its_best_location(rows, expected):
    assert state("I-1", {"measurements.deformation": [slope(*row) for row in rows]}) == expected


@pytest.mark.parametrize(("item", "field"), [("II-1", "foundation_fracture"), ("II-2", "joint_gap")])
@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([gap(2, 5)], "met"),
        ([gap("2.01", 5)], "not_met"),
        ([gap(0, 0)], "not_met"),
        ([gap(None, 5)], "open"),
        ([], "not_met"),
        (None, "open"),
    ],
)
def test_fractures_and_gaps(item, field, rows, expected):
    assert state(item, {f"signs.{field}": rows}) == expected


@pytest.mark.parametrize(
    ("item", "field"),
    [("II-3", "fittings_beyond_adjustment"), ("II-4", "wall_damage_to_substrate"), ("II-5", "objects_roll")],
)
def test_signs(item, field):
    for before, after in itertools.product([True, False, None], repeat=2):
        expected = "not_met" if after is False else "met" if after and before is False else "open"
        assert state(item, {f"signs.{field}": {"before": before, "after": after}}) == expected


def line(*points):
    return {"at": "北", "points": [{"position_m": x, "before_mm": b, "after_mm": a} for x, b, a in points]}


def test_a_line_of_levels_on_two_datums():
    levels = line((0, 100, 0), (2, 98, -4), (6, 94, -36))
    found = {at.item: (at.before, at.after) for at in along(LevelLine.model_validate(levels), "")}
    assert found == {"I-1": (0, -8 - -2), "I-2": (-1, -6), "I-3": (6, 36)}
    criteria = result_of({"measurements": {"level_lines": [levels]}})["criteria"]
    assert [criteria[item] for item in ITEMS[:4]] == ["met", "met", "met", "open"]


def test_an_unread_level_is_not_zero():
    assert (
        state("I-3", {"measurements": {"level_lines": [line((0, 0, 0), (2, 0, None), (4, 0, -1))]}}) == "open"
    )


@pytest.mark.parametrize(("offset", "expected"), [("2.7", "met"), ("2.69", "not_met")])
def test_raw_offsets_over_45_cm(offset, expected):
    row = {"at": "敷居", "gauge_m": "0.45", "before_offset_mm": 0, "after_offset_mm": offset}
    assert state("I-2", {"measurements.foundation_tilt": [row]}) == expected


@pytest.mark.parametrize(
    ("row", "value", "expected"),
    [
        ((0, 1), True, "met"),
        ((4, 6), True, "met_reduced"),
        ((None, 6), True, "met"),
        ((0, 9), False, "not_met"),
    ],
)
def test_a_finding_overrides(row, value, expected):
    assert (
        state("I-1", {"measurements.deformation": [slope(*row)], "findings.I-1": finding(value)}) == expected
    )


@pytest.mark.parametrize(("first", "second"), list(itertools.product(range(5), range(6))))
def test_one_of_each_class_and_three_in_all(first, second):
    found = {f"findings.{item}": finding(True) for item in ITEMS[:first] + ITEMS[4 : 4 + second]}
    assert result_of(found)["correction_required"] is (first > 0 and second > 0 and first + second > 2)


def test_only_items_that_matter_are_open_points():
    assert result_of({"measurements": None})["status"] == "payable"  # Class II cannot be met
    assert result_of(CORRECTION | {"signs.joint_gap": None})["status"] == "payable"
    result = result_of(CORRECTION | {"measurements.column_tilt": None})
    assert (result["correction_required"], open_fields(result)) == (None, ["findings.I-4"])
    assert {"method", "total_yen"} <= set(result["open"][0]["affects"])
    assert open_fields(result_of(CORRECTION | {"signs.objects_roll.before": None})) == ["findings.II-5"]


@pytest.mark.parametrize(
    ("changes", "extent"),
    [
        ({}, "partial"),  # two locations of four
        ({"measurements.foundation_tilt": [slope(6, 6)]}, "whole"),
        ({"findings.affected_ground_floor_share": finding("1/2")}, "partial"),
        ({"findings.affected_ground_floor_share": finding("50.1%")}, "whole"),
        ({"findings.foundation_needs_recasting": finding(True)}, "whole"),
        ({"signs.objects_roll.after": False}, None),
    ],
)
def test_extent(changes, extent):
    assert result_of(CORRECTION | changes)["extent"] == extent


@pytest.mark.parametrize(
    ("tilt", "changes", "lost"),
    [
        (50, {}, True),
        (-50, {}, True),
        ("49.99", {}, False),
        (None, {}, None),
        (50, {"building.foundation": "mat"}, False),
        (50, {"building.foundation": None}, None),
        (2, {"findings.settlement_ongoing": finding(True)}, True),
        (0, {"findings.settlement_ongoing": finding(True)}, False),
    ],
)
def test_total_loss_of_the_foundation(tilt, changes, lost):
    assert (
        result_of({"measurements.foundation_tilt": [slope(0, tilt)], **changes})["foundation_total_loss"]
        is lost
    )


@pytest.mark.parametrize(
    ("tilt", "emergency", "housing"), [("16.66", False, False), ("1/60", False, True), ("16.67", True, True)]
)
def test_one_in_sixty(tilt, emergency, housing):
    column = {"measurements.column_tilt": [slope(0, tilt)]}
    corrected, repaired = result_of(CORRECTION | column), result_of(column)
    assert (corrected["emergency_measures"], corrected["temporary_housing_allowed"]) == (emergency, housing)
    assert (repaired["emergency_measures"], repaired["temporary_housing_allowed"]) == (emergency, False)


@pytest.mark.parametrize(
    ("tilt", "stage"),
    [(0, "below"), (1, "initial"), (3, "first"), (5, "second"), (8, "second"), (10, "third"), (15, "fourth")],
)
def test_stages(tilt, stage):
    result = result_of(
        {"measurements.deformation": [slope(0, 0)], "measurements.foundation_tilt": [slope(0, tilt)]}
    )
    assert (result["stage"], result["over_structural_reference"]) == (stage, tilt >= 8)


def test_an_overlay_changes_the_outcome_and_is_recorded(tmp_path):
    office = claims.load_office(rules=[overlay(tmp_path, {"correction-criteria.attributable_share": "1/2"})])
    record = record_of(REDUCED, office)
    assert (record.result["criteria"]["I-1"], record.result["total_yen"]) == ("met", 1_500_000)
    assert record.data["overrides"] == ["correction-criteria.attributable_share"]
    assert claims.replay(record.to_json()) == []


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("majorty", "1/2", "is majority meant"),
        ("majority", "2", "outside the range"),
        ("level_geometry", False, "cannot be overridden"),
    ],
)
def test_a_bad_overlay_is_refused(tmp_path, name, value, cause):
    text = refused(claims.load_office, rules=[overlay(tmp_path, {f"correction-criteria.{name}": value})])
    assert "overlay.json" in text and cause in text


def test_an_office_may_send_every_share_under_sixty_percent_to_the_officer(tmp_path):
    office = claims.load_office(rules=[overlay(tmp_path, {"correction-criteria.reduced_share": "3/5"})])
    assert open_fields(result_of(REDUCED, office)) == ["findings.I-1"]


def test_editing_a_pack_changes_the_outcome(tmp_path):
    rules = shutil.copytree(ROOT / "rules", tmp_path / "rules")
    pack = next(rules.rglob("correction-criteria.yaml"))
    text = pack.read_text(encoding="utf-8")
    pack.write_text(text.replace("items_in_all: {value: 3", "items_in_all: {value: 4"), encoding="utf-8")
    assert result_of(CORRECTION)["method"] == "correction"
    assert result_of(CORRECTION, claims.load_office(rules=[rules]))["method"] == "repair"
