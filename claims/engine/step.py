"""One rule, compiled."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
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
    """`lines` are the statements that work the rule out, in the function that `program` makes of a pack."""

    def __init__(
        self, key: str, rule: Rule, names: Names, matcher: Matcher | None, namespace: dict[str, Any]
    ) -> None:
        if (rule.table is None) == (rule.value is None):
            raise BadValueError(_("needs either value or table"))
        self.key = key
        self.rule = rule
        self.rows = key.rpartition(".")[0]
        self.plain = rule.when is None and rule.table is None
        compiler = Compiler(names, self.rows, matcher, namespace)
        guard = compiler.code(rule.when, "boolean")[0] if rule.when else ""
        otherwise, otherwise_type = compiler.code(rule.otherwise)
        # The names behind the outcome, by what fired.
        self.reads: dict[Fired, list[str]] = {SKIPPED: list(dict.fromkeys(compiler.mentioned))}
        compiler.mentioned += rule.readings
        if rule.table:
            lines, body, value_type = self._table(rule.table, compiler, names, matcher)
        else:
            body, value_type = compiler.code(rule.value)
            lines = [f"value = {body}"] + ([] if self.plain else ["hit = None"])
        self.reads[None] = list(dict.fromkeys(compiler.mentioned))
        self.type = unite([value_type, otherwise_type])
        self.references = compiler.references
        if guard:
            doubtful = compiler.constant(_doubtful(compiler, body, otherwise))
            lines = [
                f"if (holds := {guard}) is False:",
                f" value = {otherwise}; hit = {SKIPPED}",
                "elif holds is True:",
                *_indented(lines),
                "else:",
                f" value = {doubtful}(holds, {compiler.arguments}); hit = None",
            ]
        self.lines = self._stored(lines, compiler, f"a{names.slot(key)}")
        self.source = rule.source
        self._reads_by_rows: dict[frozenset[Fired], list[str]] = {}
        if rule.alert and self.type.kind != "boolean":
            raise BadValueError(mismatch("boolean", self.type.kind))
        for name in self.reads[None]:
            if name != key:
                names.type_of(name)

    def _stored(self, lines: list[str], compiler: Compiler, variable: str) -> list[str]:
        key = compiler.constant(self.key)
        if not self.rows:
            return [
                *lines,
                f"{variable} = values[{key}] = value",
                *([] if self.plain else [f"fired[{key}] = hit"]),
            ]
        cells = [each.variable for each in self.references if each.per_row]
        columns = [f"a{cell[1:]}" for cell in cells] or [f"labels[{compiler.constant(self.rows)}]"]
        source = columns[0] if len(columns) == 1 else f"zip({', '.join(columns)})"
        return [
            f"{variable} = values[{key}] = []",
            *([] if self.plain else [f"hits = fired[{key}] = []"]),
            f"for {', '.join(cells) or '_row'} in {source}:",
            *_indented([*lines, f"{variable}.append(value)", *([] if self.plain else ["hits.append(hit)"])]),
        ]

    def reads_for(self, fired: frozenset[Fired]) -> list[str]:
        """The names behind the outcomes of a list's rows."""
        if fired not in self._reads_by_rows:
            read = {name for each in fired for name in self.reads[each]}
            self._reads_by_rows[fired] = [name for name in self.reads[None] if name in read]
        return self._reads_by_rows[fired]

    def _table(
        self, written: Table, compiler: Compiler, names: Names, matcher: Matcher | None
    ) -> tuple[list[str], str, Type]:
        """As statements, and as one expression for its value."""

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
        codes = [code for code, _type in outcomes]
        results = [_deferred(compiler, code) for code in codes]

        def chosen(hit: int | Undecided, *arguments: Any) -> Any:
            if isinstance(hit, int):
                return results[hit](*arguments)
            return either(hit.doubt, [suppose(results[row], *arguments) for row in hit.rows])

        match = compiler.constant(matcher.table(table) if matcher else table.match)
        find, choose = f"{match}(({', '.join(code for code, _type in heads)},))", compiler.constant(chosen)
        constants = {**compiler.namespace, "True": True, "False": False, "None": None}
        lines = [
            f"if type(hit := {find}) is int:",
            f" value = {compiler.constant([constants.get(code) for code in codes])}[hit]; hit += 1",
            *(
                f" if hit == {row}: value = {code}"
                for row, code in enumerate(codes, 1)
                if code not in constants
            ),
            "else:",
            f" value = {choose}(hit, {compiler.arguments}); hit = None",
        ]
        return lines, f"{choose}({find}, {compiler.arguments})", unite([kind for _code, kind in outcomes])


def _indented(lines: Iterable[str]) -> list[str]:
    return [f" {line}" for line in lines]


def _deferred(compiler: Compiler, code: str) -> Callable[..., Any]:
    """Only an unknown calls for it, so it is compiled when one first does."""
    function = cache(partial(compiler.function, code))
    return lambda *arguments: function()(*arguments)


def _doubtful(compiler: Compiler, body: str, otherwise: str) -> Callable[..., Any]:
    """A rule whose `when` is neither true nor false."""
    branches = _deferred(compiler, body), _deferred(compiler, otherwise)

    def evaluate(holds: Any, *arguments: Any) -> Any:
        if holds is None:
            raise TypeError(NOT_APPLICABLE)
        return either(holds, [suppose(branch, *arguments) for branch in branches])

    return evaluate


Program = Callable[[dict[str, Any], dict[str, Any], dict[str, list[str]]], None]


def program(steps: Sequence[Step], namespace: dict[str, Any]) -> Program:
    """One function for all these rules. It adds to `values` and `fired`, a rule at a time."""
    own = {step.key for step in steps}
    given = {each.key: each.variable[1:] for step in steps for each in step.references if each.key not in own}
    lines = [f"a{slot} = values[given[{index}]]" for index, slot in enumerate(given.values())]
    lines += [line for step in steps for line in step.lines]
    scope: dict[str, Any] = {}
    exec(
        "\n".join(["def run(given, values, fired, labels):", *_indented(lines or ["pass"])]), namespace, scope
    )
    return partial(scope["run"], list(given))
