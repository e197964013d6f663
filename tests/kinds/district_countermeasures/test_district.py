"""Expected values are printed in the guidance, or worked here without the product's own functions."""

import shutil
from math import exp, log, pi, sqrt

import pytest

import claims
from claims.ground import drains
from tests.documents.pages import pages, sample, text_of
from tests.kinds.liquefaction_potential.test_liquefaction import HOUSE, demand, safety
from tests.kinds.settlement.test_settlement import near
from tests.support import ENGINES, SAMPLES, changed, notes, office_with_edit, refused, write_json


def site(name, sand, mv):
    """Loose sand that liquefies wherever it is under water, on 4 m of clay."""
    layers = [
        {"name": "砂", "soil": "sand", "thickness_m": sand, "fines_percent": 5},
        {
            "name": "粘土",
            "soil": "clay",
            "thickness_m": 4,
            "fines_percent": 95,
            "consolidation": {"mv_m2_kn": mv},
        },
    ]
    return (
        [{"site": name, "unit_weight_kn_m3": 18, **each} for each in layers],
        [
            *({"site": name, "depth_m": depth + 0.95, "n": 1} for depth in range(sand)),
            {"site": name, "depth_m": sand + 2, "n": 4},
        ],
    )


WEST, EAST = site("西", 4, 0.001), site("東", 9, 0.0005)
DISTRICT = {
    "format": 1,
    "kind": "district_countermeasures",
    "id": "D-1",
    "decision_date": "2026-06-01",
    "district": "見本地区",
    "method": "aij-2001",
    "magnitude": 7.5,
    "acceleration_gal": 200,
    "unit_weight_water_kn_m3": 10,
    "sites": [
        {"name": "西", "water_table_m": 1, "x_m": 0, "y_m": 0},
        {"name": "東", "water_table_m": 1, "x_m": 6, "y_m": 8},
    ],
    "layers": WEST[0] + EAST[0],
    "spt": WEST[1] + EAST[1],
}
KAMISU = {"area_m2": 137_000, "rain_mm_year": 1300, "infiltration": 0.2}
SPACING = {
    "permeability_m_day": 1.728,
    "depth_below_m": 5,
    "radius_m": 0.1,
    "allowed_rise_m": 0.2,
    "planned_m": 40,
}


def study(changes, engine="exact"):
    return claims.decide(claims.load(changed(DISTRICT, changes)), engine=engine).result


def meets(level, aim):
    return study({"lowered_water_table_m": level, "aim": aim})["all_meet"]


@pytest.mark.parametrize("engine", ENGINES)
def test_a_thin_layer_needs_less_lowering_than_a_thick_one(engine):
    """At the chart's 8%, 0.6 m of wet sand gives 4.8 cm. The thick layer needs a crust of over 5 m."""
    result = study({}, engine)
    levels = [(each["level_for_mitigation_m"], each["level_for_target_m"]) for each in result["sites"]]
    assert levels == [(3, 3.4), (3, 5.1)]
    assert (result["lowered_water_table_m"], result["all_meet"], result["within_open_cut"]) == (
        5.1,
        True,
        False,
    )


@pytest.mark.parametrize("aim", ["target", "mitigation"])
def test_the_level_found_is_the_least(aim):
    level = study({"aim": aim})["lowered_water_table_m"]
    assert (meets(level, aim), meets(round(level - 0.1, 1), aim)) == (True, False)


def test_a_site_that_needs_no_lowering_does_not_set_the_level():
    """The west needs 3.4 m and the east 5.1 m."""
    assert study({"sites.1.water_table_m": 6})["lowered_water_table_m"] == 3.4
    assert study({"sites.0.water_table_m": 4, "sites.1.water_table_m": 6})["lowered_water_table_m"] is None


def test_no_level_is_planned_while_one_site_has_none(tmp_path):
    office = office_with_edit(tmp_path, "district-target", "value: 10\n", "value: 4\n")
    result = claims.decide(claims.load(DISTRICT), office).result
    assert [each["level_for_target_m"] for each in result["sites"]] == [3.4, None]
    assert result["lowered_water_table_m"] is None


def test_the_pack_chooses_the_planned_level(tmp_path):
    office = office_with_edit(tmp_path, "district-level", "max(each", "min(each")
    assert claims.decide(claims.load(DISTRICT), office).result["lowered_water_table_m"] == 3.4


