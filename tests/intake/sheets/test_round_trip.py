import copy
import io
import random
from datetime import date, timedelta
from fractions import Fraction

import pytest
from pydantic import ValidationError

from claims.base.exact import write_exact
from claims.base.validation import validate
from claims.fields.scalars import Calendar, Choice, Quantity, Truth
from claims.intake.cases import checked
from claims.intake.converting import converted, template
from claims.intake.office import parse_settings
from claims.intake.sheets.layout import Rows, walk
from claims.intake.sources import parsed_from, sources_in
from claims.kinds import NAMES, ROW_KINDS
from claims.kinds.settings import PriceBook
from tests.support import SAMPLES, write_json

TEXTS = [
    *["髙﨑　𠮷子", "ﾐﾎﾝ ①㈱", "=1+1", "+81", "-5", "@見本", "'=A1", "007", "1-2-3", "1/4", "1e3", "1.10"],
    *["true", "null", "no", "#N/A", "2026-01-01", 'a,"b"', "上\n下", "甲、乙", "<a>&amp;", "a: b #c", "\\~"],
]


def read(kind, name, content):
    if kind == "price_book":
        return [validate(PriceBook, parse_settings(PriceBook, name, content))]
    return [checked(parsed_from(source)) for source in sources_in(name, io.BytesIO(content))]


def any_value(scalar, rng):
    if isinstance(scalar, Choice):
        return rng.choice(list(scalar.labels))
    if isinstance(scalar, Truth):
        return rng.random() < 0.5
    if isinstance(scalar, Calendar):
        return (date(2024, 1, 1) + timedelta(rng.randrange(1200))).isoformat()
    if isinstance(scalar, Quantity):
        parts = 1 if scalar.whole else rng.choice([1, 3, 7, 10, 1000, 10**9, 10**17])
        ends = (int(end * parts) for end in (scalar.low, scalar.high))
        return write_exact(Fraction(rng.randint(*ends), parts))
    return rng.choice(TEXTS)


def vary_one(model, data, rng):
    """Sets, clears or adds one field, anywhere that the model declares one."""
    member = rng.choice(list(walk(model)))
    *steps, last = member.path
    for step in steps:
        data = data.setdefault(step, [None] * 4 if isinstance(last, int) and step == steps[-1] else {})
        if isinstance(data, str):
            return
    if isinstance(member, Rows):
        items = data.setdefault(last, [])
        if items and rng.random() < 0.8:
            vary_one(member.model, rng.choice(items), rng)
        elif rng.random() < 0.8:
            leaves = [
                each for each in walk(member.model) if len(each.path) == 1 and not isinstance(each, Rows)
            ]
            items.append({each.path[0]: any_value(each.scalar, rng) for each in leaves if each.required})
    elif member.is_file:
        data[last] = "写真/見本 1.jpg"
    elif last == "value":
        data |= {"value": any_value(member.scalar, rng), "reason": rng.choice(TEXTS)}
    elif member.many:
        data[last] = [any_value(member.scalar, rng) for _ in range(rng.randrange(3))]
    else:
        data[last] = any_value(member.scalar, rng) if rng.random() < 0.9 or isinstance(last, int) else None


def varied(model, rng):
    for _ in range(120):
        data = copy.deepcopy(model.written())
        vary_one(type(model), data, rng)
        try:
            model = type(model).model_validate(data)
        except ValidationError:
            continue
    return model


def stated(data):
    """A group with nothing in it states nothing."""
    if isinstance(data, dict):
        return {key: stated(value) for key, value in data.items() if stated(value) != {}}
    return list(map(stated, data)) if isinstance(data, list) else data


def through(kind, models, suffixes, folder):
    data = [model.written() for model in models]
    path = write_json(folder / "start.json", data if len(data) > 1 else data[0])
    for suffix in suffixes:
        target = folder / f"next{suffix}"
        target.write_bytes(converted(path, target))
        assert [stated(each.written()) for each in read(kind, target.name, target.read_bytes())] == stated(
            data
        )
        path = target


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", [*NAMES, "price_book"])
def test_every_kind_survives_every_format(kind, seed, tmp_path):
    [example] = read(kind, "a.json", template(kind, ".json"))
    model = varied(example, random.Random(seed))
    assert model != example
    through(kind, [model], [".yaml", ".xlsx", ".json"], tmp_path)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", ROW_KINDS)
def test_lists_survive_every_format(kind, seed, tmp_path):
    [example], rng = read(kind, "a.json", template(kind, ".json")), random.Random(seed)
    through(kind, [varied(example, rng) for _ in range(5)], [".csv", ".xlsx", ".jsonl", ".yaml"], tmp_path)


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_sample_survives_a_workbook(path, tmp_path):
    through("", read("", path.name, path.read_bytes()), [".xlsx"], tmp_path)
