"""The second engine: durable-rules' Rete network decides every condition and picks every table row.

It has neither fractions nor an unknown, so a comparison reaches it as the sign of an exact difference,
and unknown as a value of its own. Only flat ANDs of equalities on one fact are used: its joins,
negations and `post` crash, hang or keep state between cases.
"""

import copy
import itertools
import threading
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from claims.base.errors import missing_extra, refusal
from claims.base.messages import _
from claims.engine.functions import among
from claims.engine.logic import Formula, Join, Test
from claims.engine.table import COMPARE, Column, DecisionTable, Undecided
from claims.engine.unknown import NOT_APPLICABLE, Unknown, blank

RULES_PER_SET = 60
UNKNOWN = "?"
ABSENT = "-"
SENTINEL = "sentinel"  # a rule that always fires last, to show that the network finished
SIGNS = {"lt": -1, "eq": 0, "gt": 1}

Term = dict[str, str]  # equalities that must all hold


@cache
def _host() -> Any:
    try:
        from durable.engine import Host
    except ImportError:
        raise refusal(
            _(
                "The second engine needs durable-rules, a C compiler and Python 3.11 or 3.12. {how}",
                how=missing_extra("durable"),
            )
        ) from None

    class QuietHost(Host):  # type: ignore[misc]
        def _run(self) -> None:
            """Starts no timers."""

    return QuietHost()


class Network:
    """A Rete network of named alternatives, each a list of terms of which one must match."""

    _lock = threading.Lock()
    _numbers = itertools.count()

    def __init__(self, alternatives: dict[Any, list[Term]]) -> None:
        self._fired: list[Any] = []
        self._sets = []
        terms = [(name, term) for name, each in alternatives.items() for term in each]
        for start in range(0, len(terms), RULES_PER_SET):
            batch = terms[start : start + RULES_PER_SET]
            rules = {f"r{number}": self._rule(name, term, 1) for number, (name, term) in enumerate(batch)}
            rules[SENTINEL] = self._rule(SENTINEL, {}, 2)
            with self._lock:
                self._sets.append(f"set{next(self._numbers)}")
                _host().set_rulesets({self._sets[-1]: copy.copy(rules)})

    def _rule(self, name: Any, term: Term, priority: int) -> dict[str, Any]:
        tests = [{key: value} for key, value in {"case": "one", **term}.items()]
        pattern = tests[0] if len(tests) == 1 else {"$and": tests}
        return {"all": [{"m": pattern}], "pri": priority, "run": lambda _context: self._fired.append(name)}

    def fire(self, fact: Term) -> set[Any]:
        """Returns the names of the alternatives that match a fact."""
        message = {"sid": "0", "id": "0", "case": "one", **fact}
        with self._lock:
            self._fired.clear()
            for name in self._sets:
                try:
                    state = _host().assert_fact(name, dict(message))
                finally:
                    _host().retract_fact(name, dict(message))
                crashed = state and "exception" in state
                if crashed or self._fired[-1:] != [SENTINEL]:
                    raise ArithmeticError("durable-rules did not finish")
                self._fired.pop()
            return set(self._fired)


def _agree(first: Term, second: Term) -> bool:
    return all(first.get(key, value) == value for key, value in second.items())


def _both(parts: list[list[Term]]) -> list[Term]:
    """Lists the ways in which one term of every part can hold at once."""
    terms: list[Term] = [{}]
    for part in parts:
        terms = [first | second for first in terms for second in part if _agree(first, second)]
    return terms


def _terms(formula: Formula, truth: bool) -> list[Term]:
    """Lists the ways in which a formula is certainly `truth`."""
    if isinstance(formula, Join):
        if formula.operator == "not":
            return _terms(formula.parts[0], not truth)
        parts = [_terms(part, truth) for part in formula.parts]
        return _both(parts) if (formula.operator == "and") == truth else list(itertools.chain(*parts))
    if formula.operator == "is":
        tokens = [str(truth)]
    elif formula.operator == "in":
        options = [*sorted(formula.options), None]
        tokens = [_token(option) for option in options if (option in formula.wanted) == truth]
    else:
        tokens = [name for name, sign in SIGNS.items() if COMPARE[formula.operator](sign, 0) == truth]
    return [{f"t{formula.index}": token} for token in tokens]


