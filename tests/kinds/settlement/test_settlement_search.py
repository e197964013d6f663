"""Ordinary and extreme cases end in a document or a refusal, and in nothing else."""

import json
import random

import pytest

import claims
from tests.support import WORKS, changed


def random_ground(rng):
    def pick(usual, *extremes):
        return rng.choice(extremes) if rng.random() < 0.12 else usual

    def sometimes(share, **fields):
        return fields if rng.random() < share else {}

    elastic, layers = rng.random() < 0.3, []
    for row in range(rng.randint(1, 4)):
        layer = {"name": f"層{row}", "thickness_m": pick(rng.randint(1, 8), 0.001, 1000)}
        layer |= rng.choice(
            [{"unit_weight_kn_m3": pick(16, 9.82, 30)}, {"gs": 2.7, "e": pick(1, 30), "sr": 0.5}]
        )
        if elastic:
            layer |= {"modulus_kpa": pick(5000, 10, 10**8), "poisson": pick(0.3, 0, 0.5)}
        method = rng.choice(
            [
                {"cc": pick(0.5, 0.05, 20), **sometimes(0.3, pc_kpa=pick(60, 0.001, 10**5))},
                {"mv_m2_kn": pick(0.001, 1e-9, 0.1)},
                {
                    "curve": [
                        {"p_kpa": 0.001, "e": 3},
                        {"p_kpa": 50, "e": pick(2, 3)},
                        {"p_kpa": 10**5, "e": 1},
                    ]
                },
            ]
        )
        speed = rng.choice(
            [
                {"cv_m2_day": pick(0.02, 1e-9, 10**5)},
                {"permeability_m_s": pick(1e-9, 1e-14, 1)},
                {"sheet_formula_k_cm_s": pick(0.001, 1e-9, 100)},
            ]
        )
        soil = {"e0": pick(1.5, 30), "cs": pick(0.05, 1e-6), "sublayers": pick(rng.randint(1, 5), 200)}
        layers.append(
            layer
            | sometimes(
                0.65, consolidation=soil | method | speed | {"drainage": pick("both", "top", "bottom")}
            )
        )
    level = pick(1, 0, 1000)
    water = rng.choice(
        [
            {},
            {"water_table_m": pick(3, 0, level, 1000)},
            {"water_table_m": rng.choice([0, level, 2])},
            {"aquifer": {"top_m": pick(layers[0]["thickness_m"], 0, 1000), "head_drop_m": pick(3, 0, 200)}},
            {
                "pore_pressures": [
                    {"depth_m": pick(0, 50), "drop_kpa": pick(0, -5, 2000)},
                    {"depth_m": 1000, "drop_kpa": 900},
                ]
            },
        ]
    )
    reach = rng.choice(
        [{"influence_radius_m": pick(50, 0.001, 1000)}, {"permeability_m_s": pick(1e-4, 1e-14, 1)}]
    )
    load = {
        "pressure_kpa": pick(40, 0.001, 10**5),
        "width_m": pick(6, 0.001, 1000),
        "distance_m": pick(0, -3, 10**4, -(10**4)),
    }
    change = {
        **water,
        **sometimes(
            0.6 * bool(water), drawdown={"shape": rng.choice(["shaft", "trench"]), "radius_m": 2, **reach}
        ),
        **sometimes(0.2, surcharge_kpa=pick(20, 0, 10**4)),
        **sometimes(0.3 if water else 1, loads=[load | sometimes(0.5, length_m=pick(10, 0.001))]),
        **sometimes(
            0.3, stages=[{"day": pick(10, 0), "share": pick(0.5, 0, 1)}, {"day": pick(60, 10**6), "share": 1}]
        ),
    }
    returns = bool(water) and rng.random() < 0.4
    ground = {"water_table_m": level, "layers": layers, "change": change}
    if rng.random() < 0.6:
        change |= sometimes(returns, water_returns_day=pick(100, 0, 0.001, 10**6))
        return {
            **{"format": 1, "kind": "settlement", "id": "S-1", "decision_date": "2026-06-01", **ground},
            **sometimes(0.7, days=pick(90, 0, 10**6), distance_m=pick(5, 0, 10**4)),
            **sometimes(0.5, building_width_m=pick(8, 0.001, 1000), structure="house"),
        }
    start = pick("2025-01-10", "1990-01-01", "2025-10-01", "2026-01-01")
    ground |= {
        "schedule": {"from_on": start, **sometimes(returns, water_returned_on=pick("2026-02-01", start))},
        "position": {"near_m": pick(4, 0), "far_m": pick(12, 4.001, 10**4)},
        "observations": sometimes(
            0.7, near_settlement_mm=pick(20, 0, -5000), far_settlement_mm=pick(5, 5000)
        ),
    }
    return changed(
        WORKS, {"ground": ground, "surveys": {"before_on": "2024-09-01", "after_on": "2025-10-01"}}
    )


def outcome(seed):
    try:
        record = claims.decide(claims.load(random_ground(random.Random(seed))))
    except claims.InputError:
        return "refused"
    json.loads(record.to_json(), parse_constant=pytest.fail)
    assert claims.render(record).startswith(b"%PDF")
    return "decided"


def test_random_cases_are_decided_or_refused():
    assert [outcome(seed) for seed in range(30)].count("decided") >= 15
