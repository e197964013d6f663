"""Causes other than primary consolidation. Values are worked by hand from the formulas, or tabulated."""

import json
from math import log10

import pytest
from pytest import approx

import claims
from claims.ground import troughs, wells
from tests.documents.pages import pages, sample
from tests.support import changed, queries, refused, second_engine, write_json

SAND = {"name": "砂", "soil": "sand", "thickness_m": 10, "unit_weight_kn_m3": 19}
CLAY = {"name": "粘土", "soil": "clay", "thickness_m": 10, "unit_weight_kn_m3": 16}
TESTED = {"e0": 2, "cc": 0.9, "cs": 0.09, "cv_m2_day": 0.05, "drainage": "both"}
STUDY = {
    "format": 1,
    "kind": "settlement",
    "id": "S",
    "decision_date": "2026-06-01",
    "water_table_m": 0,
    "layers": [SAND],
}
TUNNEL = {"diameter_m": 6, "axis_depth_m": 15, "volume_loss": "1%", "trough_k": 0.5}
CUT = {"depth_m": 12, "max_settlement_mm": 36, "support": "braced"}
WELL = {"aquifer_top_m": 10, "transmissivity_m2_day": 86.4, "rate_m3_day": 300}
LEAKY = WELL | {"clay_thickness_m": 10, "clay_permeability_m_s": "1e-8"}


def decided(**fields):
    record = claims.decide(claims.load(STUDY | fields))
    assert claims.replay(claims.render(record), engine=second_engine()) == []
    return record.result


@pytest.mark.parametrize(("distance", "mm"), [(0.5, 19.5), (6, 36), (7, 34.2), (24, 3.6), (28, 3), (48, 0)])
def test_behind_a_braced_cut(distance, mm):
    assert decided(change={"open_cut": CUT}, distance_m=distance)["ground_loss_mm"] == mm


def test_an_unknown_support_takes_in_both_shapes():
    result = decided(change={"open_cut": {"depth_m": 12, "wall_deflection_mm": 48}})
    assert [result[f"ground_loss{end}_mm"] for end in ("_low", "", "_high")] == [9, 27, 72]


@pytest.mark.parametrize(("distance", "mm"), [(0, 15.04), (7.5, 9.12), (10, 6.18), (13.47, 3)])
def test_over_a_tunnel(distance, mm):
    assert troughs.tunnel(distance, 6, 15, 0.01, 0.5) * 1000 == approx(mm, abs=0.01)
    assert decided(change={"tunnel": TUNNEL}, distance_m=distance)["ground_loss_mm"] == round(mm, 1)


def test_a_tunnels_slope_zone_twin_and_masonry():
    assert (
        troughs.tunnel(7.499, 6, 15, 0.01, 0.5) - troughs.tunnel(7.501, 6, 15, 0.01, 0.5)
    ) / 0.002 == approx(1.216e-3, abs=1e-6)
    result = decided(change={"tunnel": TUNNEL}, distance_m=7.5, building_width_m=10, wall_height_m=6)
    assert (result["survey_radius_m"], result["damage_category"]) == (14, 0)
    assert result["wall_strain_percent"] == approx(0.0483, abs=0.0001)
    assert decided(change={"tunnel": TUNNEL | {"twin_spacing_m": 10}})["ground_loss_mm"] == 21.2
    assert "volume_loss" in refused(decided, change={"tunnel": TUNNEL | {"volume_loss": 1}})


def test_the_causes_add_up():
    layers = [CLAY | {"consolidation": TESTED}]
    result = decided(layers=layers, change={"tunnel": TUNNEL, "open_cut": CUT, "surcharge_kpa": 10})
    assert result["total_mm"] == approx(3000 * log10(40.95 / 30.95) + 15.04 + 18, abs=0.1)


def test_wells():
    assert [wells.exponential_integral(u) for u in (1e-4, 1, 5)] == approx(
        [8.63322, 0.219384, 0.00114830], rel=1e-5
    )
    assert [wells.bessel_k0(x) for x in (0.01, 1, 5)] == approx([4.72124, 0.421024, 0.00369110], rel=1e-5)
    assert wells.theis(300, 86.4, 0.001, 100, 30) == approx(1.759, abs=0.001)
    assert wells.leaky(300, 86.4, 1000, 100) == approx(1.341, abs=0.001)


