"""Expected values are worked here from the formulas, without the product's own functions."""

import json
from math import atan, exp, log, log10, pi, sqrt

import pytest

import claims
from tests.documents.pages import pages, sample
from tests.support import changed, notes, refused

SAND = {"name": "砂", "thickness_m": 4, "unit_weight_kn_m3": 20}
LINEAR = {"mv_m2_kn": 0.001, "cv_m2_day": 0.04, "drainage": "both"}
BY_CC = {"e0": 1.5, "cc": 0.5, "cs": 0.05, "cv_m2_day": 0.04, "drainage": "both"}
SOIL = "layers.1.consolidation"
CC = {SOIL: BY_CC}
TRENCH = {"water_table_m": 3, "drawdown": {"shape": "trench", "influence_radius_m": 40}}
AQUIFER = {"aquifer": {"top_m": 8, "head_drop_m": 4}}


def clay(thickness=4, **values):
    return {
        "name": "粘土",
        "thickness_m": thickness,
        "unit_weight_kn_m3": 15,
        "consolidation": LINEAR | values,
    }


# At the clay's centre p0 = 4 × 20 + 2 × 15 − 5 × 10 = 60 kPa, and the change adds 20. Tv = days / 100.
CASE = {
    "format": 1,
    "kind": "settlement",
    "id": "S-1",
    "decision_date": "2026-06-01",
    "unit_weight_water_kn_m3": 10,
    "water_table_m": 1,
    "layers": [SAND, clay(), SAND],
    "change": {"water_table_m": 3},
}


def study(changes):
    return claims.decide(claims.load(changed(CASE, changes))).result


def near(value, within=0.06):
    return pytest.approx(value, abs=within)


def series(term):
    return sum(term(m, (m + 0.5) * pi) for m in range(2000))


def degree(tv):
    return 1 - series(lambda _m, root: 2 / root**2 * exp(-(root**2) * tv))


def gauges(*rows):
    return {"pore_pressures": [{"depth_m": depth, "drop_kpa": drop} for depth, drop in rows]}


def curve(*points):
    return {SOIL: {"curve": [{"p_kpa": p, "e": e} for p, e in points]}}


def under_corner(a, b, z):
    r = sqrt(a * a + b * b + z * z)
    return (atan(a * b / (z * r)) + a * b * z / r * (1 / (a * a + z * z) + 1 / (b * b + z * z))) / (2 * pi)


def centred(width, **more):
    return {"loads": [{"pressure_kpa": 50, "width_m": width, "distance_m": -width / 2, **more}]}


