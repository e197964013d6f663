import pytest

import claims
from tests.kinds.works_claim.prices import priced
from tests.support import CORRECTION, SAMPLES, cost, damage, finding, gap, queries, result_of, slope

SAME = {"before": {"width_mm": 2, "length_m": 3}}


def levels(*after, step=4):
    points = [{"position_m": step * n, "before_mm": 0, "after_mm": each} for n, each in enumerate(after)]
    return {"measurements.level_lines": [{"at": "南", "points": points}]}


def named(name, amount=9000, category="other", **more):
    return {"costs.4": cost(category, amount, name=name, methods=["repair"], **more)}


@pytest.mark.parametrize(
    ("code", "field", "changes"),
    [
        ("sign_reversed", "measurements.column_tilt.0", {"measurements.column_tilt": [slope(-9, 8)]}),
        ("slope_as_ratio", "measurements.column_tilt.0", {"measurements.column_tilt": [slope(0, "0.008")]}),
        ("slope_too_steep", "measurements.deformation.0", {"measurements.deformation": [slope(0, 150)]}),
        (
            "gauge_too_long",
            "measurements.deformation.0.gauge_m",
            {"measurements.deformation": [{"at": "敷居", "gauge_m": 45, "after_offset_mm": 9}]},
        ),
        (
            "settlement_in_metres",
            "measurements.relative_settlement.0",
            {"measurements.relative_settlement": [gap(0, "0.018")]},
        ),
        (
            "settlement_too_large",
            "measurements.relative_settlement.0",
            {"measurements.relative_settlement": [gap(0, 1800)]},
        ),
        ("levels_in_metres", "measurements.level_lines.0", levels(0, "-0.015", "-0.038")),
        ("line_too_long", "measurements.level_lines.0", levels(0, -3, step=2730)),
        (
            "gap_too_fine",
            "signs.joint_gap.0",
            CORRECTION | {"signs.objects_roll.after": False, "signs.joint_gap": [gap(0, "0.5")]},
        ),
        (
            "after_survey_before_works",
            "surveys.after_on",
            {"works.started_on": "2025-01-10", "surveys.after_on": "2025-01-09"},
        ),
        ("before_survey_after_works", "surveys.before_on", {"surveys.before_on": "2025-07-01"}),
        ("survey_after_decision", "surveys.after_on", {"surveys.after_on": "2027-04-02"}),
        ("completion_after_decision", "works.completed_on", {"works.completed_on": "2027-04-02"}),
        ("claim_after_decision", "claimants.0.claimed_on", {"claimants.0.claimed_on": "2027-04-02"}),
        ("claim_before_works", "claimed_on", {"works.started_on": "2025-01-10", "claimed_on": "2025-01-09"}),
        ("damage_too_large", "damages.0.after", {"damages.0.after.length_m": 1200}),
        ("area_unlikely", "damages.0", {"damages.0.face_area_m2": 3000}),
        (
            "damage_shrank",
            "damages.1.after",
            {"damages.1": damage("2", before={"width_mm": 5, "length_m": 3})},
        ),
        (
            "closet_not_flagged",
            "damages.0.flags",
            {"damages.0.part": "ceiling", "damages.0.place": "和室押入れ"},
        ),
        ("line_twice", "costs.4", {"costs.4": cost("repair", 400_000)}),
        ("tax_line", "costs.4", named("消費税（10%）")),
        ("total_line", "costs.4", named("工事費計")),
        (
            "total_line",
            "costs.5",
            named("清掃") | {"costs.5": cost("other", 79_000, name="経費", methods=["repair"])},
        ),
        ("amount_too_large", "costs.1", {"costs.1.amount_yen": 40_000_000}),
        ("amount_too_small", "costs.3", CORRECTION | {"costs.3.amount_yen": 1450}),
        ("sign_unlikely", "costs.4", named("値引き")),
        ("sign_unlikely", "costs.4", named("清掃", -900)),
        ("discount_on_all", "costs.4", CORRECTION | {"costs.4": cost("other", -90_000, name="値引き")}),
        ("stays_without_correction", "costs.0.methods", {"costs.0.methods": None}),
        (
            "covers_sound_damage",
            "costs.4.covers",
            {"damages.1": damage("2", **SAME)} | named("補修", 900, "repair", covers=["2"]),
        ),
        ("repair_without_damage", "costs.1", {"damages": []}),
        (
            "repair_on_two_lines",
            "damages.0",
            {"costs.1.covers": ["1"]} | named("吹付け", 900, "repair", covers=["1"]),
        ),
        (
            "tax_rate_unlikely",
            "consumption_tax_rate",
            {"consumption_tax_rate": "8%", "claimants.0.bears_consumption_tax": True},
        ),
    ],
)
def test_a_slip_raises_its_own_query_and_no_other(code, field, changes):
    assert [(each["code"], each["field"]) for each in result_of(changes)["queries"]] == [(code, field)]