def test_a_scheme_added_to_the_pack_is_decided_and_printed(tmp_path):
    added = "  own_grant: {title: {ja: 市の単独補助, en: Grant}, source: 要綱第2条, value: houses >= 3}\n"
    office = office_with_edit(tmp_path, "recovery-schemes", "\nrules:\n", f"\nrules:\n{added}")
    decided = claims.decide(claims.load(changed(DISTRICT, {"conditions.houses": 3})), office)
    assert decided.result["schemes"]["own_grant"] is True
    assert "市の単独補助" in text_of(claims.render(decided))


def test_the_settlement_and_tilt_that_lowering_causes():
    result = study({"lowered_water_table_m": 3})
    assert [each["lowered"]["consolidation_mm"] for each in result["sites"]] == near([80, 40])
    assert (result["ground_tilt_per_mille"], result["ground_tilt_within"], result["within_open_cut"]) == (
        4,
        False,
        True,
    )
    assert study({"lowered_water_table_m": 2.5})["ground_tilt_within"] is True  # exactly 3/1000


def test_untested_clay_leaves_the_tilt_open():
    result = study({"layers.3.consolidation": None})
    assert (result["sites"][1]["lowered"]["consolidation_mm"], result["ground_tilt_within"]) == (None, None)
    assert [point["field"] for point in result["open"]] == ["layers.3.consolidation"]


@pytest.mark.parametrize(
    ("shaking", "tilt", "penetration"), [("level_1", 10, 100), ("level_2", 1000 / 60, 150)]
)
def test_a_house_is_held_to_table_1_of_5_6(shaking, tilt, penetration):
    verdicts = set()
    for pressure in (1, 4, 8, 12, 40):
        house = HOUSE | {"pressure_kpa": pressure, "shaking": shaking}
        east = study({"house": house, "lowered_water_table_m": 2})["sites"][1]["lowered"]
        assert east["house_within"] == (
            east["tilt_per_mille"] <= tilt and east["penetration_mm"] <= penetration
        )
        verdicts.add(east["house_within"])
    assert verdicts == {True, False}


def test_ground_that_does_not_liquefy_is_not_lowered():
    result = study({"acceleration_gal": 20})
    assert (result["lowered_water_table_m"], result["all_meet"]) == (None, True)
    assert "現況のまま" in pages(changed(DISTRICT, {"acceleration_gal": 20}))[0]


def test_the_discharge_of_5_8():
    pits = [{"name": "北", "area_m2": 24_100}, {"name": "南", "area_m2": 112_900}]
    result = study({"drains": KAMISU | {"pits": pits}})["drains"]
    assert [result[key] for key in ("m3_year", "m3_day", "m3_hour", "pit_percent")] == [
        35_620,
        97.6,
        4.1,
        [17.6, 82.4],
    ]


def test_the_water_balance_of_5_11():
    trial = {
        "drains": KAMISU
        | {"infiltration": None, "trial": {"area_m2": 950.4, "rain_mm": 733, "drained_m3": 305.6}}
    }
    assert study(trial)["drains"]["infiltration"] == 0.44
    assert "more_than_the_rain" in notes(study(trial | {"drains.trial.drained_m3": 700}))


def test_leakage_adds_to_the_discharge():
    leakage = {"permeability_m_day": 0.001, "thickness_m": 10, "head_m": 2}
    assert study({"drains": KAMISU | {"leakage": leakage}})["drains"]["m3_year"] == 35_620 + 137_000 * 0.073


@pytest.mark.parametrize("spacing", [5, 40, 62, 64, 400])
def test_the_equivalent_depth_is_the_series_on_both_sides_of_its_short_cut(spacing):
    x = 2 * pi * 5 / spacing
    series = sum(4 * exp(-2 * n * x) / (n * (1 - exp(-2 * n * x))) for n in range(1, 2001, 2))
    assert drains.equivalent_depth(spacing, 5, 0.1) == pytest.approx(
        pi * spacing / 8 / (log(spacing / (pi * 0.1)) + series), rel=1e-4
    )


@pytest.mark.parametrize(("recharge", "rise", "widest"), [(None, 0.031, 124.6), (10, 0.405, 24.3)])
def test_the_spacing_of_drains(recharge, rise, widest):
    result = study({"drains": KAMISU | {"spacing": SPACING | {"recharge_mm_day": recharge}}})["drains"]
    assert result["rise_m"] == rise and result["widest_spacing_m"] == near(widest, 0.11)