@pytest.mark.parametrize(
    ("changes", "millimetres"),
    [
        ({}, 80),
        (CC, 800 * log10(80 / 60)),
        (CC | {f"{SOIL}.pc_kpa": 70}, 80 * log10(70 / 60) + 800 * log10(80 / 70)),
        (CC | {f"{SOIL}.pc_kpa": 100}, 80 * log10(80 / 60)),
        (CC | {f"{SOIL}.sublayers": 200}, sum(4 * log10(1 + 20 / (50.05 + n / 10)) for n in range(200))),
        (curve((6, 2), (600, 1)), 4000 * 0.5 * log10(80 / 60) / 2.5),
        # The sand weighs 20 saturated and 17.5 half saturated.
        (
            CC | {"layers.0": {"name": "砂", "thickness_m": 4, "gs": 3, "e": 1, "sr": "50%"}},
            800 * log10(72.5 / 57.5),
        ),
        (CC | {"change.water_table_m": 0}, 80 * log10(50 / 60)),
        ({"change.water_table_m": 1}, 0),
        ({"change.water_table_m": 100}, 4 * 50),
        ({"water_table_m": 50, "change.water_table_m": 60}, 0),
        ({"change.surcharge_kpa": 30}, 4 * 50),
        ({"change": centred(12)}, 4 * 50 * (pi / 2 + 1) / pi),
        ({"change": centred(6, length_m=10)}, 4 * 50 * 4 * under_corner(3, 5, 6)),
        ({"change": AQUIFER}, 4 * 20),
        ({"change": {"aquifer": {"top_m": 11, "head_drop_m": 4}}}, 4 * 20),  # sand holds no gradient
        ({"change": AQUIFER, "water_table_m": 6, f"{SOIL}.sublayers": 2}, 2 * 20),
        ({"change": AQUIFER | {"water_table_m": 3}}, 4 * (20 + 40) / 2),
        ({"change": gauges((4, 20), (6, 4), (8, 0)), f"{SOIL}.sublayers": 2}, 2 * (12 + 2)),
        ({"change": TRENCH, "distance_m": 10}, 60),
        ({"change": TRENCH, "distance_m": 41}, 0),
        (
            {"change.drawdown": {"shape": "shaft", "radius_m": 2, "influence_radius_m": 48}, "distance_m": 8},
            80 * log(5) / log(25),
        ),
        (
            {"change.drawdown": {"shape": "trench", "permeability_m_s": 1e-4}, "distance_m": 15},
            80 * (1 - 15 / 60),
        ),
        (
            CC
            | {
                "change": {"water_table_m": 0, "drawdown": {"shape": "trench", "permeability_m_s": 1e-4}},
                "distance_m": 15,
            },
            80 * log10(55 / 60),
        ),
    ],
)
def test_final_settlement(changes, millimetres):
    assert study(changes)["final_mm"] == near(millimetres)


@pytest.mark.parametrize(
    ("changes", "tv"),
    [
        ({}, 0.2),
        ({"days": 0}, 0),
        ({f"{SOIL}.drainage": "top"}, 0.05),
        ({f"{SOIL}.drainage": "bottom"}, 0.05),
        ({f"{SOIL}.cv_m2_day": None, f"{SOIL}.permeability_m_s": 1e-9}, 1e-9 * 86400 / 0.01 * 20 / 4),
        ({f"{SOIL}.cv_m2_day": None, f"{SOIL}.sheet_formula_k_cm_s": 1e-3}, 1e-9 * 86400 / 0.01 * 20 / 4),
        ({"layers": [SAND, clay(1, drainage="top"), clay(3, drainage="bottom")]}, 0.2),
    ],
)
def test_settlement_in_time(changes, tv):
    result = study({"days": 20} | changes)
    assert (result["at_time_mm"], result["degree"]) == (near(80 * degree(tv), 0.15), near(degree(tv), 0.002))


def test_an_uneven_load_with_one_draining_face():
    # The triangle's point is at the drained face.
    expected = 1 - series(lambda m, root: 4 * (-1) ** m / root**3 * exp(-(root**2) * 0.2))
    changes = {"change": gauges((4, 0), (8, 40)), "layers.1": clay(drainage="top", sublayers=40), "days": 80}
    assert study(changes)["degree"] == near(expected, 0.003)


def test_the_order_of_clays_matters():
    fast, slow = clay(2, cv_m2_day=1, drainage="top"), clay(2, cv_m2_day=0.001, drainage="top")
    first, second = (study({"layers": [SAND, *pair], "days": 40}) for pair in ((fast, slow), (slow, fast)))
    assert first["final_mm"] == second["final_mm"] == 80
    assert first["at_time_mm"] == near(40 + 40 * degree(0.01), 0.5)
    assert second["at_time_mm"] == near(40 * degree(0.01), 0.1)


def test_a_ramp_follows_olsons_solution():
    expected = 0.5 * (1 - series(lambda _m, root: 2 / root**4 * (1 - exp(-(root**2) * 0.2))) / 0.2)
    assert study({"change.stages": [{"day": 40, "share": 1}], "days": 20})["degree"] == near(expected, 0.002)


