"""The packs that say what counts as one: a line's pair, a place, a piece, a line of cost and a payment."""

import pytest

import claims
from claims.engine.library import Library
from claims.kinds.works_claim import duplicates
from tests.kinds.works_claim.prices import PRICES, price
from tests.support import (
    CORRECTION,
    ROOT,
    cost,
    damage,
    finding,
    owner,
    record_of,
    refused,
    result_of,
    slope,
    write_json,
)

BOOK = {
    "source": "見本単価表",
    "round_down_to_yen": 100,
    "prices": [*PRICES, price("sanitary", "replace", "each", 90_000)],
}


def edited(pack, old, new):
    """Returns the path of a shipped pack within rules/, and its text with one edit."""
    (path,) = (ROOT / "rules").glob(f"*/*/{pack}.yaml")
    text = path.read_text("utf-8")
    assert text.count(old) == 1
    return path.relative_to(ROOT / "rules"), text.replace(old, new)


def office_in(folder, *edit):
    """Returns an office with the price book and, if an edit is given, its own copy of that pack."""
    write_json(folder / "book.json", BOOK)
    settings = write_json(folder / "office.json", {"price_book": "book.json"})
    if not edit:
        return claims.load_office(settings)
    path, text = edited(*edit)
    write_json(folder / "rules" / path, {}).write_text(text, "utf-8")
    return claims.load_office(settings, rules=[folder / "rules"])


def levels(*heights, at="北"):
    points = [
        {"position_m": 10 * row, "before_mm": before, "after_mm": after}
        for row, (before, after) in enumerate(heights)
    ]
    return {"at": at, "points": points}


def settlement_places(record):
    (criteria,) = [run for run in record.body["trace"] if run["pack"] == "correction-criteria"]
    return [at for at in criteria["rows"]["locations"] if "～" in at]


# 0～20m went from 20 to 40 mm, which is half new. 0～10m went from 0 to 16 mm, all of it new.
MET_AND_REDUCED = levels((0, 0), (0, -16), (-20, -40))


@pytest.mark.parametrize(
    ("line", "best"),
    [
        (MET_AND_REDUCED, "0～10m"),
        (levels((0, 0), (-8, -16), (-30, -40)), "0～10m"),  # half new, before a larger one a quarter new
        (levels((0, 0), (-12, -16), (None, -40)), "0～10m"),  # both open, but this one is known to have grown
        (levels((0, 0), (0, -10), (None, -20)), "0～20m"),  # open, before one under 15 mm
        (levels((0, 0), (0, -20), (-10, -40)), "0～20m"),  # both met, so the larger
    ],
)
def test_the_pair_that_stands_for_a_line(line, best):
    assert settlement_places(record_of({"measurements": {"level_lines": [line]}})) == [f"北 {best}"]


def test_each_line_has_its_own_best_pair():
    lines = [levels((0, 0), (0, -5), at="東"), MET_AND_REDUCED, levels((0, 0), (0, -5), (-2, -9), at="南")]
    record = record_of({"measurements": {"level_lines": lines}})
    assert settlement_places(record) == ["東 0～10m", "北 0～10m", "南 0～20m"]
    assert claims.replay(record.to_json()) == []


def both_ways(at, *afters):
    return [slope(0, after, at) | {"direction": way} for after, way in zip(afters, "XY", strict=True)]


# With I-1 over its threshold and I-2 and I-3 under theirs, these make 3 of 5 places, not 3 of 7 readings.
TWO_COLUMNS = CORRECTION | {
    "measurements.column_tilt": [
        slope(0, -8, "北東隅（東西）"),
        slope(0, 1, "北東隅（南北）"),
        slope(0, 1, "南西隅（東西）"),
        slope(0, 8, "南西隅（南北）"),
    ]
}


@pytest.mark.parametrize(
    ("changes", "extent"),
    [
        (TWO_COLUMNS, "whole"),
        (CORRECTION | {"measurements.foundation_tilt": both_ways("居間", 7, 1)}, "whole"),  # 3 of 4
        (TWO_COLUMNS | {"measurements.foundation_tilt": both_ways("居間", 1, 1)}, "whole"),  # 3 of 5
        (TWO_COLUMNS | {"measurements.foundation_tilt": [slope(0, 1), slope(0, 2)]}, "partial"),  # 3 of 6
        (CORRECTION | {"signs.joint_gap": [{"at": "床の間", "before_mm": 0, "after_mm": 3}]}, "partial"),
    ],
)
def test_the_extent_goes_by_places_of_class_1(changes, extent):
    assert result_of(changes)["extent"] == extent


