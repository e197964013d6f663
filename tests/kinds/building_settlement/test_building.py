"""The kind as a whole. The solver's own tests are in tests/ground."""

import subprocess
import sys

import pytest

import claims
from claims.base.progress import listener
from tests.documents.pages import pages, sample
from tests.kinds.settlement.test_settlement import degree, near
from tests.support import ROOT, changed, notes, queries, refused, run, write_json


def layer(name, thickness, young, **values):
    return {
        "name": name,
        "thickness_m": thickness,
        "unit_weight_kn_m3": 17,
        "young_kpa": young,
        "poisson": "1/3",
        **values,
    }


BASE = {
    "format": 1,
    "kind": "building_settlement",
    "id": "B-1",
    "decision_date": "2026-06-01",
    "unit_weight_water_kn_m3": 10,
    "drainage": "both",
}
# Model RP of Tsuchiya and Ohtsuki (1984), with 1 t as 10 kN.
PAPER = BASE | {
    "water_table_m": 0,
    "plot_m": [60, 60],
    "base": "rollers",
    "days": [0, 500, 2000],
    "mesh": {"cell_m": 6, "cell_depth_m": 5},
    "layers": [layer("粘土", 40, 1111, permeability_m_day=0.0012)],
    "building": {
        "spans": [4, 4],
        "span_m": 6,
        "storeys": 3,
        "storey_m": 3.5,
        "pressure_kpa": 50,
        "frame": {
            "young_kpa": 21e6,
            "shear_kpa": 9e6,
            "foundation_beam_m": [0.4, 1.2],
            "beam_m": [0.4, 0.8],
            "column_m": [0.6, 0.6],
        },
        "piles": {
            "length_m": 25,
            "diameter_m": 0.4,
            "wall_m": 0.065,
            "young_kpa": 42e6,
            "inner": 4,
            "edge": 2,
            "corner": 1,
            "friction_factor": 0.3,
            "slip_m": 0.03,
        },
    },
}
# The clay has mv 0.001 and cv 0.04, so Tv = days / 100. The sands hardly compress.
HOUSE = BASE | {
    "water_table_m": 1,
    "plot_m": [40, 12],
    "base": "fixed",
    "days": [20, 100],
    "mesh": {"cell_m": 4, "cell_depth_m": 0.25},
    "layers": [
        layer("砂", 3, 10**7, head_drop_m=2),
        layer("粘土", 4, "2000/3", permeability_m_day=0.0004),
        layer("礫", 0.25, 10**7, head_drop_m=2),
    ],
    "building": {"spans": [2, 2], "span_m": 4, "storeys": 0, "storey_m": 3},
}
TRENCH = {"lowering": {"distance_m": 4, "influence_radius_m": 20}, "mesh": {"cell_m": 2, "cell_depth_m": 1}}


def study(case, changes=None):
    return claims.decide(claims.load(changed(case, changes or {}))).result


def footing(young):
    return {"building.frame": {"young_kpa": young, "shear_kpa": young * 0.4, "foundation_beam_m": [1, 2]}}


def test_the_papers_building():
    result = study(PAPER)
    assert result["centre_mm"] == pytest.approx([129.2, 200.4, 230.8], rel=0.013)
    assert (result["final_centre_mm"], result["final_corner_mm"]) == near((234.8, 206.7), 1.5)
    assert result["pile_share_percent"][0] == near(72, 1)
    assert result["columns"]["contact_pressure_kpa"][0][0] == pytest.approx(126.7, rel=0.012)
    assert set(result["moments_kn_m"]) == {"foundation_beam", "beam", "column", "pile"}
    assert "narrow_plot" in notes(result)


@pytest.mark.parametrize("mesh", [HOUSE["mesh"], {"cell_m": 4, "cell_depth_m": 3}, None])
def test_an_even_lowering_settles_by_mv_times_the_fall_on_any_mesh(mesh):
    result = study(HOUSE, {"mesh": mesh, "days": [0]})
    assert (result["final_centre_mm"], result["differential_mm"]) == near((0.001 * 20 * 4000, 0))


