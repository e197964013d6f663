"""A footing's stiffness takes away bending and leaves tilt."""

import numpy as np
import pytest

from claims.ground import footing
from tests.documents.pages import pages
from tests.kinds.works_claim.test_cause import CLAIM, check
from tests.support import WORKS, changed, refused

LAYERS = np.array([1.5, 3, 5, 2.5]), np.array([7000, 14000, 510, 100000.0]), np.full(4, 0.3)
STRIPS = {
    "frontage_m": 8,
    "bays_away": 2,
    "bays_along": 2,
    "width_m": 0.15,
    "height_m": 0.6,
    "sole_m": 0.45,
    "young_kpa": 21e6,
}
ELASTIC = {
    f"ground.layers.{row}.{key}": value
    for row in range(3)
    for key, value in (("modulus_kpa", 14000), ("poisson", 0.3))
}
# Over a tunnel the ground is curved, where beside a trench it is straight.
TUNNEL = ELASTIC | {
    "ground.footing": STRIPS,
    "ground.change.tunnel": {"diameter_m": 6, "axis_depth_m": 12, "volume_loss": "4%", "trough_k": 0.5},
    "ground.activities.1": {"type": "tunnel", "from_on": "2025-01-01"},
    "ground.position": {"near_m": 6, "far_m": 16, "works_depth_m": 12},
}


def settled(young, free_field):
    grid = footing.Footing((10, 8), (2, 2), (0.15, 0.6), 0.45, young, young / 2.4)
    return footing.settled(grid, free_field, *LAYERS)


def sagging(x):
    return 60 - 4 * x + 3 * (1 - (x / 5 - 1) ** 2)


def test_bending_falls_from_the_grounds_to_none_and_the_tilt_stays():
    found = [settled(young, sagging) for young in (1e-3, 2.1e7, 2.1e8, 1e13)]
    bending = [footing.off_the_chord(*each) for each in found]
    assert bending == sorted(bending, reverse=True)
    assert (bending[0], bending[-1]) == pytest.approx((3, 0), abs=0.001)
    assert [each[0] - each[-1] for _x, each in found] == pytest.approx([40] * 4, abs=1e-4)


def test_a_plane_is_followed_exactly():
    x, moved = settled(2.1e7, lambda x: 50 - 3 * x)
    assert moved == pytest.approx(50 - 3 * x)


def test_a_claim_over_a_tunnel():
    result, x = check(TUNNEL), np.linspace(6, 16, 201)
    trough = 1000 * 0.04 * np.pi * 9 / (np.sqrt(2 * np.pi) * 6) * np.exp(-(x**2) / 72)
    hogging = (trough - np.linspace(trough[0], trough[-1], 201)).min()
    assert result["free_bending_mm"] == pytest.approx(hogging, abs=0.15)
    assert hogging < result["footing_bending_mm"] < 0
    assert (result["measured_bending_mm"], result["items"]["bending"]) == (None, "not_surveyed")
    assert "bending" not in check({})["items"]
    text = "".join(pages(changed(WORKS, CLAIM | TUNNEL)))
    assert "たわみは結論に用いない" in text and "ヤング係数を2.4で除した値" in text


@pytest.mark.parametrize(
    ("middle", "expected"), [(-4, "supports"), (4, "neutral"), (-2, "neutral"), (-25, "neutral")]
)
def test_measured_bending_is_weighed_apart_and_never_contradicts(middle, expected):
    points = [
        {"position_m": x, "before_mm": 0, "after_mm": -sank}
        for x, sank in ((0, 80), (5, 55 + middle), (10, 30))
    ]
    levelled = TUNNEL | {
        "measurements.level_lines": [{"at": "南面", "points": points}],
        "ground.observations.level_line": "南面",
        "ground.observations.works_side": "start",
        "ground.observations.near_settlement_mm": 80,
        "ground.observations.far_settlement_mm": None,
    }
    result = check(levelled)
    assert (result["measured_bending_mm"], result["items"]["bending"]) == (middle, expected)
    assert result["conclusion"] == check(levelled | {"ground.footing": None})["conclusion"]
    assert "基礎のたわみ" in "".join(pages(changed(WORKS, CLAIM | levelled)))


def test_the_sands_modulus_is_asked_for():
    assert "ground.layers.0.modulus_kpa" in refused(check, {"ground.footing": STRIPS})