def uncounted(part, type):
    return {"costs": [], "damages": [damage(part=part, type=type)]}


@pytest.mark.parametrize(
    ("part", "type", "total"),
    [("fitting", "misaligned", 7000), ("sanitary", "crack", 90_000), ("roof", "slipped", None)],
)
def test_only_a_fixture_is_one_piece_without_a_count(tmp_path, part, type, total):
    assert result_of(uncounted(part, type), office_in(tmp_path))["total_yen"] == total


# 6 m at 333 yen is 1,998, cut to 1,900. Apart, each 999 would be cut to 900.
TWO_GAPS = {"costs": [], "damages": [damage("1", type="edge_gap"), damage("2", type="edge_gap")]}


def test_spot_repairs_at_one_place_are_added_up_before_rounding(tmp_path):
    office = office_in(tmp_path)
    assert result_of(TWO_GAPS, office)["total_yen"] == 1900
    assert result_of(TWO_GAPS | {"damages.1.place": "西面"}, office)["total_yen"] == 1800


@pytest.mark.parametrize(
    ("edit", "changes", "key", "expected"),
    [
        (
            ("works-jobs", "'fitting', 'sanitary'", "'fitting'"),
            uncounted("sanitary", "crack"),
            "total_yen",
            None,
        ),
        (("works-jobs", "scope == 'spot'", "scope == 'room'"), TWO_GAPS, "total_yen", 1800),
        (("correction-places", "item == 'I-4' or ", ""), TWO_COLUMNS, "extent", "partial"),
        (
            ("correction-pairs", "[met, any, 1]", "[met, any, 9]"),
            CORRECTION
            | {"measurements.relative_settlement": None, "measurements.level_lines": [MET_AND_REDUCED]},
            "deduction_yen",
            44_750,
        ),
    ],
)
def test_editing_the_pack_changes_the_outcome(tmp_path, edit, changes, key, expected):
    assert result_of(changes, office_in(tmp_path))[key] != expected
    assert result_of(changes, office_in(tmp_path, *edit))[key] == expected


def test_a_pack_runs_only_where_the_case_needs_it():
    bare = record_of({"measurements": None, "damages": []})
    ran = {pack["name"] for pack in bare.body["packs"]}
    assert not ran & {"correction-pairs", "correction-places", "works-jobs", "works-double-payment"}


def paid_to(name, share):
    """Returns a claim that pays one of two owners."""
    absent = owner("見本 不在", f"{share[1] - share[0]}/{share[1]}") | {"claimed": False}
    return record_of({"claimants": [owner(name, f"{share[0]}/{share[1]}"), absent]}).body


def only(head):
    changes = {"heads": [head], "costs": [cost(head, 7000)], "findings.emergency_needed": finding(True)}
    return record_of(changes).body


def test_one_person_or_more_than_the_whole_is_a_double_payment():
    half = paid_to("見本 春子", (1, 2))
    assert duplicates.overlap(half, paid_to("見本　春子", (1, 4)))
    assert not duplicates.overlap(half, paid_to("見本 夏子", (1, 2)))
    assert duplicates.overlap(half, paid_to("見本 夏子", (2, 3)))


def test_each_head_is_paid_once():
    claims_by_head = [record_of().body, only("emergency"), only("other_loss")]
    for first in claims_by_head:
        for second in claims_by_head:
            assert duplicates.overlap(first, second) is (first is second)


def test_the_shipped_pack_decides_what_is_a_double_payment(monkeypatch):
    _path, text = edited("works-double-payment", "== head) > 1", "== head) >= 1")
    library = Library({"works-double-payment": {"2003-07": text}})
    monkeypatch.setattr(duplicates, "shipped_library", lambda: library)
    assert duplicates.overlap(paid_to("見本 春子", (1, 2)), paid_to("見本 夏子", (1, 2)))


def test_an_offices_edit_of_the_test_for_double_payment_is_refused(tmp_path):
    name = "works-procedure/2003-07/works-double-payment.yaml"
    edited = write_json(tmp_path / name, {})
    edited.write_text((ROOT / "rules" / name).read_text("utf-8"), "utf-8")
    claims.load_office(rules=[tmp_path])
    edited.write_text(edited.read_text("utf-8") + "# edited\n", "utf-8")
    assert "cannot be edited" in refused(claims.load_office, rules=[tmp_path])