_choices: dict[str, str] = {}


def _token(value: Any) -> str:
    if isinstance(value, str):
        return _choices.setdefault(value, f"c{len(_choices)}")  # short and ASCII
    if isinstance(value, Unknown):
        return UNKNOWN
    return ABSENT if value is None else str(value)


def _sign(left: Any, right: Any) -> str:
    if left == right:
        return "eq"
    return "lt" if left < right else "gt"


def _observed(test: Test, operand: Any) -> Any:
    """Returns the operand's token. An unknown operand stays unknown, unless its bounds settle the test."""
    if test.operator == "is":
        if operand is None:
            raise TypeError(NOT_APPLICABLE)
        return operand if isinstance(operand, Unknown) else str(operand)
    if test.operator == "in":
        if not isinstance(operand, Unknown):
            return _token(operand)
        truth = among(operand, test.wanted)
    elif Unknown in map(type, operand):
        truth = COMPARE[test.operator](*operand)
    elif None in operand and test.operator in ("==", "!="):
        return "eq" if operand == (None, None) else "lt"
    else:
        return _sign(*operand)
    return truth if isinstance(truth, Unknown) else _terms(test, truth)[0][f"t{test.index}"]


def _tests(formula: Formula) -> Iterator[Test]:
    if isinstance(formula, Test):
        yield formula
    else:
        for part in formula.parts:
            yield from _tests(part)


def _cell_terms(index: int, column: Column, cell: Any) -> list[Term]:
    """Lists the ways in which a value of column `index` satisfies one of its cells."""
    if cell is None:
        return [{}]
    if not column.numeric:
        return [{f"t{index}": _token(value)} for value in sorted(cell)]
    limits = []
    for operator, limit in cell:
        key = f"t{index}_{column.cuts.index(limit)}"
        limits.append([{key: name} for name, sign in SIGNS.items() if COMPARE[operator](sign, 0)])
    return _both(limits)


def _row_terms(table: DecisionTable, row: int) -> list[Term]:
    return _both(
        [_cell_terms(index, column, column.cells[row]) for index, column in enumerate(table.columns)]
    )


class DurableMatcher:
    """The `Matcher` that uses durable-rules. Making one is refused if that is not installed."""

    def __init__(self) -> None:
        _host()

    def condition(self, formula: Formula) -> Callable[..., Any]:
        """Returns a function that decides the formula from the values of its operands."""
        tests = list(_tests(formula))
        network = cache(lambda part: Network({truth: _terms(part, truth) for truth in (True, False)}))

        def settle(part: Formula, seen: list[Any], fact: Term) -> Any:
            if fired := network(part).fire(fact):
                (truth,) = fired
                return truth
            if isinstance(part, Test):
                if not isinstance(seen[part.index], Unknown):
                    raise ArithmeticError("durable-rules fired no rule")
                return blank(seen[part.index])
            return blank(*(settle(inner, seen, fact) for inner in part.parts))

        def decide(*operands: Any) -> Any:
            seen = [_observed(test, operands[test.index]) for test in tests]
            fact = {
                f"t{index}": UNKNOWN if isinstance(each, Unknown) else each for index, each in enumerate(seen)
            }
            return settle(formula, seen, fact)

        return decide

    def table(self, table: DecisionTable) -> Callable[[tuple[Any, ...]], int | Undecided]:
        """Returns a function that finds the row for a tuple of values, as `table.match` does."""
        network = Network({row: _row_terms(table, row) for row in range(table.size)})

        def match(values: tuple[Any, ...]) -> int | Undecided:
            fact = {}
            for index, (column, value) in enumerate(zip(table.columns, values, strict=True)):
                if not column.numeric:
                    fact[f"t{index}"] = _token(value)
                for number, cut in enumerate(column.cuts):
                    missing = value is None or isinstance(value, Unknown)
                    fact[f"t{index}_{number}"] = _token(value) if missing else _sign(value, cut)
            fired = network.fire(fact)
            if not fired and Unknown in map(type, values):
                return table.match(values)  # no row is certain: only the bounds can say more
            if len(fired) != 1:
                raise ArithmeticError(f"durable-rules fired {len(fired)} rows")
            row: int = fired.pop()
            return row

        return match
