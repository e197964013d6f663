import pytest

from tests.support import damage, finding, open_fields, refused, result_of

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