def test_a_layer_that_partly_swells_ends_at_its_final_settlement():
    changes = {
        "change": gauges((5, -10), (7, 20)),
        f"{SOIL}.sublayers": 2,
        f"{SOIL}.drainage": "top",
        "days": 10**5,
    }
    result = study(CC | changes)
    assert result["at_time_mm"] == result["final_mm"] == near(40 * log10(45 / 55) + 400 * log10(85 / 65))


def test_water_returning():
    late, early = (study(CC | {"change.water_returns_day": day}) for day in (2000, 20))
    final, rebound = 800 * log10(80 / 60), 80 * log10(80 / 60)
    assert [late[f"{key}_mm"] for key in ("peak", "rebound", "residual")] == near(
        [final, rebound, final - rebound]
    )
    assert early["peak_mm"] == near(final * degree(0.2), 0.3)
    assert 0 < early["residual_mm"] < early["peak_mm"]


def test_heave_that_passes_is_still_the_peak():
    result = study(CC | {"change": {"water_table_m": 0, "water_returns_day": 2000}})
    assert result["peak_mm"] == near(80 * log10(50 / 60))


def test_immediate_settlement_on_deep_ground_is_that_of_a_half_space():
    ground = [SAND | {"thickness_m": 1000, "modulus_kpa": 1000, "poisson": 0.3}]
    centre = 4 / pi * log(1 + sqrt(2))
    assert study({"layers": ground, "change": centred(2, length_m=2)})["immediate_mm"] == near(
        100 * 0.91 * centre, 0.2
    )


@pytest.mark.parametrize(
    ("structure", "limit", "at", "over"),
    [
        ("house", 40, "within", "exceeded"),
        ("block_wall", 20, "within", "exceeded"),
        *(
            (name, limit, "within", "over_standard")
            for name, limit in [
                ("block_strip", 10),
                ("rc_isolated", 15),
                ("rc_strip", 20),
                ("rc_mat", 20),
                ("rc_stiff_mat", 30),
            ]
        ),
        *(
            (name, limit, "over_standard", "exceeded")
            for name, limit in [
                ("block_strip", 20),
                ("rc_isolated", 30),
                ("rc_strip", 40),
                ("rc_mat", 40),
                ("rc_stiff_mat", 60),
            ]
        ),
    ],
)
def test_allowable_settlement(structure, limit, at, over):
    verdicts = [
        study({"structure": structure, "change": {"surcharge_kpa": each / 4}})["verdict"]
        for each in (limit, limit + 0.5)
    ]
    assert verdicts == [at, over]


def test_relative_settlement_and_survey_zone():
    result = study({"change": TRENCH, "building_width_m": 10, "structure": "house"})
    assert (result["relative_mm"], result["verdict"]) == (20, "within")
    assert result["survey_radius_m"] == 39  # 80 × (1 − x / 40) = 3 at 38.5 m
    assert study({})["survey_radius_m"] is None


def test_a_sag_between_level_ends_counts():
    def under_strip(x):
        return (
            sum(
                side * (atan(edge / 6) + 6 * edge / (36 + edge**2))
                for side, edge in ((1, x + 6), (-1, x - 6))
            )
            / pi
        )

    result = study(
        {
            "change": {"loads": [{"pressure_kpa": 50, "width_m": 12, "distance_m": -12}]},
            "building_width_m": 12,
        }
    )
    assert result["relative_mm"] == near(200 * (under_strip(0) - under_strip(6)))


