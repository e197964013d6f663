"""Small packs and random facts for the engine's tests."""

import json
from datetime import date, timedelta
from fractions import Fraction

import pytest

from claims.base.errors import InputError
from claims.base.exact import parse_exact, simplest
from claims.base.resources import shipped
from claims.engine.library import Library, compiled, read_folder
from claims.engine.run import Run
from claims.engine.unknown import Unknown
from tests.support import ENGINES

both_engines = pytest.mark.parametrize("engine", ENGINES)

TEXTS = read_folder(shipped("rules"))
every_shipped_pack = pytest.mark.parametrize(
    ("name", "edition"), [(name, edition) for name, editions in TEXTS.items() for edition in editions]
)

WORDS = {"ja": "見本", "en": "Sample"}
INPUTS = {
    "p": {"type": "boolean"},
    "q": {"type": "boolean"},
    "x": {"type": "number"},
    "y": {"type": "number", "min": "0", "max": "3"},
    "day": {"type": "date"},
    "colour": {"options": ["red", "green", "blue"]},
    "rows.size": {"type": "number", "field": "rows.*.size"},
    "rows.kept": {"type": "boolean"},
}


def text(parameters=None, inputs=INPUTS, name="sample", **rules):
    """A rule is an expression or its fields. `rows__big` stands for `rows.big`."""

    def cited(entry):
        fields = {
            "title": WORDS,
            "source": "第1条",
            **(entry if isinstance(entry, dict) else {"value": entry}),
        }
        return {key: value for key, value in fields.items() if value is not ...}

    head = {"pack": name, "edition": "1", "title": WORDS, "source": "見本", "provenance": WORDS}
    body = {
        "confirmed_in_force": None,
        "inputs": inputs,
        "parameters": {key: cited(entry) for key, entry in (parameters or {}).items()},
        "rules": {key.replace("__", "."): cited(entry) for key, entry in rules.items()},
    }
    return json.dumps(head | body, ensure_ascii=False, indent=1)


def table(columns, *rows):
    return {"table": {"columns": columns, "rows": list(rows)}}


def answer(rule, engine="exact", **facts):
    return Run(compiled(text(result=rule), engine=engine), facts).evaluate()["result"]


def shown(value):
    """An Unknown as the set of the inputs that it names."""
    return {cause.partition(":")[2] for cause in value.causes} if isinstance(value, Unknown) else value


def problems(source):
    with pytest.raises(InputError) as caught:
        compiled(source)
    return [(problem.place, problem.cause.text("en")) for problem in caught.value.problems]


def shipped_pack(name, edition, engine="exact"):
    return Library(TEXTS, engine=engine).pack(name, edition)


def random_value(pack, key, chance):
    declared = pack.spec.inputs[key]
    if declared.options:
        return chance.choice(declared.options)
    if declared.type == "boolean":
        return chance.random() < 0.5
    if declared.type == "date":
        return date(2023, 12, 20) + timedelta(chance.randint(0, 800))
    if declared.type == "text":
        return chance.choice(["a", "b"])
    # Thresholds themselves are the likeliest places for a fault.
    limits = [value for value in pack.parameters.values() if type(value) in (int, Fraction)]
    pool = [*limits, 0, 1, 2, chance.randint(0, 10**6), Fraction(chance.randint(-50, 200), 10)]
    value = simplest(chance.choice([*pool, Fraction(chance.randint(0, 20), 20)]))
    value = value if declared.min is None else max(value, parse_exact(declared.min))
    return value if declared.max is None else min(value, parse_exact(declared.max))


def random_facts(pack, chance, missing):
    def draw(key):
        return None if chance.random() < missing else random_value(pack, key, chance)

    facts = {key: draw(key) for key in pack.scalars}
    for name, fields in pack.lists.items():
        count = chance.randint(0, 4)
        facts[name] = [
            {"at": str(row), **{field: draw(key) for key, field in fields}} for row in range(count)
        ]
    return facts
