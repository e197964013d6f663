"""One rule, compiled."""

from collections.abc import Callable
from operator import itemgetter
from typing import Any

from claims.base.errors import BadValueError
from claims.base.exact import Exact
from claims.base.messages import _
from claims.base.validation import ConflictsError
from claims.engine.expression import Compiler, Names
from claims.engine.functions import suppose
from claims.engine.logic import Matcher
from claims.engine.model import Rule, Table
from claims.engine.table import Column, DecisionTable, Undecided
from claims.engine.unknown import NOT_APPLICABLE, either
from claims.engine.values import NUMBER, Type, mismatch, read_value, unite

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
        if rule.table:
            body, value_type = self._table(rule.table, compiler, names, matcher)
        else:
            body, value_type = compiler.code(rule.value)
            body = body if self.plain else f"({body}, None)"
        self.reads[None] = list(dict.fromkeys(compiler.mentioned))
        self.type = unite([value_type, otherwise_type])
        self.references = compiler.references
        if guard:
            doubtful = compiler.constant(_doubtful(compiler.function(body), compiler.function(otherwise)))
            body = (
                f"{body} if (holds := {guard}) is True else ({otherwise}, {SKIPPED}) if holds is False"
                f" else {doubtful}(holds, {compiler.arguments})"
            )
        self.evaluate = compiler.function(body)
        self.arguments = _getter([reference.key for reference in self.references])
        self.per_row = all(reference.per_row for reference in self.references)
        self.source = rule.source
        self._reads_by_rows: dict[frozenset[Fired], list[str]] = {}
        if rule.alert and self.type.kind != "boolean":
            raise BadValueError(mismatch("boolean", self.type.kind))
        for name in self.reads[None]:
            if name != key:
                names.type_of(name)

    def reads_for(self, fired: frozenset[Fired]) -> list[str]:
        """The names behind the outcomes of a list's rows."""
        if fired not in self._reads_by_rows:
            read = {name for each in fired for name in self.reads[each]}
            self._reads_by_rows[fired] = [name for name in self.reads[None] if name in read]
        return self._reads_by_rows[fired]

    def _table(
        self, written: Table, compiler: Compiler, names: Names, matcher: Matcher | None
    ) -> tuple[str, Type]:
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
        results = [compiler.function(code) for code, _type in outcomes]

        def undecided(hit: Undecided, *arguments: Any) -> tuple[Any, Fired]:
            return either(hit.doubt, [suppose(results[row], *arguments) for row in hit.rows]), None

        match = compiler.constant(matcher.table(table) if matcher else table.match)
        columns = ", ".join(code for code, _type in heads)
        code = (
            f"(({compiler.constant(results)}[hit]({compiler.arguments}), hit + 1)"
            f" if type(hit := {match}(({columns},))) is int"
            f" else {compiler.constant(undecided)}(hit, {compiler.arguments}))"
        )
        return code, unite([kind for _code, kind in outcomes])


def _doubtful(body: Callable[..., Any], otherwise: Callable[..., Any]) -> Callable[..., Any]:
    """A rule whose `when` is neither true nor false."""

    def evaluate(holds: Any, *arguments: Any) -> tuple[Any, Fired]:
        if holds is None:
            raise TypeError(NOT_APPLICABLE)
        return either(holds, [suppose(lambda: body(*arguments)[0]), suppose(otherwise, *arguments)]), None

    return evaluate


def _getter(keys: list[str]) -> Callable[[dict[str, Any]], tuple[Any, ...]]:
    if len(keys) == 1:
        (key,) = keys
        return lambda values: (values[key],)
    return itemgetter(*keys) if keys else lambda _values: ()
