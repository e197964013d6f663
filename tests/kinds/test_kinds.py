import json
from itertools import chain
from typing import get_args, get_type_hints

import pytest
from pydantic import TypeAdapter

import claims
from claims.documents.form import form_named
from claims.kinds import NAMES, kind_named
from claims.kinds.view import section_function
from tests.support import ROOT, SAMPLES, overlay, refused, result_of, run, write_json

FIXTURES = ROOT / "tests/fixtures"
RECORDS = sorted([*FIXTURES.glob("format-1/**/*.json"), *FIXTURES.glob("release-0.2/records/*.json")])
RECORDS.remove(FIXTURES / "format-1/cases/liquefaction.json")


@pytest.mark.parametrize("path", [*sorted(SAMPLES.glob("*.yaml")), *RECORDS], ids=lambda path: path.name)
def test_a_result_and_its_workings_are_just_what_their_types_say(path):
    record = claims.load_record(path) if path in RECORDS else claims.decide(claims.load(path))
    result, workings = get_args(get_type_hints(kind_named(record.kind).decide)["return"])
    assert TypeAdapter(result).validate_python(record.result, strict=True) == record.result
    TypeAdapter(workings).validate_python(record.data["workings"], strict=True)


@pytest.mark.parametrize("name", NAMES)
def test_every_function_that_a_form_names_is_there(name):
    form = form_named(name)
    named = [*form.sections, *chain(*form.beside.values()), *filter(None, [form.papers])]
    assert all(callable(section_function(name, each.partition(":")[0])) for each in named)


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