@pytest.mark.parametrize(
    "changes",
    [
        {},
        CORRECTION,
        {"measurements.column_tilt": [slope(-1, 8)]},  # met whichever way it leant
        {"measurements.column_tilt": [slope(-3, 3)]},  # under the threshold either way
        CORRECTION | {"signs.joint_gap": [gap(0, "0.5")]},  # the gap decides nothing
        named("足場（消費税抜き）"),
        levels(0, 0, 0),
    ],
)
def test_what_is_ordinary_raises_none(changes):
    assert queries(result_of(changes)) == []


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_no_sample_is_queried(path):
    assert claims.decide(claims.load(path)).result["queries"] == []


def test_a_query_says_what_is_at_stake():
    (query,) = result_of({"costs.4": cost("repair", 400_000)})["queries"]
    assert "400,000円" in query["title"]["ja"] and "400,000 yen" in query["title"]["en"]


@pytest.mark.parametrize(
    ("first", "second", "area", "code"),
    [
        ("北面", "北側", 20, "face_spelt_twice"),
        ("北面", "北側外壁", 21, "face_spelt_twice"),
        ("1階北面", "一階 北", 20, "face_spelt_twice"),
        ("１Ｆ北面", "1階の北側", 20, "face_spelt_twice"),
        ("北面", "道路側", 20, "faces_alike"),
        ("北面", "2階北面", 20, "faces_alike"),
        ("北面", "道路側", 21, None),
        ("北面", "南面", 20, None),
        ("1階北面", "2階北面", 20, None),
        ("正面", "背面", 20, None),
    ],
)
def test_one_face_under_two_names(first, second, area, code):
    rows = [damage("1", place=first, face_area_m2=20), damage("2", place=second, face_area_m2=area)]
    assert queries(priced(rows)) == queries(priced(rows[::-1])) == ([code] if code else [])


def test_one_door_under_two_rows():
    rows = [damage("1", "fitting"), damage("2", "fitting", after={"width_mm": 4})]
    assert queries(priced(rows)) == ["piece_twice"]


def test_a_foundation_that_is_recast_is_not_also_repaired():
    changes = CORRECTION | {
        "findings.foundation_needs_recasting": finding(True),
        "costs": [cost("correction", 10**6)],
    }
    assert queries(priced([damage(part="foundation")], changes)) == ["foundation_twice"]


@pytest.mark.parametrize(
    ("book", "day", "codes"),
    [
        ({"source": "見本単価表（架空）"}, "2027-04-01", ["fictitious_prices"]),
        ({"year": "令和8年度"}, "2027-03-31", []),
        ({"year": "R8"}, "2027-04-01", ["price_book_year"]),
    ],
)
def test_the_price_book(book, day, codes):
    assert queries(priced([damage(face_area_m2=20)], {"decision_date": day}, **book)) == codes


def test_other_works_on_record_while_the_whole_is_paid():
    case = claims.load(SAMPLES / "works-correction.yaml").data
    case["damages"], case["costs"][0]["category"] = [damage()], "repair"
    case["ground"]["observations"]["other_works"] = True
    assert queries(claims.decide(claims.load(case)).result) == ["other_works_unshared"]
