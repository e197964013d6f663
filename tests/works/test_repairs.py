import pytest

import claims
from tests.support import cost, damage, finding, notes, open_fields, record_of, refused, result_of, write_json

SMALLER = {"width_mm": 1, "length_m": 3}
# part, type, flags | new: action, permitted... | grown: action, permitted...
TABLE = """
exterior_wall crack | refinish_face | fill_or_patch
exterior_wall edge_gap | fill | fill_or_patch
exterior_wall crack severe | refinish_face | fill_or_patch refinish_face
interior_wall crack | refinish_face | fill_or_patch
interior_wall edge_gap | fill | fill_or_patch
interior_wall crack closet | fill | fill_or_patch
interior_wall crack severe | refinish_face | fill_or_patch refinish_face
ceiling crack | refinish_face | fill_or_patch
ceiling edge_gap | fill | fill_or_patch
ceiling crack closet severe | fill | fill_or_patch refinish_face
fitting misaligned | adjust | adjust
fitting misaligned beyond_mending | adjust replace | adjust replace
tile joint_crack entrance | repoint | fill
tile crack | retile_spot | fill
tile crack entrance | retile_spot retile_surface | fill
tile broken leak_risk entrance | retile_spot retile_as_needed retile_surface | fill retile_as_needed
concrete_slab crack | fill_or_level | fill_or_level
concrete_slab crack severe | fill_or_level recast_as_needed | fill_or_level recast_minimum
roof slipped | relay | relay
roof broken | replace_and_relay | replace_and_relay
sanitary crack | replace | repair
sanitary crack beyond_mending | replace | repair replace
other other severe | restore | restore
"""


def repair(row, changes=None):
    return result_of({"damages": [row], **(changes or {})})["repairs"]["1"]


@pytest.mark.parametrize("row", TABLE.strip().splitlines())
def test_the_repair_table(row):
    (part, kind, *flags), new, grown = (cell.split() for cell in row.split("|"))
    for change, before, expected in [
        ("new", "none", new),
        ("grown", SMALLER, grown),
        ("unchanged", damage()["after"], ["none"]),
    ]:
        found = repair(damage("1", part, kind, flags=flags, before=before))
        assert [found["change"], found["action"], *found["permitted"]] == [change, *expected]


@pytest.mark.parametrize(
    ("age", "kept", "flags", "permitted"),
    [
        ("9.9", False, [], ["refinish_room"]),
        (10, False, [], []),
        (40, True, [], ["refinish_room"]),
        (1, True, ["closet"], []),
    ],
)
def test_a_whole_room(age, kept, flags, permitted):
    changes = {"building.age_years": age, "findings.well_maintained": finding(kept)}
    assert repair(damage(part="interior_wall", flags=flags), changes)["permitted"] == permitted


@pytest.mark.parametrize("before", [None, {"width_mm": 2}])
def test_without_a_comparable_before_record_the_repair_is_open(before):
    result = result_of({"damages.0.before": before})
    assert (result["repairs"]["1"]["change"], result["repairs"]["1"]["action"]) == ("unknown", None)
    assert open_fields(result) == ["damages.0.before"]


def test_a_fuller_repair_needs_its_proviso():
    row = damage(part="fitting", chosen_repair=finding("replace"))
    assert repair(row | {"flags": ["beyond_mending"]})["action"] == "replace"
    assert "damages.0.chosen_repair" in refused(repair, row)


def price(part, action, unit, yen, finish=None):
    return {
        "part": part,
        "action": action,
        "name": action,
        "unit": unit,
        "unit_price_yen": yen,
        "finish": finish,
    }


PRICES = [
    price("exterior_wall", "refinish_face", "m2", 1000),
    price("exterior_wall", "refinish_face", "m2", 3000, "タイル"),
    price("exterior_wall", "fill", "m", 333),
    price("interior_wall", "refinish_face", "m2", 2000),
    price("interior_wall", "refinish_room", "m2", 1500),
    price("interior_wall", "fill", "m", 100),
    price("fitting", "adjust", "each", 7000),
]


