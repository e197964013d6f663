from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import (
    CORRECTION,
    REDUCED,
    cost,
    finding,
    notes,
    open_fields,
    owner,
    queries,
    refused,
    result_of,
    slope,
)

REBUILD = {"findings.beyond_repair": finding(True)}
METHODS = {"repair": {}, "correction": CORRECTION, "rebuild": REBUILD}
CATEGORIES = [
    "temporary",
    "repair",
    "correction",
    "demolition",
    "rebuild",
    "other",
    "emergency",
    "other_loss",
]
LEFT_OUT = {
    "repair": ["correction", "demolition", "rebuild"],
    "correction": ["demolition", "rebuild"],
    "rebuild": ["repair", "correction"],
}
OCCUPANT = {"name": "見本 店子", "role": "occupant", "bears_consumption_tax": True}


@pytest.mark.parametrize(
    ("method", "total"), [("repair", 11_100_011), ("correction", 11_100_111), ("rebuild", 11_111_001)]
)
def test_each_method_sums_its_own_categories(method, total):
    costs = [cost(category, 10**place) for place, category in enumerate(CATEGORIES)]
    result = result_of(METHODS[method] | {"costs": costs})
    assert (result["method"], result["total_yen"], result["left_out"]) == (method, total, LEFT_OUT[method])


@pytest.mark.parametrize("method", METHODS)
def test_a_method_without_its_cost_is_open_not_free(method):
    costs = [cost(category, 100) for category in CATEGORIES if category != method]
    assert open_fields(result_of(METHODS[method] | {"costs": costs})) == ["costs"]


def test_a_cheaper_rebuild_is_pointed_out():
    assert notes(result_of(CORRECTION | {"costs.4": cost("rebuild", 1_399_999)})) == ["rebuilding_is_cheaper"]
    assert notes(result_of(CORRECTION | {"costs.4": cost("rebuild", 1_400_000)})) == []


@pytest.mark.parametrize(
    ("changes", "deduction"),
    [
        ({}, 1_000_000 - 955_250),  # the printed example
        ({"building.storeys": 2}, 49_000),
        ({"prior_damage": {"frame_share": "1/3", "foundation_share": 0}}, 41_666),
        ({"measurements.deformation": [slope(2, 4), slope(1, 3)]}, 0),
        ({"measurements.deformation": [slope(0, 4)], "measurements.foundation_tilt": [slope(5, 6)]}, 44_750),
        (
            {
                "building.structure": "steel",
                "findings.frame_ratio": finding("20%"),
                "findings.foundation_ratio": finding("8%"),
            },
            70_000,
        ),
    ],
)
def test_deduction(changes, deduction):
    result = result_of(REDUCED | changes)
    assert (result["deduction_yen"], result["total_yen"]) == (deduction, 1_500_000 - deduction)


@pytest.mark.parametrize(
    ("changes", "fields"),
    [
        ({"prior_damage.frame_share": None}, ["prior_damage.frame_share"]),
        ({"building.storeys": 3}, ["findings.frame_ratio", "findings.foundation_ratio"]),
        ({"building.structure": "rc"}, ["findings.frame_ratio", "findings.foundation_ratio"]),
        ({"findings.other_causes": finding(True)}, ["findings.authority_share"]),
        ({"claimants.0.bears_consumption_tax": None}, ["claimants.0.bears_consumption_tax"]),
        ({"claimants.0.bears_consumption_tax": True, "consumption_tax_rate": None}, ["consumption_tax_rate"]),
        ({"consumption_tax_rate": None}, []),
        ({"prior_damage": None, "signs.objects_roll.after": False}, []),
    ],
)
def test_open_points_name_what_the_amount_needs(changes, fields):
    assert open_fields(result_of(REDUCED | changes)) == fields


def test_the_reduction_for_age_is_the_officers():
    assert result_of(REDUCED | {"findings.age_reduction_yen": finding(55_250)})["total_yen"] == 1_400_000
    assert "age_reduction_yen" in refused(
        result_of, REDUCED | {"findings.age_reduction_yen": finding(955_251)}
    )


def test_the_agreed_share_needs_other_causes():
    share = {"findings.authority_share": finding("1/3")}
    assert result_of(share | {"findings.other_causes": finding(True)})["total_yen"] == 166_666
    assert (result_of(share)["total_yen"], queries(result_of(share))) == (500_000, ["share_unused"])


def test_the_first_listed_owners_win_ties():
    owners = [owner(name, "1/3") for name in "甲乙丙"]
    assert result_of({"claimants": owners})["payments_yen"] == [166_667, 166_667, 166_666]


@pytest.mark.parametrize(("taxable", "payment"), [(None, 91_000), (True, 99_000)])
def test_an_occupant_gets_their_own_losses(taxable, payment):
    result = result_of(
        {
            "claimants.1": OCCUPANT,
            "costs.4": cost("other_loss", 80_000, payee=OCCUPANT["name"], taxable=taxable),
            "costs.5": cost("emergency", 10_000, payee=OCCUPANT["name"]),
        }
    )
    assert result["payments_yen"] == [500_000, payment]


def test_tax_goes_only_to_those_who_bear_it():
    result = result_of({"claimants": [owner("甲", "1/4", True), owner("乙", "3/4")]})
    assert (result["payments_yen"], result["tax_yen"]) == ([137_500, 375_000], 12_500)


def test_a_deduction_from_an_untaxed_correction_leaves_the_tax_alone():
    assert (
        result_of(REDUCED | {"claimants.0.bears_consumption_tax": True, "costs.3.taxable": False})["tax_yen"]
        == 50_000
    )


def split(amount, weights):
    parts = [amount * weight // sum(weights) for weight in weights]
    by_remainder = sorted(range(len(weights)), key=lambda n: -(amount * weights[n] % sum(weights)))
    for n in by_remainder[: amount - sum(parts)]:
        parts[n] += 1
    return parts


@given(
    method=st.sampled_from(list(METHODS)),
    amounts=st.lists(st.integers(0, 10**9), min_size=8, max_size=8),
    owners=st.lists(st.tuples(st.integers(1, 12), st.booleans()), min_size=1, max_size=6),
    storeys=st.sampled_from([1, 2]),
    b=st.integers(0, 100),
    d=st.integers(0, 100),
    agreed=st.integers(1, 100),
)
def test_the_amount_equals_a_plain_calculation(method, amounts, owners, storeys, b, d, agreed):
    yen = {
        name: amount for name, amount in zip(CATEGORIES, amounts, strict=True) if name not in LEFT_OUT[method]
    }
    a, c = {1: (125, 54), 2: (151, 45)}[storeys]
    net = sum(yen.values()) - yen.get("correction", 0) * (a * b + c * d) // 100_000
    weights = [weight for weight, _taxed in owners]
    portions, taxable = (split(each * agreed // 100, weights) for each in (net, net - yen["other_loss"]))
    expected = [
        portion + taxed * (min(portion, base) // 10)
        for portion, base, (_weight, taxed) in zip(portions, taxable, owners, strict=True)
    ]

    result = result_of(
        METHODS[method]
        | {
            "measurements.deformation": [slope(2, 4)],
            "building.storeys": storeys,
            "prior_damage": {"frame_share": f"{b}%", "foundation_share": f"{d}%"},
            "findings.other_causes": finding(True),
            "findings.authority_share": finding(f"{agreed}%"),
            "costs": list(map(cost, CATEGORIES, amounts)),
            "claimants": [owner("見本", Fraction(weight, sum(weights)), taxed) for weight, taxed in owners],
        }
    )
    assert (result["payments_yen"], result["total_yen"]) == (expected, sum(expected))
