"""Runs the examples that stand beside a pack's rules."""

from collections.abc import Container, Iterator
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


def _rules_needed(pack: Pack, rule: CompiledRule, fixed: Container[str]) -> list[CompiledRule]:
    """Lists, in order, `rule` and the rules that it rests on, stopping at the values that are fixed."""
    needed = {rule.key}
    for each in reversed(pack.rules.values()):
        if each.key in needed:
            needed.update(reference.key for reference in each.references if reference.key not in fixed)
    return [each for each in pack.rules.values() if each.key in needed]


def _outcome(pack: Pack, rule: CompiledRule, example: Example) -> Any:
    """Evaluates a rule on an example, which fixes any inputs or rules by name and leaves the rest unknown."""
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
    run.evaluate(_rules_needed(pack, rule, fixed))
    return run[rule.key][0] if rule.rows else run[rule.key]


def _written(value: Any) -> Any:
    return UNKNOWN if isinstance(value, Unknown) else write_value(value)


def failures(pack: Pack) -> Iterator[Problem]:
    """Yields a problem for each example that cannot be run, or that does not give what it expects."""
    for rule in pack.rules.values():
        for number, example in enumerate(rule.spec.examples):
            place = f"rules.{rule.key}.examples.{number}"
            try:
                got = _written(_outcome(pack, rule, example))
                wanted = _written(_value(pack, rule.key, example.expect))
            except BadValueError as fault:
                yield Problem(fault.cause, place, pack.name)
            except InputError as error:
                yield Problem(error.problems[0].cause, place, pack.name)
            else:
                if got != wanted:
                    yield Problem(_("gives {got}, not {wanted}", got=got, wanted=wanted), place, pack.name)


def count(pack: Pack) -> int:
    return sum(len(rule.examples) for rule in pack.spec.rules.values())