@pytest.fixture
def priced(tmp_path):
    def decide(damages, changes=None, **book):
        write_json(
            tmp_path / "book.json", {"source": "架空", "round_down_to_yen": 1, "prices": PRICES, **book}
        )
        office = claims.load_office(write_json(tmp_path / "office.json", {"price_book": "book.json"}))
        return record_of({"damages": damages, "costs": [], **(changes or {})}, office).result

    return decide


def test_a_face_is_paid_once(priced):
    east = [damage("1", type="edge_gap"), damage("2", face_area_m2=20), damage("3", face_area_m2=20)]
    assert priced(east)["total_yen"] == 20_000
    assert priced([*east, damage("4", place="西面", face_area_m2=5)])["total_yen"] == 25_000


def test_a_room_takes_in_its_faces_but_not_its_closet(priced):
    room = [
        damage("1", "interior_wall", face="北", face_area_m2=8),
        damage("2", "interior_wall", face="南", room_area_m2=30, chosen_repair=finding("refinish_room")),
        damage("3", "interior_wall", flags=["closet"]),
    ]
    assert priced(room, {"building.age_years": 5})["total_yen"] == 30 * 1500 + 3 * 100


def test_rows_on_one_face_share_their_area_and_finish(priced):
    assert priced([damage("1", face_area_m2=2), damage("2", finish="ﾀｲﾙ")])["total_yen"] == 6000
    assert "damages.1.face_area_m2" in refused(
        priced, [damage("1", face_area_m2=2), damage("2", face_area_m2=3)]
    )
    assert "damages.1.finish" in refused(priced, [damage("1", finish="タイル"), damage("2", finish="板")])


def test_lengths_counts_and_rounding(priced):
    rows = [damage("1", type="edge_gap"), damage("2", "fitting", after={"count": 2})]
    assert priced(rows)["total_yen"] == 999 + 14_000
    assert priced(rows, round_down_to_yen=100)["total_yen"] == 900 + 14_000


def overhead(base, *bands):
    rows = [{"up_to_yen": limit, "rate": rate} for limit, rate in bands]
    return {"name": "諸経費", "category": "other", "base": base, "round_down_to_yen": 100, "bands": rows}


@pytest.mark.parametrize(
    ("area", "total"), [(100, 100_000 + 20_000 + 6000), ("100.001", 100_001 + 10_000 + 5500)]
)
def test_overhead_bands_include_their_upper_edge(priced, area, total):
    overheads = [overhead("direct", (100_000, "20%"), (None, "10%")), overhead("running", (None, "5%"))]
    assert priced([damage(face_area_m2=area)], overheads=overheads)["total_yen"] == total


def test_what_cannot_be_priced_is_open(priced):
    assert open_fields(priced([damage()])) == ["damages.0.face_area_m2"]
    assert open_fields(priced([damage(finish="板", face_area_m2=1)])) == ["damages.0.finish"]
    beyond = priced([damage(face_area_m2=2)], overheads=[overhead("direct", (1000, "20%"))])
    assert open_fields(beyond) == ["price_book.overheads.0.bands"]
    assert open_fields(result_of({"damages.0.finish": "タイル"})) == ["price_book"]


def test_a_line_that_covers_a_damage_replaces_its_price(priced):
    rows = [damage("1", face_area_m2=20), damage("2", "fitting")]
    covered = priced(rows, {"costs": [cost("repair", 55_000, covers=["1"])]})
    assert (covered["total_yen"], notes(covered)) == (62_000, [])
    assert notes(priced(rows, {"costs": [cost("repair", 55_000)]})) == ["repairs_priced_twice"]
    assert "costs.0.covers" in refused(priced, rows, {"costs": [cost("rebuild", 1, covers=["1"])]})


def test_a_price_cannot_be_given_twice_in_two_spellings(priced):
    assert "used twice" in refused(priced, [], prices=[*PRICES, PRICES[1] | {"finish": "ﾀｲﾙ"}])
