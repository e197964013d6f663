"""The earthquake sheets. The tables are typed from 調査票-3, -4, -10, -11 and -12."""

from itertools import product

import pytest

import claims
from tests.documents.pages import pages
from tests.kinds.dwelling_damage.houses import WEIGHTS, house, record, second, tilt
from tests.support import ENGINES, open_fields, queries, refused

BANDS = [("1%", "10%"), ("11%", "20%"), ("21%", "40%"), ("41%", "60%"), ("61%", "80%"), ("81%", "100%")]
SEVERITIES = ["I", "II", "III", "IV", "V"]
TABLES = {  # by weight; a row for each severity
    5: "0 0 0 0 0 1|0 0 1 1 1 1|0 1 1 2 2 3|0 1 2 2 3 4|1 1 2 3 4 5",
    10: "0 0 0 1 1 1|0 1 1 2 2 3|1 1 2 3 4 5|1 2 3 5 6 8|1 2 4 6 8 10",
    15: "0 0 1 1 1 2|0 1 2 2 3 4|1 2 3 5 6 8|1 2 5 7 9 11|2 3 6 9 12 15",
    25: "0 1 1 2 2 3|1 1 3 4 5 6|1 3 5 8 10 13|2 4 8 11 15 19|3 5 10 15 20 25",
    50: "1 1 2 3 4 5|1 3 5 8 10 13|3 5 10 15 20 25|4 8 15 23 30 38|5 10 20 30 40 50",
    60: "1 1 2 4 5 6|2 3 6 9 12 15|3 6 12 18 24 30|5 9 18 27 36 45|6 12 24 36 48 60",
    75: "1 2 3 5 6 8|2 4 8 11 15 19|4 8 15 23 30 38|6 11 23 34 45 56|8 15 30 45 60 75",
    85: "1 2 3 5 7 9|2 4 9 13 17 21|4 9 17 26 34 43|6 13 26 38 51 64|9 17 34 51 68 85",
}
UNTABULATED = ("foundation", "equipment", "outside_equipment")
PRINTED = [
    ("wood", 1, "exterior_wall", 75),
    ("wood", 1, "roof", 15),
    ("non_wood", 1, "column", 60),
    ("non_wood", 1, "finishes", 25),
    ("non_wood", 1, "exterior_wall", 85),
    *(
        (kind, 2, part, weight)
        for kind in WEIGHTS
        for part, weight in WEIGHTS[kind].items()
        if part not in UNTABULATED
    ),
    ("non_wood", 2, "beam", 10),
]
EARTHQUAKE = {"survey.sheet": "earthquake", "survey.sunk_to": None, "survey.differential_settlement": None}
NON_WOOD = {"dwelling.structure": "non_wood", "dwelling.piles": False}


def wood(foundation=0, exterior_wall=0, roof=0):
    return EARTHQUAKE | {
        "survey.part_points": {"foundation": foundation, "exterior_wall": exterior_wall, "roof": roof}
    }


def non_wood(**points):
    return EARTHQUAKE | NON_WOOD | {"survey.part_points": points}


def outcome(*changes):
    result = record(*changes).result
    return result["grade"], result["damage_points"]


def part_points(decided, part):
    (trace,) = (each for each in decided.data["trace"] if each["pack"] == "dwelling-earthquake")
    (rule,) = (each for each in trace["rules"] if each["rule"] == "parts.points")
    (weights,) = (each for each in trace["rules"] if each["rule"] == "parts.weight")
    return rule["value"][weights["inputs"]["parts.part"].index(part.replace("beam", "floor"))]


@pytest.mark.parametrize(("structure", "stage", "part", "weight"), PRINTED)
def test_every_printed_cell_at_both_edges_of_its_band(structure, stage, part, weight):
    for severity, row in zip(SEVERITIES, TABLES[weight].split("|"), strict=True):
        for edges, printed in zip(BANDS, row.split(), strict=True):
            for share in edges:
                damage = [{"part": part, "share": share, "severity": severity}]
                survey = {
                    "dwelling.structure": structure,
                    "survey.stage": stage,
                    "survey.part_damage": damage,
                }
                assert part_points(record(EARTHQUAKE, survey), part) == int(printed), (severity, share)


