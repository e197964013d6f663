"""What must hold of any schedule of damages."""

from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.kinds.works_claim.prices import overhead, priced
from tests.support import CORRECTION, cost, damage, gap, result_of, slope

AREAS = {"北面": 30, "東面": 22, "南面": 30}
SPELLINGS = {"北面": "北側", "東面": "東側の壁", "南面": "南"}
BOOK = {
    "round_down_to_yen": 100,
    "overheads": [overhead("running", (40_000, "30%"), (None, "10%"), never_falls=True)],
}
examples = settings(max_examples=60)


@st.composite
def one_damage(draw):
    part = draw(st.sampled_from(["exterior_wall", "interior_wall", "foundation"]))
    place, length = draw(st.sampled_from(list(AREAS))), Fraction(draw(st.integers(2, 4000)), 500)
    return damage(
        part=part,
        type=draw(st.sampled_from(["crack", "edge_gap"])),
        place=place,
        face_area_m2=AREAS[place],
        before=draw(st.sampled_from(["none", {"width_mm": 1}])),
        after={"width_mm": 2, "length_m": length},
        flags=draw(st.sampled_from([[], [], ["closet"]])),
    )


schedules = st.lists(one_damage(), min_size=1, max_size=6)


def decided(rows, changes=None):
    return priced([row | {"id": str(number)} for number, row in enumerate(rows)], changes, **BOOK)


def codes(result):
    return {query["code"] for query in result["queries"]}


@examples
@given(schedules, one_damage())
def test_more_damage_never_pays_less_unless_a_face_takes_in_other_repairs(rows, extra):
    before, after = decided(rows), decided([*rows, extra])
    taken_in = any(each["paid_with"] == str(len(rows)) for each in after["repairs"].values())
    assert after["total_yen"] >= before["total_yen"] or taken_in


@examples
@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9)), min_size=2, max_size=2), st.integers(1, 9))
def test_a_larger_movement_never_pays_less_without_a_deduction(readings, more):
    def total(extra):
        (b1, a1), (b2, a2) = readings
        return result_of(
            CORRECTION
            | {
                "measurements.deformation": [slope(b1, a1 + extra)],
                "measurements.column_tilt": [slope(b2, a2)],
            }
        )

    before, after = total(0), total(more)
    if None not in (before["total_yen"], after["total_yen"]):
        assert after["total_yen"] >= before["total_yen"] or after["deduction_at"]


@examples
@given(schedules, st.randoms(use_true_random=False))
def test_the_order_of_rows_never_matters(rows, chance):
    lists = {
        "costs": [
            cost("temporary", 30_001),
            cost("correction", 1_000_003),
            cost("correction", -999, name="値引き"),
        ],
        "measurements.deformation": [slope(2, 4, "東"), slope(4, 6, "西"), slope(0, 1, "南")],
        "signs.joint_gap": [gap(0, 3, "東"), gap(3, 4, "西")],
    }
    shuffled = {key: chance.sample(each, len(each)) for key, each in lists.items()}
    one, two = (
        decided(rows, CORRECTION | lists),
        decided(chance.sample(rows, len(rows)), CORRECTION | shuffled),
    )
    keys = ("total_yen", "deduction_yen", "criteria", "extent")
    assert ([one[key] for key in keys], codes(one)) == ([two[key] for key in keys], codes(two))


@examples
@given(schedules, st.integers(1, 9))
def test_splitting_a_row_never_changes_the_total(rows, tenths):
    whole = rows[0]["after"]["length_m"]
    parts = [
        rows[0] | {"after": {"width_mm": 2, "length_m": whole * share}}
        for share in (Fraction(tenths, 10), 1 - Fraction(tenths, 10))
    ]
    assert decided([*parts, *rows[1:]])["total_yen"] == decided(rows)["total_yen"]


@examples
@given(schedules)
def test_renaming_a_row_never_changes_the_total_unqueried(rows):
    renamed = decided([rows[0] | {"place": SPELLINGS[rows[0]["place"]]}, *rows[1:]])
    assert renamed["total_yen"] == decided(rows)["total_yen"] or "face_spelt_twice" in codes(renamed)
