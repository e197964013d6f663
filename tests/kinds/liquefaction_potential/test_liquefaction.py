"""Expected values are printed in the guidance, or worked here without the product's own functions."""

import random
from math import atan, log, log10, pi, sqrt

import pytest

import claims
from tests.documents.pages import pages
from tests.kinds.settlement.test_settlement import near
from tests.support import ENGINES, changed, notes, refused, second_engine


def layer(thickness, soil="sand", **values):
    return {"name": "見本層", "soil": soil, "thickness_m": thickness, "unit_weight_kn_m3": 18.6, **values}


def spt(depth, n, **values):
    return {"depth_m": depth, "n": n, "fines_percent": 5, **values}


# Guidance 4-3, example 1.
STUDY = {
    "format": 1,
    "kind": "liquefaction_potential",
    "id": "Q-1",
    "decision_date": "2026-06-01",
    "method": "aij-2001",
    "magnitude": 7.5,
    "acceleration_gal": 200,
    "unit_weight_water_kn_m3": 9.8,
    "water_table_m": 2,
    "layers": [layer(20, unit_weight_above_water_kn_m3=17.6)],
    "spt": [spt(4, 2), spt(9, 15, fines_percent=15)],
}
HOUSE = {"width_m": 10, "length_m": 10, "pressure_kpa": 10, "stiffness_ratio": "1/100"}


def study(changes, engine="exact"):
    return claims.decide(claims.load(changed(STUDY, changes)), engine=engine).result


def demand(depth, total, effective):
    return 0.65 * 200 / 980 * total / effective * (1 - 0.015 * depth)


def safety(na, ratio):
    return 0.45 * 0.57 * (0.16 * sqrt(na) + (16 * sqrt(na) / (94 - 19 * log10(5))) ** 14) / ratio


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(("method", "reference"), [("aij-2001", 98), ("aij-2019", 100)])
def test_the_worked_example(method, reference, engine):
    result = study({"method": method}, engine)
    nas = 2 * sqrt(reference / 52.8), 15 * sqrt(reference / 96.8) + 7
    fls = safety(nas[0], demand(4, 72.4, 52.8)), safety(nas[1], demand(9, 165.4, 96.8))
    assert [point["na"] for point in result["points"]] == near(nas, 0.0051)
    assert [point["fl"] for point in result["points"]] == near(fls, 0.00051)
    # The upper test stands for 2 to 6.5 m, where 10 − 0.5z integrates to 35.4375.
    assert result["pl"] == near((1 - fls[0]) * 35.4375, 0.03)
    assert (result["dcy_cm"], result["degree"], result["h1_m"]) == (36, "大", 2)


def test_the_engineers_readings_give_the_printed_figures():
    changes = {"spt.0.resistance": 0.07, "spt.1": spt(9, 15, delta_nf=7, resistance=0.28)}
    first, second = study(changes)["points"]
    assert [first["fl"], second["fl"], second["na"]] == near([0.41, 1.40, 22.1], 0.03)
    assert "0.070†" in "".join(pages(changed(STUDY, changes)))


def test_the_printed_dcy():
    strains = zip(range(3, 9), (8, 8, 1, 2, 1, 3), strict=True)
    tests = [*(spt(depth, 2, strain_percent=strain) for depth, strain in strains), spt(9, 40)]
    result = study({"water_table_m": 2.5, "spt": tests})
    assert (result["dcy_cm"], result["degree"]) == (23, "大")


@pytest.mark.parametrize(
    ("soil", "values", "assessed", "assumed"),
    [
        ("sand", {"fines_percent": 35, "plasticity_index": 30}, True, []),
        ("sand", {"fines_percent": 35.1, "plasticity_index": 30}, False, []),
        ("silt", {"fines_percent": 60, "plasticity_index": 15}, True, []),
        ("silt", {"fines_percent": 60, "plasticity_index": 30, "clay_percent": 10}, True, []),
        ("silt", {"fines_percent": 60, "plasticity_index": 15.1, "clay_percent": 10.1}, False, []),
        ("silt", {"fines_percent": 60}, True, ["plasticity_missing"]),
        ("silt", {}, True, ["fines_assumed", "plasticity_missing"]),
        ("clay", {}, False, ["fines_assumed"]),
        ("gravel", {}, True, ["fines_assumed"]),
        (None, {}, False, ["fines_assumed"]),
        ("rock", {}, False, []),
        ("sand", {"deposit": "diluvial"}, False, []),
    ],
)
def test_which_layers_count(soil, values, assessed, assumed):
    result = study({"layers": [layer(4, soil, **values)], "spt": [{"depth_m": 3, "n": 3}]})
    assert (result["points"][0]["fl"] is not None) == assessed
    assert [note.removeprefix("slices.") for note in notes(result)] == [*assumed, "shallow_profile"]


