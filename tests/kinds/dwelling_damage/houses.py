"""A surveyed, undamaged house, and ways to vary it."""

import claims
from tests.support import changed

GRADES = [None, "一部損壊", "準半壊", "半壊", "中規模半壊", "大規模半壊", "全壊"]
SINKING = ["none", "foundation_25cm", "floor", "floor_1m"]
# The 構成比 column of 調査票-34 and 調査票-36.
WEIGHTS = {
    "wood": {
        "exterior_wall": 10,
        "interior_wall": 10,
        "floor": 10,
        "foundation": 10,
        "column": 15,
        "roof": 15,
        "ceiling": 5,
        "fittings": 15,
        "equipment": 10,
    },
    "non_wood": {
        "exterior_wall": 10,
        "interior_wall": 10,
        "floor": 10,
        "column": 50,
        "equipment": 10,
        "fittings": 5,
        "outside_equipment": 5,
    },
}
HOUSE = {
    "format": 1,
    "kind": "dwelling_damage",
    "id": "D-1",
    "decision_date": "2026-06-01",
    "edition": "2025-07",
    "disaster": {"name": "見本沖地震", "date": "2024-01-01"},
    "householder": {"name": "見本 海子", "address": "見本市浜町1番1号"},
    "dwelling": {
        "address": "見本市浜町1番1号",
        "structure": "wood",
        "ground_floor_m2": 60,
        "total_floor_m2": 100,
    },
    "household": {
        "members": 2,
        "grant_area": True,
        "rebuild": "build",
        "demolished": False,
        "long_evacuation": False,
    },
    "survey": {
        "stage": 1,
        "appearance": [],
        "plumb_cm": 120,
        "corners_cm": [0, 0, 0, 0],
        "differential_settlement": True,
        "sunk_to": "none",
    },
}


def tilt(cm):
    return {"survey.corners_cm": [cm] * 4}


def sunk(to):
    return {"survey.sunk_to": to}


def second(structure="wood", damage=(), **points):
    """A second survey. Rows of `damage` are part, share, severity, storey. Other parts are sound."""
    worked_out = {row[0].replace("beam", "floor") for row in damage}
    return {
        "dwelling.structure": structure,
        "survey.stage": 2,
        "survey.part_points": {part: 0 for part in WEIGHTS[structure] if part not in worked_out} | points,
        "survey.part_damage": [
            dict(zip(("part", "share", "severity", "storey"), row, strict=False)) for row in damage
        ],
    }


def house(*changes):
    case = HOUSE
    for each in changes:
        case = changed(case, each)
    return case


def record(*changes, office=None, engine="exact"):
    return claims.decide(claims.load(house(*changes)), office, engine=engine)


def result(*changes, office=None):
    return record(*changes, office=office).result


def grade(*changes):
    return result(*changes)["grade"]