def test_the_zone_of_a_heavy_fill_is_not_cut_short():
    # Beside a very wide fill the stress is about q × 2/(3π) × (z/x)³: 3 mm at 48 m, six times the depth.
    changes = {
        "change": {"loads": [{"pressure_kpa": 125, "width_m": 1000}]},
        "layers": [SAND, clay(mv_m2_kn=0.015)],
    }
    assert 48 <= study(changes)["survey_radius_m"] <= 60


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"layers.1.unit_weight_kn_m3": 6}, "unit_weight_kn_m3"),
        ({"layers.1.unit_weight_kn_m3": None}, "gs"),
        ({"layers.1.unit_weight_above_water_kn_m3": 16}, "unit_weight_above_water_kn_m3"),
        ({"layers.1.modulus_kpa": 1000}, "poisson"),
        ({"layers.0": SAND | {"modulus_kpa": 1000, "poisson": 0.3}, "change": centred(2)}, "modulus_kpa"),
        (CC | {f"{SOIL}.cs": 0.6}, "Cs cannot"),
        (CC | {f"{SOIL}.e0": None}, "e0"),
        (CC | {f"{SOIL}.cc": 20}, "void ratio"),
        (CC | {f"{SOIL}.cs": None, f"{SOIL}.pc_kpa": 100}, "Cs"),
        ({f"{SOIL}.pc_kpa": 100}, "pc_kpa"),
        ({f"{SOIL}.cc": 0.5}, "mv_m2_kn"),
        ({f"{SOIL}.mv_m2_kn": 0.1}, "100%"),
        ({f"{SOIL}.permeability_m_s": 1e-9}, "permeability_m_s"),
        ({f"{SOIL}.cv_m2_day": None, "days": 1}, "cv_m2_day"),
        ({f"{SOIL}.drainage": None, "days": 1}, "drainage"),
        ({"change.water_table_m": 0}, "cs"),
        ({"change.water_returns_day": 9}, "cs"),
        (curve((6, 2), (70, 1)), "p1"),
        ({"change": gauges((0, 0), (5, 9))}, "pore_pressures"),
    ],
)
def test_errors_name_the_layer(changes, field):
    text = refused(study, changes)
    assert "layer 粘土" in text and field in text


def test_an_aquifer_must_be_among_the_layers():
    assert "top_m" in refused(study, {"change": {"aquifer": {"top_m": 13, "head_drop_m": 1}}})


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({f"{SOIL}.cv_m2_day": 40}, "unusual_cv"),
        ({f"{SOIL}.cv_m2_day": 1e-5}, "unusual_cv"),
        (CC | {f"{SOIL}.cc": 2}, "unusual_cc"),
        (CC | {f"{SOIL}.pc_kpa": 30}, "low_yield_stress"),
        ({f"{SOIL}.mv_m2_kn": 0.02}, "large_strain"),
        ({f"{SOIL}.cv_m2_day": None, f"{SOIL}.sheet_formula_k_cm_s": 1e-3}, "sheet_formula"),
        ({"layers.2": clay(drainage="bottom") | {"name": "下層"}}, "inner_drainage"),
        ({"layers.2": SAND | {"name": "下部粘土", "soil": "clay"}}, "left_out"),
    ],
)
def test_warnings_name_the_layer(changes, rule):
    (note,) = study(changes)["notes"]
    assert note["rule"].endswith(rule) and "粘土" in note["at"]


def test_no_clay_is_said_and_sound_values_are_not():
    assert notes(study({"layers": [SAND], "days": 5})) == ["no_clay"]
    assert notes(study(CC)) == []


def test_the_sheet_puts_the_numbers_in():
    text = "".join(pages(changed(CASE, CC | {"days": 20})))
    assert "log10(80.00／60.00)＝0.1000m" in text and "＝0.2000" in text


def test_water_rising_to_the_surface_is_drawn_there():
    record = claims.decide(claims.load(changed(CASE, CC | {"change.water_table_m": 0})))
    assert json.loads(record.to_json())["workings"]["water_levels"] == [1, 0]


@pytest.mark.parametrize("name", ["settlement", "works-contradicted", "works-correction"])
def test_samples_replay_on_both_engines(name):
    record = claims.decide(sample(name))
    assert claims.replay(claims.render(record)) == []
    pytest.importorskip("durable")
    assert claims.replay(record, engine="durable") == []