@pytest.mark.parametrize(
    ("share", "points"),
    [
        (0, 0),
        (1, 1),
        (10, 1),
        (11, 2),
        (20, 2),
        (21, 4),
        (40, 4),
        (41, 6),
        (60, 6),
        (61, 7),
        (74, 7),
        (75, None),
    ],
)
def test_the_foundation_on_sheet_a(share, points):
    rows = {"survey.part_damage": [{"part": "foundation", "share": f"{share}%"}]}
    assert outcome(wood(None), rows) == ("全壊" if points is None else "一部損壊", points)


def test_every_choice_on_sheet_b_by_its_own_flow_chart():
    for foundation, wall, roof, cm in product(
        (0, 1, 2, 4, 6, 7), (0, 8, 15, 30, 45, 75), (0, 2, 3, 6, 9, 15), (1.9, 2)
    ):
        points = 15 + roof if cm == 2 and wall in (0, 8) else foundation + wall + roof
        floor = max(points, 20 * (cm == 2))
        grade = ["一部損壊", "準半壊", "半壊", "中規模半壊", "大規模半壊", "全壊"][min(floor // 10, 5)]
        assert outcome(wood(foundation, wall, roof), tilt(cm), {"survey.form": "B"}) == (grade, points)
    assert "part_points.roof: is not a value of sheet B" in refused(
        record, wood(roof=4), {"survey.form": "B"}
    )


@pytest.mark.parametrize(
    ("signs", "cm", "lost", "status", "grade"),
    [
        ((True, True, True), 0, False, "certified", "半壊"),
        ((True, True, False), 1.9, False, "further_survey", None),
        ((False, None, None), 2, False, "certified", "半壊"),
        ((True, True, None), 0, False, "needs_review", None),
        ((True, True, True), 0, None, "needs_review", None),
        ((None, None, None), 0, True, "certified", "全壊"),
        ((None, None, None), 6, None, "certified", "全壊"),
    ],
)
def test_sheet_c(signs, cm, lost, status, grade):
    survey = {"survey.form": "C", "survey.foundation_destroyed": lost}
    survey["survey.half_signs"] = dict(zip(("roof", "exterior_wall", "fittings"), signs, strict=True))
    result = record(EARTHQUAKE, tilt(cm), survey).result
    assert (result["status"], result["grade"], result["damage_points"]) == (status, grade, None)
    assert "第1次C" in "".join(pages(house(EARTHQUAKE, tilt(cm), survey)))


@pytest.mark.parametrize(
    ("changes", "cm", "expected"),
    [
        (wood(2, 8, 3), 0.4, ("準半壊", 13)),
        (wood(1, 2, 0), 2, ("半壊", 15)),
        (wood(1, 8, 15), 2, ("中規模半壊", 30)),
        (wood(4, 34, 3), 2, ("大規模半壊", 41)),
        (wood(), 5.9, ("半壊", 15)),
        (wood(None, None, None), 6, ("全壊", None)),
        (wood(8), 0, ("全壊", None)),
        (non_wood(), 4, ("全壊", None)),
        (non_wood(column=6, finishes=8, equipment=3), 3.9, ("中規模半壊", 31)),
        (non_wood(column=6, finishes=8, equipment=3), 1.9, ("準半壊", 17)),
        (non_wood(exterior_wall=26, equipment=3), 2, ("半壊", 29)),
        (non_wood(exterior_wall=9, equipment=10), 2, ("中規模半壊", 30)),
        (non_wood(column=44, finishes=0, equipment=0), 0, ("大規模半壊", 44)),
        (non_wood(column=45), 0, ("全壊", None)),
        (non_wood() | {"dwelling.piles": True, "survey.max_settlement_cm": 30}, 2, ("全壊", None)),
        (EARTHQUAKE | second(column=3, foundation=2, roof=6), 1.9, ("準半壊", 11)),
        (EARTHQUAKE | second(column=3, foundation=2, roof=6), 2, ("半壊", 21)),
        (EARTHQUAKE | second(column=10, foundation=7, roof=13), 2, ("中規模半壊", 30)),
        (EARTHQUAKE | second(), 2, ("半壊", 15)),
        (EARTHQUAKE | second(column=11), 0, ("全壊", None)),
        (EARTHQUAKE | second(damage=[("foundation", "3/40")]), 0, ("一部損壊", 1)),
        (EARTHQUAKE | second(damage=[("foundation", "3/4")]), 0, ("全壊", None)),
        (
            EARTHQUAKE | NON_WOOD | second("non_wood", column=10, floor=5, exterior_wall=10),
            2,
            ("中規模半壊", 30),
        ),
        (EARTHQUAKE | NON_WOOD | second("non_wood", column=38), 0, ("全壊", None)),
        (EARTHQUAKE | NON_WOOD | second("non_wood", damage=[("beam", "80%", "V")]), 0, ("全壊", None)),
        (EARTHQUAKE | NON_WOOD | second("non_wood", damage=[("floor", "80%", "V")]), 0, ("一部損壊", 8)),
    ],
)
@pytest.mark.parametrize("engine", ENGINES)
def test_the_sums_and_the_tests_for_total_loss(changes, cm, expected, engine):
    case = claims.load(house(changes, tilt(cm)))
    result = claims.decide(case, engine=engine).result
    assert (result["grade"], result["damage_points"]) == expected
    assert f"被害の程度{expected[0]}" in pages(case)[0]


def test_storeys_are_weighted_as_the_guide_has_it():
    # Each wall: 10 on the main storey × 0.6 = 6, weighted 7.5, so 8. With tilt, 15 + 8 + 8.
    walls = second(damage=[(part, 1, "V", "main") for part in ("exterior_wall", "interior_wall")])
    assert outcome(EARTHQUAKE, walls) == ("準半壊", 16)
    assert outcome(EARTHQUAKE, walls, tilt(2)) == ("中規模半壊", 31)


def test_what_was_not_surveyed_is_asked_for():
    assert open_fields(record(wood(1, None, 0)).result) == ["survey.part_points.exterior_wall"]
    unasked = non_wood(column=0, finishes=0, equipment=0) | {"dwelling.piles": None}
    assert open_fields(record(unasked, tilt(2)).result) == ["dwelling.piles", "survey.max_settlement_cm"]
    assert outcome(unasked, tilt(1.9)) == ("一部損壊", 0)


def test_a_second_cell_of_one_severity_is_queried_unless_it_is_the_tenth():
    def rows(*shares):
        return {"survey.part_damage": [{"part": "roof", "share": each, "severity": "V"} for each in shares]}

    assert outcome(wood(roof=None), rows("20%", "10%")) == ("一部損壊", 5)
    assert queries(record(wood(roof=None), rows("20%", "10%")).result) == []
    assert queries(record(wood(roof=None), rows("3%", "3%")).result) == ["severity_split"]


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        (wood() | {"survey.part_points.floor": 2}, "part_points.floor"),
        (wood(exterior_wall=76), "part_points.exterior_wall"),
        (non_wood(column=3, exterior_wall=3), "part_points.column"),
        (non_wood() | {"survey.form": "A"}, "survey.form"),
        ({"survey.form": "A"}, "survey.form"),
        (wood() | {"edition": "2011-05"}, "survey.sheet"),
        (second() | {"survey.sheet": "both"}, "survey.sheet"),
    ],
)
def test_what_is_not_on_the_sheet_is_refused(changes, place):
    assert place in refused(record, changes)
