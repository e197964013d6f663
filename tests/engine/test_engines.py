import random
import sys

import pytest

from claims.base.errors import InputError
from claims.engine import durable, examples
from claims.engine.library import Library, compiled
from claims.engine.run import Run
from tests.engine.packs import (
    answer,
    both_engines,
    every_shipped_pack,
    random_facts,
    shipped_pack,
    table,
    text,
)
from tests.support import needs_durable

PICKED = ["x > 1 and p", table(["x"], ["> 1", "true"], ["<= 1", "false"])]


@both_engines
@every_shipped_pack
def test_shipped_examples(name, edition, engine):
    assert list(examples.failures(shipped_pack(name, edition, engine))) == []


def outcome(pack, facts):
    try:
        return Run(pack, facts).evaluate().trace()
    except InputError as error:
        return error.problems[0].place


@needs_durable
@every_shipped_pack
def test_both_engines_give_the_same_trace(name, edition):
    first, second = (shipped_pack(name, edition, engine) for engine in ("exact", "durable"))
    chance = random.Random(name)
    decided = 0
    for missing in [0, 0.1, 0.5] * 40:
        facts = random_facts(first, chance, missing)
        expected = outcome(first, facts)
        assert outcome(second, facts) == expected, facts
        decided += isinstance(expected, dict)
    assert decided >= 30, "too few cases got as far as a trace"


@needs_durable
@pytest.mark.parametrize("rule", PICKED)
@pytest.mark.parametrize("silenced", ["fire", "assert_fact"])
def test_with_its_network_silenced_the_second_engine_has_no_answer(monkeypatch, rule, silenced):
    assert answer(rule, "durable", x=2, p=True) is True
    owner = durable.Network if silenced == "fire" else durable._host()
    monkeypatch.setattr(owner, silenced, lambda *_arguments: set())
    with pytest.raises(InputError, match="durable-rules"):
        answer(rule, "durable", x=2, p=True)


@needs_durable
def test_a_table_too_long_for_one_ruleset():
    rows = [[f">= {n} and < {n + 1}", str(n)] for n in range(20)]
    pack = compiled(text(a=table(["x"], ["< 0", "-1"], *rows, [">= 20", "20"])), engine="durable")
    assert [Run(pack, {"x": x}).evaluate()["a"] for x in range(-1, 21)] == list(range(-1, 21))
    rows = [[f"c{n}", str(n)] for n in range(130)]
    inputs = {"choice": {"options": [row[0] for row in rows]}}
    pack = compiled(text(inputs=inputs, a=table(["choice"], *rows)), engine="durable")
    assert [Run(pack, {"choice": row[0]}).evaluate()["a"] for row in rows] == list(range(130))


def test_the_message_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "durable.engine", None)
    monkeypatch.setattr(durable, "_host", durable._host.__wrapped__)
    with pytest.raises(InputError, match=r"pip install .*\[durable\]"):
        Library({}, engine="durable")