@pytest.mark.parametrize(
    ("walls", "modulus"),
    [
        *(
            ({"design_strength_n_mm2": strength}, printed)
            for strength, printed in ((0.75, 464), (1, 619), (1.5, 929), (3, 1857))
        ),
        ({"strength_n_mm2": 5.8, "poisson": 0.5}, 1257),
        ({"design_strength_n_mm2": 1, "variation": 0.3}, round(650 / 0.61 / 2.52)),
    ],
)
def test_the_stiffness_of_6_2(walls, modulus):
    assert study({"walls": walls})["walls"]["shear_modulus_n_mm2"] == modulus


def walled(*rows):
    return {
        "walls": {"strength_n_mm2": 3},
        "stresses": [{"site": "西", "depth_m": depth, "shear_kpa": shear} for depth, shear in rows],
    }


def test_fl_inside_the_walls_comes_from_the_engineers_stresses():
    west, east = study(walled((0, 0), (4, 4)))["sites"]
    effective = 18 * 2.95 - 10 * 1.95
    assert 0.65 * 2.95 / effective < demand(2.95, 18 * 2.95, effective)
    assert west["walled"]["fl"][2] == near(safety(sqrt(98 / effective), 0.65 * 2.95 / effective), 0.001)
    assert east["walled"] is None


@pytest.mark.parametrize(
    ("scheme", "conditions", "short"),
    [
        ("small_improvement", {"houses": 30, "poor_houses": 15}, {"houses": 31}),
        ("small_improvement", {"houses": 20, "poor_houses": 15}, {"poor_houses": 14}),
        ("group_relocation", {"estate_houses": 5, "hazard_zone": True}, {"estate_houses": 4}),
        ("redevelopment", {"area_m2": 2000, "fireproof_share": "1/3"}, {"fireproof_share": "34%"}),
        ("cadastral_survey", {"area_m2": 500, "urban": True, "cadastre_surveyed": False}, {"area_m2": 499}),
        ("loans", {"destroyed_houses": 1}, {"destroyed_houses": 0}),
        *(
            (
                "liquefaction_works",
                {
                    "in_plan_area": True,
                    "treated_together": True,
                    "area_m2": 3000,
                    "houses": 10,
                    "consent_share": "2/3",
                },
                short,
            )
            for short in ({"area_m2": 2999}, {"houses": 9}, {"consent_share": "66.6%"})
        ),
    ],
)
def test_a_scheme_is_met_at_its_limit_and_open_when_not_surveyed(scheme, conditions, short):
    found = [study({"conditions": each})["schemes"][scheme] for each in (conditions, conditions | short, {})]
    assert found == [True, False, None]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"spt.0.site": "北"}, "spt.0.site"),
        ({"sites.1.name": "西"}, "sites.1.name"),
        ({"sites.1.water_table_m": None}, "sites.1.water_table_m"),
        ({"layers.2.unit_weight_kn_m3": 9}, "layers.2.unit_weight_kn_m3"),
        (walled((0, 0), (4, 0)), "stresses.1.shear_kpa"),
        (walled((0, 0), (2, 2)), "do not reach 2.95 m"),
        ({"conditions": {"houses": 5, "poor_houses": 6}}, "poor_houses"),
    ],
)
def test_a_fault_is_named_in_the_districts_own_file(changes, expected):
    assert expected in refused(study, changes)


def test_a_site_from_a_log_replays_without_the_file(tmp_path):
    log = shutil.copy(SAMPLES / "borings/sample-400.xml", tmp_path)
    soils = [
        {"unit_weight_kn_m3": 18, "fines_percent": 20},
        {"soil": "clay", "fines_percent": 95, "consolidation": {"e0": 1.8, "cc": 0.6}},
    ]
    case = changed(DISTRICT, {"sites.2": {"name": "南", "boring": "sample-400.xml"}, "soils": soils})
    record = claims.decide(claims.load(write_json(tmp_path / "district.json", case)))
    (tmp_path / "record.pdf").write_bytes(claims.render(record))
    (tmp_path / log).unlink()
    assert record.result["sites"][2]["lowered"]["consolidation_mm"] > 0
    assert claims.replay(tmp_path / "record.pdf") == []


def test_the_sheet():
    text = "".join(pages(sample("district")))
    assert "年間18,900m³" in text and "929N/mm²" in text  # 42,000 m² × 0.3 × 1.5 m; table of 6-2
    assert "市街地再開発事業建物の共同化未調査" in text
