from fractions import Fraction

import pytest

from claims.base.errors import InputError
from claims.engine.library import Library, compiled
from claims.engine.model import Override
from claims.engine.run import Run
from claims.engine.session import Session
from tests.engine.packs import WORDS, both_engines, table, text


def session(overrides=None, **texts):
    return Session(Library({name: {"1": each} for name, each in texts.items()}, overrides))


@both_engines
def test_each_rule_is_traced_with_citation_inputs_value_and_row(engine):
    source = text(
        {"limit": "3/5"},
        third="x / 3",
        skipped={"when": "p", "value": "y", "source": "第2条"},
        rows__big=table(["size"], [">= limit", "true"], ["< limit", "false"]),
    )
    rows = [{"at": "a", "size": Fraction(1, 2)}, {"at": "b", "size": 1}, {"at": "c"}]
    run = Run(compiled(source, engine=engine), {"x": 1, "p": False, "rows": rows}).evaluate()
    unknown = {"unknown": ["sample:rows.size:2"]}
    assert run.trace() == {
        "pack": "sample",
        "rows": {"rows": ["a", "b", "c"]},
        "rules": [
            {"rule": "third", "source": "第1条", "inputs": {"x": 1}, "value": "1/3"},
            {"rule": "skipped", "source": "第2条", "inputs": {"p": False}, "value": None, "fired": 0},
            {
                "rule": "rows.big",
                "source": "第1条",
                "inputs": {"rows.size": ["0.5", 1, unknown], "limit": "0.6"},
                "value": [False, True, unknown],
                "fired": [2, 1, None],
            },
        ],
    }


@pytest.mark.parametrize(("p", "relied_on"), [(True, ["sample.choice"]), (False, [])])
def test_only_readings_and_overrides_that_were_used_are_listed(p, relied_on):
    source = text(
        {"choice": {"value": "1", "reading": WORDS}}, a=table(["p"], [True, "choice"], [False, "0"])
    )
    packs = session({"sample.choice": Override(value="2", reason="見本")}, sample=source)
    packs.run("sample", {"p": p})
    assert packs.account()["readings"] == packs.account()["overrides"] == relied_on


def test_an_open_point_names_the_field_behind_an_earlier_pack():
    later = text(inputs={"total": {"type": "number", "from": "sample"}}, name="later", due="total > 5")
    packs = session(sample=text(total="sum(r.size for r in rows)"), later=later)
    packs.run("sample", {"rows": [{"at": "a", "size": 1}, {"at": "b"}]})
    (point,) = packs.open_points({"due": packs.run("later", {})["due"], "other": 1})
    assert (point["field"], point["at"], point["affects"]) == ("rows.1.size", "b", ["due"])


def test_alerts_note_or_refuse():
    source = text(
        rows__large={"value": "size > 5", "alert": "note"},
        rows__negative={"value": "size < 0", "alert": "error", "field": "rows.*.size"},
    )
    packs = session(sample=source)
    packs.run("sample", {"rows": [{"at": "a"}, {"at": "b", "size": 6}]})
    assert packs.notes() == [{"rule": "sample.rows.large", "at": "b", "title": WORDS}]
    with pytest.raises(InputError, match=r"rows\.0\.size"):
        packs.run("sample", {"rows": [{"at": "a", "size": -1}]})