def test_it_follows_terzaghi_in_time():
    assert study(HOUSE)["centre_mm"] == near([80 * degree(0.2), 80 * degree(1)], 0.4)


@pytest.mark.parametrize(
    ("changes", "mean_fall"),
    [({"layers.0.head_drop_m": 0}, 10), ({"layers.0.head_drop_m": 9}, 20), ({"water_table_m": 2}, 15)],
)
def test_the_fall_runs_straight_through_the_clay_and_stops_where_the_sand_is_dry(changes, mean_fall):
    assert study(HOUSE, changes)["final_centre_mm"] == near(4 * mean_fall)


def test_a_stiff_footing_tilts_toward_the_works_without_bending():
    free, stiff = (study(HOUSE, TRENCH | each)["columns"]["settlement_mm"] for each in ({}, footing(10**9)))
    assert free[0][1] > free[1][1] > free[2][1]
    assert stiff[1][1] == near((stiff[0][1] + stiff[2][1]) / 2, 0.11)
    assert stiff[0][1] - stiff[2][1] == pytest.approx(free[0][1] - free[2][1], rel=0.15)


def test_doubts_are_told():
    assert queries(study(HOUSE, {"building.pressure_kpa": 10})) == ["weight_with_lowering"]
    assert {"coarse_mesh", "too_early"} <= set(notes(study(PAPER, {"days": [5], "mesh.cell_depth_m": 20})))
    assert notes(study(HOUSE)) == []


@pytest.mark.parametrize(
    ("case", "changes", "expected"),
    [
        (PAPER, {"mesh.cell_m": 0.5}, "the limit is 40,000"),
        (PAPER, {"plot_m.1": 20}, "at least 24 m"),
        (PAPER, {"building.piles.length_m": 40}, "must end above the base"),
        (PAPER, {"building.piles.wall_m": 0.3}, "half the diameter"),
        (PAPER, {"building.spans": [1, 1], "building.piles.corner": 0}, "piles.corner"),
        (PAPER, {"building.frame.beam_m": None}, "frame.beam_m"),
        (PAPER, {"building.pressure_kpa": None}, "a change of water or a load"),
        (PAPER, {"layers.0.unit_weight_kn_m3": 9}, "unit_weight_kn_m3"),
        (PAPER, {"layers.0.permeability_m_day": None}, "permeability_m_day"),
        (HOUSE, {"water_table_m": 8}, "below every layer whose head falls"),
        (HOUSE, {"drainage": "bottom"}, "cannot be sealed"),
    ],
)
def test_refusals(case, changes, expected):
    assert expected in refused(study, case, changes)


def test_the_sheet():
    text = "".join(pages(sample("building-settlement")))
    for words in (
        "各柱位置の最終沈下量",
        "沈下の時間経過",
        "杭の分担率",
        "接地圧",
        "曲げモーメント",
        "この計算の限界",
    ):
        assert words in text
    text = "".join(pages(changed(HOUSE, TRENCH | footing(10**7))))
    assert "図の左が工事側" in text and "0階" not in text


def test_each_step_is_reported_and_the_record_replays(tmp_path):
    steps = []
    token = listener.set(steps.append)
    study(PAPER)
    listener.reset(token)
    assert steps == list(range(1, 41))
    assert run("decide", write_json(tmp_path / "case.json", PAPER), "--out", tmp_path).exit_code == 0
    assert claims.replay(tmp_path / "B-1.pdf") == []


def test_no_other_kind_loads_scipy():
    script = (
        "import sys, pathlib, claims\n"
        "for name in ('works-correction', 'district', 'settlement'):\n"
        "    claims.render(claims.decide(claims.load(f'samples/{name}.yaml')))\n"
        "claims.load('samples/building-settlement.yaml')\n"
        "print('scipy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).strip() == "False"
