"""One rule, compiled."""

from collections.abc import Callable
from typing import Any

from claims.engine.expression import Compiler, Names
from claims.engine.functions import NOT_APPLICABLE, suppose
from claims.engine.logic import Matcher
from claims.engine.model import Rule, Table
from claims.engine.table import Column, DecisionTable, Undecided
from claims.engine.unknown import either
from claims.engine.values import NUMBER, Type, mismatch, read_value, unite
from claims.errors import BadValueError
from claims.exact import Exact
from claims.messages import _
from claims.validation import ConflictsError

# What fired: a table's row counted from 1, SKIPPED where `when` was false, else None.
Fired = int | None
SKIPPED = 0


class Step:
    """`evaluate` gives the value alone for a plain rule, and the value with what fired for the others."""

    def __init__(self, key: str, rule: Rule, names: Names, matcher: Matcher | None) -> None:
        if (rule.table is None) == (rule.value is None):
            raise BadValueError(_("needs either value or table"))
        self.key = key
        self.rule = rule
        self.rows = key.rpartition(".")[0]
        self.plain = rule.when is None and rule.table is None
        compiler = Compiler(names, self.rows, matcher)
        guard = compiler.code(rule.when, "boolean")[0] if rule.when else ""
        otherwise, otherwise_type = compiler.code(rule.otherwise)
        # The names behind the outcome, by what fired.
        self.reads: dict[Fired, list[str]] = {SKIPPED: list(dict.fromkeys(compiler.mentioned))}
        compiler.mentioned += rule.readings
        self.evaluate: Callable[..., Any]
        if rule.table:
            self.evaluate, value_type = self._table(rule.table, compiler, names, matcher)
        else:
            code, value_type = compiler.code(rule.value)
            self.evaluate = compiler.function(code if self.plain else f"({code}, None)")
        self.reads[None] = list(dict.fromkeys(compiler.mentioned))
        self.type = unite([value_type, otherwise_type])
        self.references = compiler.references
        if guard:
            self.evaluate = _guarded(compiler.function(guard), self.evaluate, compiler.function(otherwise))
        if rule.alert and self.type.kind != "boolean":
            raise BadValueError(mismatch("boolean", self.type.kind))
        for name in self.reads[None]:
            if name != key:
                names.type_of(name)

    def _table(
        self, written: Table, compiler: Compiler, names: Names, matcher: Matcher | None
    ) -> tuple[Callable[..., Any], Type]:
        def number(text: str) -> Exact:
            if text in names.parameters:
                compiler.mentioned.append(text)
            value: Exact = read_value(names.parameters.get(text, text), NUMBER)
            return value

        width = len(written.columns)
        if any(len(row) - width not in (1, 2) or isinstance(row[width], list) for row in written.rows):
            raise BadValueError(_("each row needs {width} cells and an outcome", width=width))
        heads = [compiler.code(column) for column in written.columns]
        table = DecisionTable(
            [
                Column(name, heads[index][1], [row[index] for row in written.rows], number)
                for index, name in enumerate(written.columns)
            ]
        )
        if faults := list(table.faults()):
            raise ConflictsError(faults)
        common = list(compiler.mentioned)
        outcomes = []
        for fired, row in enumerate(written.rows, 1):
            start, outcome = len(compiler.mentioned), row[width]
            assert not isinstance(outcome, list)
            outcomes.append(compiler.code(outcome))
            compiler.mentioned += map(str, row[width + 1 :])
            self.reads[fired] = list(dict.fromkeys(common + compiler.mentioned[start:]))
        columns = compiler.function(f"({', '.join(code for code, _type in heads)},)")
        results = [compiler.function(code) for code, _type in outcomes]
        match = matcher.table(table) if matcher else table.match

        def evaluate(*arguments: Any) -> tuple[Any, Fired]:
            hit = match(columns(*arguments))
            if isinstance(hit, Undecided):
                return either(hit.doubt, [suppose(results[row], *arguments) for row in hit.rows]), None
            return results[hit](*arguments), hit + 1

        return evaluate, unite([kind for _code, kind in outcomes])


def _guarded(
    guard: Callable[..., Any], body: Callable[..., Any], otherwise: Callable[..., Any]
) -> Callable[..., Any]:
    def evaluate(*arguments: Any) -> Any:
        holds = guard(*arguments)
        if holds is True:
            return body(*arguments)
        if holds is False:
            return otherwise(*arguments), SKIPPED
        if holds is None:
            raise TypeError(NOT_APPLICABLE)
        return either(holds, [suppose(lambda: body(*arguments)[0]), suppose(otherwise, *arguments)]), None

    return evaluate