@pytest.mark.parametrize(
    ("well", "drop"),
    [
        (LEAKY, 1.341),
        (WELL | {"storage": 0.001, "pumping_days": 30}, 1.759),
        (LEAKY | {"rate_m3_day": None, "observed_distance_m": 100, "observed_drop_m": 2}, 2),
    ],
)
def test_a_well_consolidates_the_clay_above_its_aquifer(well, drop):
    result = decided(layers=[CLAY | {"consolidation": TESTED}, SAND], change={"well": well}, distance_m=100)
    assert result["final_mm"] == approx(3000 * log10(1 + 9.81 * drop / 2 / 30.95), abs=0.3)
    assert result["survey_radius_m"] > 1000


def test_a_profile_passes_through_its_observation_and_sichardt_is_queried_on_an_aquifer():
    layers, aquifer = [CLAY | {"consolidation": TESTED}, SAND], {"top_m": 10, "head_drop_m": 3.27}
    for shape in ({"shape": "trench"}, {"shape": "shaft", "radius_m": 3}):
        drawdown = shape | {"observed_distance_m": 50, "observed_drop_m": 1}
        result = decided(layers=layers, change={"aquifer": aquifer, "drawdown": drawdown}, distance_m=50)
        assert result["final_mm"] == approx(3000 * log10(1 + 9.81 / 2 / 30.95), abs=0.1)
    drawdown = {"shape": "shaft", "radius_m": 3, "permeability_m_s": "1e-4"}
    result = decided(layers=layers, change={"aquifer": aquifer, "drawdown": drawdown}, distance_m=100)
    assert (result["final_mm"], queries(result)) == (0, ["sichardt_too_short"])


def test_secondary_compression():
    def peat(start, end):
        return troughs.secondary(4, 0.06 * 4.5, 8, start, end) * 1000

    assert [peat(1, 10), peat(415, 3650), peat(1826, 1826 + 541), peat(12784, 12784 + 541)] == approx(
        [120, 113.3, 13.5, 2.2], abs=0.05
    )
    values = {"e0": 8, "cc": 4.5, "cv_m2_day": 0.010882, "drainage": "both"}  # 95% on day 415
    layer = {
        "name": "泥炭",
        "soil": "peat",
        "thickness_m": 4,
        "unit_weight_kn_m3": 11,
        "consolidation": values,
    }
    assert decided(layers=[layer], change={"surcharge_kpa": 10})["secondary_mm"] == approx(113.3, abs=0.1)


def test_vibration():
    assert [troughs.vibration(85, 7, at, 0.01) for at in (15, 30, 25.4)] == approx([79.3, 73.5, 75], abs=0.05)
    source = {"level_db": 85, "reference_m": 7, "damping": 0.01}
    assert decided(change={"vibration": source}, distance_m=15)["vibration_db"] == 79.3


def test_not_tested_is_not_zero():
    lowered = {"change": {"water_table_m": 3}, "structure": "house"}
    result = decided(layers=[CLAY], **lowered)
    assert (result["final_mm"], result["verdict"], result["open"][0]["field"]) == (
        None,
        None,
        "layers.0.consolidation",
    )
    assert "許容値以内" not in "".join(pages(STUDY | lowered | {"layers": [CLAY]}))
    assert decided(layers=[CLAY | {"incompressible": True}], **lowered)["final_mm"] == 0
    assert queries(decided(layers=[CLAY | {"soil": None}], **lowered)) == ["sounds_compressible"]
    assert decided(layers=[CLAY], change={"tunnel": TUNNEL})["open"] == []


