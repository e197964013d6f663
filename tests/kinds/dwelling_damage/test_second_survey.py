"""Expected values are read from 調査票-34 (wood) and 調査票-36 (non-wood)."""

import pytest

import claims
from tests.kinds.dwelling_damage.houses import WEIGHTS, grade, result, second, sunk, tilt
from tests.support import notes, open_fields, overlay, refused

WALLS = {"exterior_wall", "interior_wall"}
FRAME = {"floor", "foundation", "column"}
# Tilt, sinking, printed points at ク = 0.6, and the parts whose cell is shaded or printed.
SHEET = {
    "c1": (2, "floor", 12 + 35, WALLS | FRAME),
    "c2": (1.2, "floor", 12 + 10 + 10, WALLS | {"floor", "foundation"}),
    "c3": (1.19, "floor", 18 + 10, WALLS | {"floor", "foundation"}),
    "c4": (5.99, "foundation_25cm", 35, FRAME),
    "c5": (1.99, "foundation_25cm", 10 + 10, {"floor", "foundation"}),
    "c6": (0, "foundation_25cm", 6 + 10, {"floor", "foundation"}),
    "c7": (2, "none", 35, FRAME),
    "c8": (1.2, "none", 10, {"floor"}),
    "ordinary": (1.19, "none", 0, set()),
}
CELLS = [(structure, part) for structure, parts in WEIGHTS.items() for part in parts]
LEVEL = {"survey.differential_settlement": False}


def column(name):
    return tilt(SHEET[name][0]) | sunk(SHEET[name][1])


def points(*changes):
    return result(*changes)["damage_points"]


@pytest.mark.parametrize("name", SHEET)
@pytest.mark.parametrize(("structure", "part"), CELLS)
def test_each_cell(name, structure, part):
    printed, unused = SHEET[name][2:]
    found = result(column(name), second(structure, **{part: 3}))
    assert (found["sheet_column"], found["damage_points"]) == (name, printed + (0 if part in unused else 3))
    missing = result(column(name), second(structure, **{part: None}))
    assert missing["damage_points"] == (printed if part in unused else None)


def test_an_unsurveyed_part_is_asked_for_only_if_it_could_change_the_grade():
    assert grade(second(ceiling=None, roof=4)) == "一部損壊"  # 4 to 9
    assert open_fields(result(second(ceiling=None, roof=5))) == ["survey.part_points.ceiling"]  # 5 to 10


@pytest.mark.parametrize(("structure", "part"), CELLS)
def test_each_weight(structure, part):
    weight = WEIGHTS[structure][part]
    assert result(second(structure, **{part: weight}))["status"] == "certified"
    assert f"part_points.{part}" in refused(result, second(structure, **{part: weight + 1}))


@pytest.mark.parametrize("structure", WEIGHTS)
@pytest.mark.parametrize(
    ("name", "used", "expected"),
    [
        ("c1", "c1", 37),
        ("c4", "c4", 25),
        ("c7", "c7", 25),
        ("c2", "c3", 28),
        ("c5", "c6", 16),
        ("c8", "ordinary", 0),
    ],
)
def test_without_differential_settlement(structure, name, used, expected):
    found = result(column(name), second(structure), LEVEL)
    assert (found["sheet_column"], found["damage_points"]) == (used, expected)


@pytest.mark.parametrize("name", ["c2", "c3", "c5", "c6", "c8", "ordinary"])
@pytest.mark.parametrize(("structure", "limit"), [("wood", 11), ("non_wood", 38)])
def test_columns_alone_destroy(name, structure, limit):
    assert points(column(name), second(structure, column=limit - 1)) == SHEET[name][2] + limit - 1
    found = result(column(name), second(structure, column=limit))
    assert (found["grade"], found["damage_points"]) == ("全壊", None)


def test_non_wood_columns_and_their_ten_points_stop_at_fifty():
    damage = second("non_wood", [("column", 1, "V", "main")]) | {"survey.main_storey_share": 0.72}
    assert points(damage) == 45  # 36 plain, times 1.25
    assert points(damage, column("c5")) == 10 + 50


@pytest.mark.parametrize("cause", [tilt(6) | LEVEL, sunk("floor_1m"), {"survey.appearance": ["collapsed"]}])
def test_outright_destruction_needs_no_parts(cause):
    assert grade({"survey.stage": 2}, cause) == "全壊"