def test_the_engineer_may_add_or_leave_out_a_test():
    assert study({"spt.0.assess": False})["pl"] == 0
    assert study({"layers.0.deposit": "diluvial", "spt.0.assess": True})["dcy_cm"] == 36


def test_only_saturated_ground_to_20_m_counts():
    result = study({"layers.0.thickness_m": 30, "spt": [spt(21, 0), spt(1, 0), spt(20, 0)]})
    assert [point["fl"] for point in result["points"]] == [None, None, 0]
    assert result["pl"] == 81  # 10 − 0.5z from 2 to 20 m


def test_the_age_factor():
    expected = 1.4 * safety(2 * sqrt(98 / 52.8), demand(4, 72.4, 52.8))
    assert study({"layers.0.deposit": "aged_alluvial"})["points"][0]["fl"] == near(expected, 0.00051)


def loose(top, thickness, **values):
    """Under the water at `top`, sand with FL 0 on rock."""
    layers = [layer(top), layer(thickness), layer(20, "rock")]
    return {"water_table_m": top, "layers": layers, "spt": [spt(top + 0.125, 0, **values)]}


@pytest.mark.parametrize(
    ("h1", "low", "high"), [(3, "B3", "C"), (3.01, "B1", "B2"), (5, "B1", "B2"), (5.01, "A", "A")]
)
def test_each_rank(h1, low, high):
    # Thickness t gives PL = t(10 − h1/2 − t/4), so PL is 5 at this root.
    limit = 2 * (10 - h1 / 2 - sqrt((10 - h1 / 2) ** 2 - 5))
    for step, rank in ((-0.001, low), (0.001, high)):
        result = study(loose(h1, round(limit + step, 4)))
        assert (result["h1_m"], result["rank_by_pl"]) == (h1, rank)
    assert [study(loose(h1, 1, strain_percent=each))["rank_by_dcy"] for each in (4.99, 5)] == [low, high]


@pytest.mark.parametrize(
    ("limit", "at", "over"),
    [(0, "なし", "軽微"), (5, "軽微", "小"), (10, "小", "中"), (20, "中", "大"), (40, "大", "甚大")],
)
def test_each_degree(limit, at, over):
    strains = limit / 2, limit / 2 + 0.125
    assert [study(loose(2, 2, strain_percent=each))["degree"] for each in strains] == [at, over]


@pytest.mark.parametrize(
    ("soil", "n", "h1"), [("clay", 2, 2), ("clay", 2.1, 6), ("sand", 30, 6), ("sand", 3, 2)]
)
def test_the_crust(soil, n, h1):
    tests = [{"depth_m": 4, "n": n}, spt(7, 1), spt(9, 50)]
    assert study({"layers": [layer(6, soil), layer(14)], "spt": tests})["h1_m"] == h1


def test_lowering_the_water():
    clay = layer(4, "clay", consolidation={"e0": 1.5, "cc": 0.5})
    changes = {"layers": [layer(6), clay], "spt": [spt(5, 2), {"depth_m": 8, "n": 3}]}
    changes |= {"lowered_water_table_m": 4}
    result = study(changes)
    lowered, before = result["lowered"], 8 * 18.6 - 6 * 9.8
    assert lowered["consolidation_mm"] == near(4000 * 0.5 / 2.5 * log10((before + 19.6) / before))
    assert lowered["pl"] == near((1 - safety(2 * sqrt(98 / 83.2), demand(5, 93, 83.2))) * 15, 0.02)
    assert (result["rank_by_pl"], lowered["h1_m"], lowered["rank_by_pl"]) == ("C", 4, "B2")
    # A reading of the chart holds only at the stresses for which it was read.
    assert study(changes | {"spt.0.resistance": 0.5, "spt.0.strain_percent": 1})["lowered"] == lowered
    untested = study(changes | {"layers.1.consolidation": None})
    assert untested["lowered"]["consolidation_mm"] is None
    assert "圧密沈下は求めていません" in "".join(
        pages(changed(STUDY, changes | {"layers.1.consolidation": None}))
    )


