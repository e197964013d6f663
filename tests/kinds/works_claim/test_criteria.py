import itertools
import shutil
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import claims
from claims.kinds.works_claim.document.criteria import profiles_of
from claims.kinds.works_claim.survey import LevelLine
from tests.support import (
    CORRECTION,
    REDUCED,
    ROOT,
    finding,
    gap,
    notes,
    open_fields,
    overlay,
    queries,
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


@pytest.mark.parametrize(
    ("before", "after", "fracture", "joint"),
    [  # each with severe true, false and not given
        (2, 5, "met not_met open", "met met met"),
        (0, "0.1", "met not_met open", "met met met"),
        ("2.01", 5, "not_met not_met not_met", "met not_met open"),
        (5, 5, "not_met not_met not_met", "not_met not_met not_met"),
        (0, 0, "not_met not_met not_met", "not_met not_met not_met"),
        (None, 5, "open not_met open", "open open open"),
    ],
)
def test_fractures_and_gaps(before, after, fracture, joint):
    for severe, *expected in zip((True, False, None), fracture.split(), joint.split(), strict=True):
        rows = [gap(before, after) | {"severe": severe}]
        found = result_of({"signs.foundation_fracture": rows, "signs.joint_gap": rows})["criteria"]
        assert [found["II-1"], found["II-2"]] == expected


@pytest.mark.parametrize(("item", "field"), [("II-1", "foundation_fracture"), ("II-2", "joint_gap")])
def test_none_found_is_not_the_same_as_not_surveyed(item, field):
    assert [state(item, {f"signs.{field}": rows}) for rows in ([], None)] == ["not_met", "open"]


def test_severity_is_asked_for_at_its_row():
    changes = CORRECTION | {"signs.objects_roll.after": False, "signs.foundation_fracture": [gap(0, "0.1")]}
    assert open_fields(result_of(changes)) == ["findings.II-1", "signs.foundation_fracture.0.severe"]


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


def located(levels):
    trace = record_of({"measurements": {"level_lines": [levels]}}).data["trace"]
    run = next(each for each in trace if each["pack"] == "correction-criteria")
    read = next(each["inputs"] for each in run["rules"] if each["rule"] == "locations.share")
    return list(zip(run["rows"]["locations"], read["locations.before"], read["locations.after"], strict=True))


def test_settlement_over_part_of_an_old_slope():
    assert located(line((0, 0, 0), (3, -2, -18), (6, -15, -26), (9, -30, -30)))[-1] == ("北 0～3m", 2, 18)


@given(st.lists(st.tuples(st.none() | st.integers(-30, 0), st.integers(-40, 0)), min_size=2, max_size=7))
def test_a_line_has_the_state_of_its_best_pair(levels):
    def pair_state(one, two):
        after = one[1] - two[1]
        if abs(after) < 15:
            return 3
        if None in (one[0], two[0]):
            return 2
        share = Fraction(after - (one[0] - two[0]), after)
        return 0 if share >= Fraction(3, 5) else 1 if share >= Fraction(1, 2) else 2 if share > 0 else 3

    best = min(itertools.starmap(pair_state, itertools.combinations(levels, 2)))
    points = line(*((5 * row, *pair) for row, pair in enumerate(levels)))
    assert (
        state("I-3", {"measurements": {"level_lines": [points]}})
        == ["met", "met_reduced", "open", "not_met"][best]
    )


def test_one_steep_span_is_pointed_out():
    result = result_of({"measurements.level_lines": [line((0, 0, 0), (2, 0, -13), (9, 0, -13))]})
    assert [note["at"] for note in result["notes"] if "steep_span" in note["rule"]] == ["北 0～2m"]


def test_a_wall_that_sank_is_not_drawn_rising():
    north, east = line((0, 100, 0), (8, 100, -30)), line((0, 100, -30), (6, 100, -20))
    drawn = profiles_of([LevelLine.model_validate(each) for each in (north, east)])
    assert drawn[1][1:] == ([(0, 0), (6, 0)], [(0, -30), (6, -20)])


OLD_LEAN = {"measurements.foundation_tilt": [slope(9, "9.5", "南側")]}


@pytest.mark.parametrize(
    ("changes", "deduction", "places"),
    [
        (OLD_LEAN, 44_750, ["南側"]),
        (OLD_LEAN | {"findings.I-2": finding(False)}, 0, []),
        (OLD_LEAN | {"findings.deduction": finding(False)}, 0, []),
        ({"findings.deduction": finding(True)}, 44_750, []),
    ],
)
def test_the_deduction_is_a_judgement(changes, deduction, places):
    result = result_of(CORRECTION | changes)
    assert (result["deduction_yen"], [each["at"] for each in result["deduction_at"]]) == (deduction, places)


def test_a_place_that_grew_short_is_pointed_out_when_nothing_is_deducted():
    result = result_of(CORRECTION | {"measurements.deformation.1": slope(4, 6, "西側")})
    assert (result["deduction_yen"], notes(result)) == (0, ["locations.left_undeducted"])


PARTIAL = {"findings.partial_correction": finding(True)}


def test_the_proviso_allows_a_partial_correction_without_three_items():
    result = result_of(PARTIAL | {"signs": None})
    assert [result[key] for key in ("method", "extent", "total_yen")] == ["correction", "partial", 1_500_000]


@pytest.mark.parametrize(
    "against",
    [
        {"findings.foundation_needs_recasting": finding(True)},
        {"findings.affected_ground_floor_share": finding("51%")},
    ],
)
def test_a_partial_correction_cannot_stand_with(against):
    assert "findings.partial_correction" in refused(result_of, PARTIAL | against)


def test_a_partial_correction_of_a_house_that_tilts_whole_is_queried():
    tilted = {"measurements.level_lines": [line((0, 0, 0), (8, 0, -48))]}
    assert queries(result_of(PARTIAL | tilted)) == ["partial_against_surveys"]


def test_a_line_of_levels_on_two_datums():
    levels = line((0, 100, 0), (2, 98, -4), (6, 94, -36))
    assert located(levels) == [("北 2m", 0, -8 - -2), ("北", -1, -6), ("北 0～6m", 6, 36)]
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
        (
            {"measurements.level_lines": [line((0, 0, 0), (1, 0, -6))]},
            "whole",
        ),  # three of six, but a whole line
        (
            {"measurements.foundation_tilt": [slope(0, 2)], "findings.settlement_ongoing": finding(True)},
            "whole",
        ),
        # One column read both ways is one place: two of four, not three of five.
        ({"measurements.column_tilt": [slope(0, 8, "柱（東西）"), slope(0, 8, "柱（南北）")]}, "partial"),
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
