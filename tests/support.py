"""A small valid case, and ways to vary, decide and run it."""

import contextvars
import copy
import importlib.util
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

import claims
from claims.cli.app import app

ROOT = Path(__file__).resolve().parent.parent
SAMPLES = ROOT / "samples"


needs_durable = pytest.mark.skipif(not importlib.util.find_spec("durable"), reason="needs durable-rules")
ENGINES = ["exact", pytest.param("durable", marks=needs_durable)]


def second_engine():
    """Names the engine to compare with. Where it is not installed, the rest of the test is skipped."""
    pytest.importorskip("durable")
    return "durable"


def finding(value):
    return {"value": value, "reason": "現地で確認した"}


def slope(before, after, at="東側"):
    return {"at": at, "before_mm_per_m": before, "after_mm_per_m": after}


def gap(before, after, at="東側"):
    return {"at": at, "before_mm": before, "after_mm": after}


def cost(category, amount, **more):
    return {"category": category, "name": category, "amount_yen": amount, **more}


def owner(name, share, taxed=False):
    return {"name": name, "share": share, "bears_consumption_tax": taxed}


def damage(id="1", part="exterior_wall", type="crack", **more):
    sizes = {"before": "none", "after": {"width_mm": 2, "length_m": 3}}
    return {"id": id, "part": part, "place": "東面", "type": type, **sizes, **more}


def changed(case, changes):
    """A copy with each dotted path set. A list's next index appends; None means not given."""
    case = copy.deepcopy(case)
    for path, value in changes.items():
        *steps, last = path.split(".")
        node = case
        for step in steps:
            node = node[int(step)] if isinstance(node, list) else node.setdefault(step, {})
        if isinstance(node, list):
            node[int(last) : int(last) + 1] = [copy.deepcopy(value)]
        else:
            node[last] = copy.deepcopy(value)
    return case


EVERY_METHOD = ["repair", "correction", "rebuild"]
# Fully surveyed, with no item met: repair, for 30,000 + 400,000 + 70,000 yen.
WORKS = {
    "format": 1,
    "kind": "works_claim",
    "id": "T-1",
    "decision_date": "2027-04-01",
    "claimed_on": "2025-09-01",
    "consumption_tax_rate": "10%",
    "works": {"name": "見本川護岸工事", "authority": "見本県", "completed_on": "2025-06-30"},
    "building": {
        "address": "見本町7番地",
        "structure": "wood",
        "storeys": 1,
        "age_years": 30,
        "foundation": "strip",
    },
    "claimants": [owner("見本 春子", 1)],
    "measurements": {
        "deformation": [slope(0, 1)],
        "foundation_tilt": [slope(0, 1)],
        "relative_settlement": [gap(0, 5)],
        "column_tilt": [slope(0, 1)],
    },
    "signs": {
        "foundation_fracture": [],
        "joint_gap": [],
        "fittings_beyond_adjustment": {"before": False, "after": False},
        "wall_damage_to_substrate": {"before": False, "after": False},
        "objects_roll": {"before": False, "after": False},
    },
    "damages": [damage()],
    "prior_damage": {"frame_share": "10/40", "foundation_share": "10/40"},
    "findings": {"caused_by_works": finding(True), "function_impaired": finding(True)},
    "costs": [
        cost("temporary", 30_000, methods=EVERY_METHOD),
        cost("repair", 400_000),
        cost("other", 70_000, methods=EVERY_METHOD),
        cost("correction", 1_000_000),
    ],
}
# Changes that meet I-1, I-4 and II-5: correction, for 1,500,000 yen.
CORRECTION = {
    "measurements.deformation": [slope(0, 4)],
    "measurements.column_tilt": [slope(0, 8)],
    "signs.objects_roll.after": True,
}
# The same, with I-1 met in part: the deduction applies.
REDUCED = CORRECTION | {"measurements.deformation": [slope(2, 4)]}


def record_of(changes=None, office=None):
    return claims.decide(claims.load(changed(WORKS, changes or {})), office)


def result_of(changes=None, office=None):
    return record_of(changes, office).result


def open_fields(result):
    return [point["field"] for point in result["open"]]


def notes(result):
    return [note["rule"].partition(".")[2] for note in result["notes"]]


def queries(result):
    return [query["code"] for query in result["queries"]]


def refused(function, *arguments, **options):
    """The text of the InputError that the call must raise."""
    with pytest.raises(claims.InputError) as caught:
        function(*arguments, **options)
    return str(caught.value)


def write_json(path, data):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(data, ensure_ascii=False), encoding="utf-8")
    return path


def overlay(folder, values):
    parameters = {key: {"value": value, "reason": "内規による"} for key, value in values.items()}
    return write_json(folder / "overlay.json", {"title": "内規", "parameters": parameters})


def office_with_edit(folder, pack, old, new):
    """An office that has its own copy of one pack, with one passage replaced."""
    (shipped,) = ROOT.glob(f"rules/*/*/{pack}.yaml")
    text = shipped.read_text("utf-8")
    assert text.count(old) == 1
    copied = folder / shipped.relative_to(ROOT / "rules")
    copied.parent.mkdir(parents=True)
    copied.write_text(text.replace(old, new), "utf-8")
    return claims.load_office(rules=[folder])


def run(*arguments):
    """Runs the command in this process. The result has exit_code, stdout and stderr."""
    context = contextvars.copy_context()  # --lang must not outlive the command
    return context.run(CliRunner().invoke, app, list(map(str, arguments)), catch_exceptions=False)


def run_process(*arguments, **environment):
    """Runs the command in a new process, with its output as bytes."""
    command = [sys.executable, "-m", "claims", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, cwd=ROOT, env=os.environ | environment, check=False)