def steinbrenner(d, poisson=0.35):
    """Is at the corner of a square, on a layer d widths thick."""
    f1 = 2 / pi * log((1 + sqrt(2)) * sqrt(1 + d * d) / (1 + sqrt(2 + d * d)))
    f2 = d / (2 * pi) * atan(1 / (d * sqrt(2 + d * d)))
    return (1 - poisson**2) * f1 + (1 - poisson - 2 * poisson**2) * f2


@pytest.mark.parametrize("softening", [100, 500, 1000])
def test_penetration_under_the_conditions_of_5_7(softening):
    house = HOUSE | {"stiffness_ratio": f"1/{softening}"}
    ground = {"water_table_m": 1, "layers": [layer(1), layer(6)], "spt": [spt(0.5, 10), spt(4, 5)]}
    result = study(ground | {"house": house})
    strain = 10 * (softening - 1) / 14000
    corner = 10_000 * strain * (steinbrenner(0.7) - steinbrenner(0.1))
    centre = 4 * 5000 * strain * (steinbrenner(1.4) - steinbrenner(0.2))
    keys = ("penetration_mm", "centre_penetration_mm", "tilt_per_mille")
    assert [result[key] for key in keys] == near([corner, centre, 0.13 * corner])


def test_no_liquefaction_no_penetration_and_no_house_no_figure():
    assert study({"house": HOUSE, "spt.0.n": 40})["penetration_mm"] == 0
    assert study({})["penetration_mm"] is None


def test_the_sheet_labels_what_is_assumed():
    changes = {"layers": [layer(5), layer(1), layer(14)], "spt.0.fines_percent": None, "magnitude": 9}
    text = "".join(pages(changed(STUDY, changes | {"house": HOUSE})))
    for label in (
        "5*",
        "2*",
        "土質名から仮定",
        "この区間には試験がないため",
        "原典の図ではなく",
        "参考値",
        "2,800倍",
    ):
        assert label in text


@pytest.mark.parametrize(
    ("changes", "text"),
    [
        ({"spt": []}, "spt"),
        ({"spt.1.depth_m": 4}, "twice"),
        ({"spt.1.depth_m": 21}, "below the last layer"),
        ({"spt.1.n": None}, "spt.1.n"),
        ({"water_table_m": None}, "water_table_m"),
        ({"lowered_water_table_m": 2}, "deeper"),
    ],
)
def test_refusals(changes, text):
    assert text in refused(study, changes)


def random_study(seed):
    pick = random.Random(seed).choice
    soils = ["sand", "sand", "silt", "clay", "fill", "rock", "gravel", "peat", None]
    layers = [
        layer(
            pick([0.001, 0.5, 2, 3, 25]),
            pick(soils),
            unit_weight_kn_m3=pick([9.81, 14, 19, 30]),
            fines_percent=pick([None, 0, 35, 100]),
            deposit=pick([None, None, "fill", "aged_alluvial", "diluvial"]),
            consolidation=pick([None, None, {"e0": 2, "cc": 0.6}, {"mv_m2_kn": 0.001}]),
        )
        for _ in range(pick([1, 2, 5]))
    ]
    bottom = sum(each["thickness_m"] for each in layers)
    depths = {0.001, *(pick([0.5, 1, 2, 2.001, 3, 5, 20, 22]) for _ in range(5))}
    tests = [
        {"depth_m": depth, "n": pick([0, 2, 15, 10**4]), "assess": pick([None, None, True, False])}
        for depth in sorted(depths)
        if depth <= bottom
    ]
    water = pick([0, 0.5, 2, 20, 40])
    return STUDY | {
        "layers": layers,
        "spt": tests,
        "water_table_m": water,
        "acceleration_gal": pick([10, 200, 3000]),
        "lowered_water_table_m": pick([None, water + 0.001, water + 3]),
        "house": pick([None, HOUSE, HOUSE | {"stiffness_ratio": 1e-6, "width_m": 0.1}]),
    }


@pytest.mark.parametrize("seed", range(12))
def test_random_studies_are_printed_and_replay_on_the_other_engine(seed):
    record = claims.decide(claims.load(random_study(seed)))
    pl, h1 = record.result["pl"], record.result["h1_m"]
    assert record.result["open"] if None in (pl, h1) else (0 <= pl <= 100 and 0 <= h1 <= 20)
    assert claims.replay(claims.render(record), engine=second_engine()) == []
