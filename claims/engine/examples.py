"""Runs the examples that stand beside a pack's rules."""

from collections.abc import Iterator
from typing import Any

from claims.base.errors import BadValueError, InputError, Problem
from claims.base.messages import _
from claims.engine.compiled_rule import CompiledRule
from claims.engine.model import Example
from claims.engine.pack import Pack
from claims.engine.run import Run
from claims.engine.unknown import Unknown
from claims.engine.values import read_value, write_value

UNKNOWN = "unknown"


def _value(pack: Pack, key: str, written: Any, row: int | None = None) -> Any:
    kind = pack.type_of(key)
    if written == UNKNOWN:
        return pack.unknown(key, row)
    return None if written is None else read_value(written, kind)


def _outcome(pack: Pack, rule: CompiledRule, example: Example) -> Any:
    """An example fixes any inputs or rules by name; what it leaves out is unknown."""
    given = dict(example.given)
    if rule.rows and rule.rows not in given:
        own = [name for name in given if pack.declares(f"{rule.rows}.{name}")]
        given[rule.rows] = [{name: given.pop(name) for name in own}]
    lists = {name: given.pop(name) for name in pack.lists if name in given}
    run = Run(pack, {name: [{"at": ""} for _row in rows] for name, rows in lists.items()})
    fixed = {key: _value(pack, key, written) for key, written in given.items()}
    for name, rows in lists.items():
        for field in {field for row in rows for field in row}:
            key = f"{name}.{field}"
            fixed[key] = [_value(pack, key, row.get(field, UNKNOWN), index) for index, row in enumerate(rows)]
    run.values.update(fixed)
    run.values.pop(rule.key, None)
    needed = {rule.key}
    for each in reversed(pack.rules.values()):
        if each.key in needed:
            needed.update(reference.key for reference in each.references if reference.key not in fixed)
    run.evaluate(
        [
            each
            for each in pack.rules.values()
            if each.key in needed and (each is rule or each.key not in fixed)
        ]
    )
    return run[rule.key][0] if rule.rows else run[rule.key]


def failures(pack: Pack) -> Iterator[Problem]:
    for rule in pack.rules.values():
        for number, example in enumerate(rule.spec.examples):
            place = f"rules.{rule.key}.examples.{number}"
            try:
                pair = _outcome(pack, rule, example), _value(pack, rule.key, example.expect, None)
            except BadValueError as fault:
                yield Problem(fault.cause, place, pack.name)
            except InputError as error:
                yield Problem(error.problems[0].cause, place, pack.name)
            else:
                got, wanted = (UNKNOWN if isinstance(each, Unknown) else write_value(each) for each in pair)
                if got != wanted:
                    yield Problem(_("gives {got}, not {wanted}", got=got, wanted=wanted), place, pack.name)


def count(pack: Pack) -> int:
    return sum(len(rule.examples) for rule in pack.spec.rules.values())
