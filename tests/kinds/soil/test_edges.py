import claims
from tests.support import refused

CASE = {
    "format": 1,
    "id": "E",
    "decision_date": "2026-06-01",
    "unit_weight_water_kn_m3": 10,
    "water_table_m": 0,
}


def test_an_fl_just_under_one_still_liquefies():
    # At 10 m the stress ratio is 0.65 × 200/980 × 2 × 0.85 = 0.225510, so FL is 0.99995.
    study = CASE | {
        "kind": "liquefaction_potential",
        "method": "aij-2001",
        "magnitude": 7.5,
        "acceleration_gal": 200,
        "layers": [{"name": "砂", "thickness_m": 20, "unit_weight_kn_m3": 20}],
        "spt": [{"depth_m": 10, "n": 10, "fines_percent": 5, "resistance": 0.2255, "strain_percent": 1}],
    }
    result = claims.decide(claims.load(study)).result
    assert (result["points"][0]["fl"], result["dcy_cm"]) == (0.999, 20)


def test_clays_that_drain_only_into_each_other_have_a_final_settlement_but_no_timing():
    layers = [
        {
            "name": face,
            "thickness_m": 2,
            "unit_weight_kn_m3": 16,
            "consolidation": {"mv_m2_kn": 0.001, "cv_m2_day": 0.01, "drainage": face},
        }
        for face in ("bottom", "top")
    ]
    study = CASE | {"kind": "settlement", "layers": layers, "change": {"surcharge_kpa": 10}}
    assert claims.decide(claims.load(study)).result["final_mm"] == 40
    assert "drain only into each other" in refused(claims.decide, claims.load(study | {"days": 10}))


def test_a_vanishing_void_ratio_is_refused_at_its_field():
    layers = [{"name": "砂", "thickness_m": 2, "gs": 2.7, "e": "1e-30"}]
    study = CASE | {"kind": "settlement", "layers": layers, "change": {"surcharge_kpa": 10}}
    assert "layers.0.e" in refused(claims.load, study)
