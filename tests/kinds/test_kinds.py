import json

import pytest
from pydantic import TypeAdapter

import claims
from claims.kinds import NAMES, kind_named
from tests.support import ROOT, SAMPLES, overlay, refused, result_of, run, write_json

RECORDS = [
    path
    for path in sorted((ROOT / "tests/fixtures/format-1").glob("*.json"))
    if "trace" in path.read_text("utf-8")
]


@pytest.mark.parametrize("path", [*sorted(SAMPLES.glob("*.yaml")), *RECORDS], ids=lambda path: path.name)
def test_a_result_is_just_what_its_type_says(path):
    record = claims.load_record(path) if path in RECORDS else claims.decide(claims.load(path))
    adapter = TypeAdapter(kind_named(record.kind).result)
    assert adapter.validate_python(record.result, strict=True) == record.result


@pytest.mark.parametrize("name", NAMES)
def test_the_schema_describes_each_result(name):
    assert {"notes", "queries"} < json.loads(run("schema", name, "--result").stdout)["properties"].keys()


def test_an_office_adds_a_closed_day_of_its_own(tmp_path):
    # The deadline is Tuesday 30 June 2026, and the claim comes a day later.
    late, extend = {"claimed_on": "2026-07-01"}, {"works-entitlement.closed_last_day": "extend"}
    for days, in_time in (
        ("土 日 祝 12-29～01-03", False),
        ("土 日 祝 06-30", True),
        ("火", True),
        ("2026-06-30", True),
    ):
        office = claims.load_office(
            rules=[overlay(tmp_path, extend | {"works-entitlement.closed_days": days})]
        )
        assert result_of(late, office)["in_time"] is in_time
    bad = overlay(tmp_path, {"works-entitlement.closed_days": "土 6/30"})
    assert "6/30 is no closed day" in refused(claims.load_office, rules=[bad])


@pytest.mark.parametrize(
    ("pack", "old", "new", "sample", "key"),
    [
        ("liquefaction-guidance/undated/liquefaction-charts", '"100"', '"196"', "liquefaction", "pl"),
        ("liquefaction-guidance/undated/liquefaction-charts", "[0.45,", "[0.9,", "liquefaction", "pl"),
        (
            "dwelling-damage/2025-07/dwelling-certificate",
            "'further_survey'",
            "'needs_review'",
            "dwelling-further",
            "status",
        ),
    ],
)
def test_editing_the_pack_changes_the_outcome(tmp_path, pack, old, new, sample, key):
    edited = write_json(tmp_path / f"{pack}.yaml", {})
    edited.write_text((ROOT / f"rules/{pack}.yaml").read_text("utf-8").replace(old, new), "utf-8")
    case = claims.load(SAMPLES / f"{sample}.yaml")
    office = claims.load_office(SAMPLES / "office/office.yaml", rules=[tmp_path])
    assert claims.decide(case, office).result[key] != claims.decide(case).result[key]
