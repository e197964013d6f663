"""The packs choose the deciding sheet, and say when the other is compared."""

from itertools import product

import pytest

import claims
from tests.kinds.dwelling_damage.houses import SINKING, record, second, sunk, tilt
from tests.support import office_with_edit, queries

BOTH = {"survey.sheet": "both", "survey.part_points": {"foundation": 2, "exterior_wall": 8, "roof": 3}}
NON_WOOD = {"dwelling.structure": "non_wood"}


def packs_of(decided):
    return [pack["name"] for pack in decided.data["packs"]]


@pytest.mark.parametrize("edition", ["2011-05", "2025-07"])
def test_the_pack_agrees_with_the_shortcut_for_the_common_house(tmp_path, edition):
    """An office's own copy is always run, even if only a comment differs."""
    office = office_with_edit(tmp_path, "sheet-comparison", "# This pack", "# Our pack")
    for cm, depth, uneven in product([0, 1.2, 2, 4, 6], [*SINKING, None], [True, False, None]):
        changes = {"edition": edition, "survey.differential_settlement": uneven} | tilt(cm) | sunk(depth)
        short = record(changes)
        full = record(changes, office=office)
        assert set(packs_of(full)) - set(packs_of(short)) == {"sheet-comparison"}
        assert full.result == short.result
        assert [run for run in full.data["trace"] if run["pack"] != "sheet-comparison"] == short.data["trace"]


def test_the_pack_chooses_between_both_sheets(tmp_path):
    """2 cm in 120 is 1/60, which is 大規模半壊 on the ground sheet."""
    office = office_with_edit(tmp_path, "dwelling-both-sheets", "== 'none'", "!= '全壊'")
    assert record(BOTH, tilt(2)).result["sheet"] == "ground"
    assert record(BOTH, tilt(2), office=office).result["sheet"] == "earthquake"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("{value: 10,", "{value: 30,"),
        ("!= '全壊'", "!= '大規模半壊'"),
        ("[false, false, any, true]", "[false, false, any, false]"),
    ],
)
def test_the_pack_says_when_the_other_sheet_is_heavier(tmp_path, old, new):
    """At 1/30 a house that is not wooden has 40 points on the ground sheet, and 50 on the earthquake's."""
    office = office_with_edit(tmp_path, "sheet-comparison", old, new)
    assert queries(record(NON_WOOD, tilt(4)).result) == ["other_sheet_heavier"]
    assert queries(record(NON_WOOD, tilt(4), office=office).result) == []


def test_an_edit_reaches_the_common_house_and_replays(tmp_path):
    office = office_with_edit(tmp_path, "sheet-comparison", "[false, false, 0]", "[false, false, 50]")
    decided = record(tilt(2), office=office)
    assert queries(decided.result) == ["other_sheet_heavier"]
    assert not claims.replay(decided)


@pytest.mark.parametrize(("column", "is_heavier"), [(3, False), (11, True)])
def test_only_a_heavier_sheet_enters_the_record_and_either_replays(column, is_heavier):
    decided = record(second(column=column), tilt(2))
    assert ("dwelling-earthquake" in packs_of(decided)) is is_heavier
    assert not claims.replay(decided)
