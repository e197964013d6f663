"""The pack says which layers must have consolidation values."""

import pytest

import claims
from tests.support import changed, office_with_edit, open_fields, queries

# Water weighs 10 kN/m3 here, so lowering it by 1 cm adds 0.1 kPa to the untested silt.
STUDY = {
    "format": 1,
    "kind": "settlement",
    "id": "S-1",
    "decision_date": "2026-06-01",
    "water_table_m": 1,
    "unit_weight_water_kn_m3": 10,
    "layers": [
        {"name": "砂", "soil": "sand", "thickness_m": 3, "unit_weight_kn_m3": 18},
        {"name": "シルト", "soil": "silt", "thickness_m": 4, "unit_weight_kn_m3": 16},
    ],
    "change": {"water_table_m": 2},
}
UNSTATED = {"layers.1.soil": None}


def study(changes, office=None):
    return claims.decide(claims.load(changed(STUDY, changes)), office).result


@pytest.mark.parametrize(("level", "wanted"), [(1.01, ["layers.1.consolidation"]), (1.009, [])])
def test_a_tenth_of_a_kilopascal_counts(level, wanted):
    assert open_fields(study({"change.water_table_m": level})) == wanted


@pytest.mark.parametrize(("name", "is_queried"), [("シルト", True), ("軟弱層", True), ("細砂", False)])
def test_a_name_that_sounds_soft_is_queried(name, is_queried):
    assert ("sounds_compressible" in queries(study(UNSTATED | {"layers.1.name": name}))) is is_queried


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("{value: 0.1,", "{value: 11,"),
        ("silt, peat], true]\n        - [[sand,", "peat], true]\n        - [[silt, sand,"),
    ],
)
def test_editing_the_pack_lets_the_silt_go_untested(tmp_path, old, new):
    assert open_fields(study({})) == ["layers.1.consolidation"]
    assert open_fields(study({}, office_with_edit(tmp_path, "soft-layers", old, new))) == []


def test_an_office_adds_a_word_that_sounds_soft(tmp_path):
    office = office_with_edit(tmp_path, "soft-layers", "value: 軟弱,", "value: 軟弱 沼地,")
    marsh = UNSTATED | {"layers.1.name": "沼地跡"}
    assert "sounds_compressible" not in queries(study(marsh))
    assert "sounds_compressible" in queries(study(marsh, office))