def test_ocr_and_several_dates():
    layers = [CLAY | {"consolidation": TESTED | {"ocr": 1.2}}]
    result = decided(
        layers=layers, change={"surcharge_kpa": 30.95}, other_days=[98.5, 424]
    )  # Tv 0.197 and 0.848
    final = 10_000 / 3 * (0.09 * log10(1.2) + 0.9 * log10(2 / 1.2))
    assert [result["final_mm"], *result["other_days_mm"]] == approx(
        [final, 0.5 * final, 0.9 * final], rel=0.002
    )


CLAIM = sample("works-tunnel").data
PUMPING = {
    "ground.change": {
        "water_table_m": 4,
        "drawdown": {"shape": "shaft", "radius_m": 3, "influence_radius_m": 60},
    },
    "ground.activities.0.type": "dewatering",
    "ground.observations": {
        "near_settlement_mm": 100,
        "far_settlement_mm": 68,
        "damage_noticed_on": "2025-05-20",
        "other_works": False,
    },
}
PILING = {"ground.activities.1": {"type": "piling", "from_on": "2024-11-01"}}
AWAY = {"ground.observations.far_settlement_mm": 130}
EARLY = {"ground.observations.damage_noticed_on": "2024-11-20"}


@pytest.mark.parametrize(
    ("changes", "conclusion"),
    [
        ({}, "supports"),
        (PUMPING, "supports"),
        (PUMPING | AWAY, "contradicts"),
        (PUMPING | AWAY | PILING, "inconclusive"),
        (PUMPING | AWAY | {"ground.activities": None}, "inconclusive"),
        (PUMPING | AWAY | {"cause": "vibration"}, "inconclusive"),
        (PUMPING | EARLY, "contradicts"),
        (PUMPING | EARLY | PILING, "inconclusive"),
        (PUMPING | EARLY | {"ground.activities": None}, "inconclusive"),
        (
            PUMPING | {"ground.activities": None, "ground.observations.damage_noticed_on": "2024-09-20"},
            "contradicts",
        ),
        (
            PUMPING
            | {"ground.observations.water_at_start_m": 1.2, "ground.observations.water_at_damage_m": 0.7},
            "inconclusive",
        ),
        (PUMPING | {"ground.old_fill_on": "2020-04-01"}, "inconclusive"),
        (PUMPING | {"ground.old_fill_on": "1960-04-01"}, "supports"),
        (PUMPING | AWAY | {"ground.layers.2.consolidation": None}, "inconclusive"),
        (PUMPING | {"ground.layers.2.consolidation": None}, "inconclusive"),
        ({"ground.observations.near_settlement_mm": 90}, "inconclusive"),
        (
            {
                "ground.observations.near_settlement_mm": 90,
                "ground.activities.1": {"type": "pile_removal", "from_on": "2025-03-01"},
            },
            "supports",
        ),
        # Behind a braced wall the trough is deepest some way off.
        (
            {
                "ground.change": {"open_cut": CUT | {"depth_m": 20}},
                "ground.activities.0.type": "open_cut",
                "ground.observations.near_settlement_mm": 21,
                "ground.observations.far_settlement_mm": 35,
            },
            "supports",
        ),
    ],
)
def test_the_verdict_rests_only_on_what_was_modelled(changes, conclusion):
    record = claims.decide(claims.load(changed(CLAIM, changes)))
    assert record.result["cause_check"]["conclusion"] == conclusion
    assert claims.replay(claims.render(record), engine=second_engine()) == []


def test_the_file_says_what_was_modelled():
    text = "".join(pages(sample("works-open-cut")))
    assert (
        "計算に含めたもの開削による沈下" in text
        and "計算に含まれないもの杭・矢板の打設" in text
        and "断面の模式図" in text
    )


def log_file(
    folder, layers, tests, water="<孔内水位><孔内水位_孔内水位>0.5</孔内水位_孔内水位></孔内水位>", more=""
):
    tag = "工学的地質区分名現場土質名"
    parts = [
        f"<{tag}><{tag}_下端深度>{depth}</{tag}_下端深度><{tag}_{tag}>{name}</{tag}_{tag}></{tag}>"
        for depth, name in layers
    ]
    for test in tests:
        cells = zip(("開始深度", "合計打撃回数", "合計貫入量"), test, strict=True)
        parts.append(
            "<標準貫入試験>"
            + "".join(f"<標準貫入試験_{k}>{v}</標準貫入試験_{k}>" for k, v in cells)
            + "</標準貫入試験>"
        )
    (folder / "log.xml").write_text(
        f'<ボーリング情報 DTD_version="5.00">{more}{"".join(parts)}{water}</ボーリング情報>', encoding="utf-8"
    )