@pytest.mark.parametrize(
    ("limit", "under", "at"),
    [
        (10, "一部損壊", "準半壊"),
        (20, "準半壊", "半壊"),
        (30, "半壊", "中規模半壊"),
        (40, "中規模半壊", "大規模半壊"),
        (50, "大規模半壊", "全壊"),
    ],
)
def test_grade_boundaries(limit, under, at):
    parts = dict.fromkeys(["roof", "fittings", "floor", "equipment", "interior_wall"], limit // 5)
    assert grade(second(**parts)) == at
    assert grade(second(**parts | {"roof": limit // 5 - 1})) == under


def test_floor_area_is_rounded_half_up_and_asked_for_only_where_used():
    assert points(column("c6"), second(), {"dwelling.ground_floor_m2": 65}) == 17
    missing = {"dwelling.ground_floor_m2": None}
    assert open_fields(result(column("c6"), second(), missing)) == list(missing)
    assert points(column("c5"), second(), missing) == 20


@pytest.mark.parametrize(
    ("structure", "damage", "expected"),
    [
        ("wood", [("roof", "3/4", "I"), ("roof", "1/4", "II")], 2),  # 15 * 13.75%
        ("wood", [("foundation", "3/40")], 1),
        ("wood", [("foundation", "7/16")], 4),
        ("wood", [("foundation", "74.9%")], 7),
        ("wood", [("fittings", 1, "V", "main")], 11),  # 9 plain, 11.25 weighted
        ("wood", [("fittings", 1, "V", "other")], 6),  # 3 weighted
        (
            "wood",
            [("fittings", 1, "V", "main"), ("floor", 1, "V", "other")],
            13,
        ),  # totals, not parts, compare
        ("non_wood", [("column", 1, "I")], 5),
        ("non_wood", [("column", "80%", "II")], 10),
        ("non_wood", [("column", 1, "III")], 25),
        ("non_wood", [("column", "80%", "IV")], 30),
        ("non_wood", [("floor", "20%", "V"), ("beam", "60%", "V")], 6),
        ("non_wood", [("floor", 1, "V"), ("beam", "74%", "V")], 10),
    ],
)
def test_points_from_share_and_severity(structure, damage, expected):
    assert points(second(structure, damage)) == expected


def test_weighting_stops_at_the_weight():
    assert points(second(damage=[("fittings", 1, "V", "main")]), {"survey.main_storey_share": 0.9}) == 15


def test_a_roof_by_storey_needs_its_own_share():
    roof = second(damage=[("roof", 1, "V", "main")])
    assert open_fields(result(roof)) == ["survey.main_roof_share"]
    assert points(roof, {"survey.main_roof_share": 0.32}) == 6


@pytest.mark.parametrize(
    ("survey", "name", "lower"),
    [
        (second(damage=[("foundation", "75%")]), "c8", "準半壊"),
        (second("non_wood", [("beam", 1, "IV")]), "c8", "準半壊"),
        (second(column=11), "c7", "中規模半壊"),
        (second("non_wood", column=38), "c7", "中規模半壊"),
    ],
)
def test_as_printed_more_tilt_can_lose_a_75_percent_rule(survey, name, lower):
    assert grade(survey) == "全壊"
    found = result(survey, column(name))
    assert found["grade"] == lower
    assert "parts.ruin_not_counted" in notes(found)


def test_as_printed_deeper_sinking_can_replace_the_walls_by_fewer_points():
    survey = second(exterior_wall=10, interior_wall=10)
    assert (grade(survey, column("c4")), grade(survey, column("c1"))) == ("全壊", "大規模半壊")  # 55, 47


def test_as_printed_more_tilt_can_replace_the_columns_by_fewer_points():
    survey = second("non_wood", column=30)
    assert (grade(survey, column("c8")), grade(survey, column("c7"))) == (
        "大規模半壊",
        "中規模半壊",
    )  # 40, 35


def test_office_weights(tmp_path):
    weights = {"dwelling-second-survey.wood_roof": "20"}
    survey = second(damage=[("roof", 1, "V")])
    office = claims.load_office(rules=[overlay(tmp_path, weights)])
    assert "add up to 100" in refused(result, survey, office=office)
    office = claims.load_office(
        rules=[overlay(tmp_path, weights | {"dwelling-second-survey.wood_fittings": "10"})]
    )
    assert (grade(survey), result(survey, office=office)["grade"]) == ("準半壊", "半壊")


@pytest.mark.parametrize(
    ("survey", "place"),
    [
        (second(damage=[("roof", 0.6, "I"), ("roof", 0.5, "II")]), "share"),
        (second(damage=[("roof", 0.6)]), "severity"),
        (second(damage=[("beam", 0.6, "I")]), "beam"),
        (second(damage=[("roof", 0.6, "I")], roof=1), "already has"),
        (second("non_wood", roof=1), "roof"),
    ],
)
def test_contradictory_parts_are_refused(survey, place):
    assert place in refused(result, survey)