def ranked(folder, *log, laboratory=(), fields=None, **options):
    log_file(folder, *log, **options)
    case = {
        "format": 1,
        "kind": "liquefaction_potential",
        "id": "L",
        "decision_date": "2026-06-01",
        "boring": "log.xml",
    }
    case |= {"method": "aij-2019", "magnitude": 7.5, "acceleration_gal": 200}
    case |= fields or {"laboratory": [{"unit_weight_kn_m3": 18}, *laboratory]}
    record = claims.decide(claims.load(write_json(folder / "case.json", case)))
    assert claims.replay(claims.render(record), engine=second_engine()) == []
    return record


LOOSE, DENSE = [(n + 0.15, 3, 300) for n in range(1, 8)], [(n + 0.15, 45, 300) for n in range(1, 3)]


@pytest.mark.parametrize(
    ("layers", "tests", "rank", "codes"),
    [
        ([(8, "細砂")], LOOSE, "C", []),
        ([(8, "砂礫")], [(2, 50, 0)], "A", []),
        ([(8, "盛土（粘土）")], LOOSE, "A", []),
        ([(8, "砂・シルト互層")], LOOSE, "C", []),
        ([(1, "細砂"), (8, "中砂")], LOOSE, "C", []),
        ([(3, "細砂"), (9, "泥岩")], [(3.15, 50, 50)], None, []),
        ([(8, "ズリ")], LOOSE, None, ["unknown_soil"]),
        ([(3, "砂礫"), (4, "チャート")], DENSE, "A", []),
        ([(4, "砂礫")], DENSE, None, []),
    ],
)
def test_real_logs(tmp_path, layers, tests, rank, codes):
    result = ranked(tmp_path, layers, tests).result
    assert (result["rank_by_pl"], queries(result), bool(result["open"])) == (rank, codes, rank is None)


def test_the_officer_corrects_a_soil_and_one_table_serves_any_log(tmp_path):
    soils = [
        {"soil": "clay", "unit_weight_kn_m3": 15},
        {"soil": "peat", "unit_weight_kn_m3": 11},
        {"soil": "sand", "unit_weight_kn_m3": 19},
    ]
    write_json(tmp_path / "soils.json", {"soils": soils})
    fields = {"standard_values": "soils.json", "laboratory": [{"name": "ズリ", "corrected_soil": "clay"}]}
    record = ranked(tmp_path, [(6, "ズリ"), (8, "細砂")], LOOSE, fields=fields)
    assert [each["unit_weight_kn_m3"] for each in record.data["case"]["layers"]] == [15, 19]
    assert (record.result["rank_by_pl"], record.queries) == ("A", [])


def test_dry_and_inclined_holes_are_queried_and_faults_name_the_log(tmp_path):
    dry = "<孔内水位><孔内水位_孔内水位>-99.99</孔内水位_孔内水位>"
    dry += "<孔内水位_水位種別コード>91</孔内水位_水位種別コード></孔内水位>"
    result = ranked(tmp_path, [(8, "細砂")], LOOSE, water=dry).result
    assert (result["rank_by_pl"], queries(result)) == ("A", ["log_warning"])
    record = ranked(
        tmp_path,
        [(8, "細砂")],
        LOOSE,
        more="<ボーリング基本情報><掘進角度>60</掘進角度></ボーリング基本情報>",
    )
    assert record.data["case"]["layers"][0]["thickness_m"] == 4 and "60°" in json.dumps(
        record.queries, ensure_ascii=False
    )
    assert "boring: the log lacks what this study needs. The log has no standard" in refused(
        ranked, tmp_path, [(8, "細砂")], []
    )
