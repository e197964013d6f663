"""Compiles one rule to Python statements, and joins the rules of a pack into one function."""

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


class CompiledRule:
    """One rule of a pack, type-checked and turned into code.

    `spec` is the rule as written, and `rows` names the list that it runs over, if any. `lines` are the
    statements that work it out, in the function that `program` makes of a pack. A `plain` rule has neither
    `when` nor a table, so nothing is recorded about what fired.
    """

    def __init__(
        self, key: str, spec: Rule, names: Names, matcher: Matcher | None, namespace: dict[str, Any]
    ) -> None:
        if (spec.table is None) == (spec.value is None):
            raise BadValueError(_("needs either value or table"))
        self.key = key
        self.spec = spec
        self.rows = key.rpartition(".")[0]
        self.plain = spec.when is None and spec.table is None
        compiler = Compiler(names, self.rows, matcher, namespace)
        guard = compiler.code(spec.when, "boolean")[0] if spec.when else ""
        otherwise, otherwise_type = compiler.code(spec.otherwise)
        # The names behind the outcome, by what fired.
        self.reads: dict[Fired, list[str]] = {SKIPPED: list(dict.fromkeys(compiler.mentioned))}
        compiler.mentioned += spec.readings
        if spec.table:
            lines, body, value_type = self._table(spec.table, compiler, names, matcher)
        else:
            body, value_type = compiler.code(spec.value)
            lines = [f"value = {body}"]
            if not self.plain:
                lines.append("hit = None")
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
        self.source = spec.source
        self._reads_by_rows: dict[frozenset[Fired], list[str]] = {}
        if spec.alert and self.type.kind != "boolean":
            raise BadValueError(mismatch("boolean", self.type.kind))
        for name in self.reads[None]:
            if name != key:
                names.type_of(name)

    def _stored(self, lines: list[str], compiler: Compiler, variable: str) -> list[str]:
        """Adds the statements that store `value` and `hit`, in a loop if the rule is over a list."""
        key = compiler.constant(self.key)
        if not self.rows:
            stored = [*lines, f"{variable} = values[{key}] = value"]
            if not self.plain:
                stored.append(f"fired[{key}] = hit")
            return stored
        cells = [each.variable for each in self.references if each.per_row]
        columns = [f"a{cell[1:]}" for cell in cells] or [f"labels[{compiler.constant(self.rows)}]"]
        source = columns[0] if len(columns) == 1 else f"zip({', '.join(columns)})"
        before = [f"{variable} = values[{key}] = []"]
        body = [*lines, f"{variable}.append(value)"]
        if not self.plain:
            before.append(f"hits = fired[{key}] = []")
            body.append("hits.append(hit)")
        return [*before, f"for {', '.join(cells) or '_row'} in {source}:", *_indented(body)]

    def reads_for(self, fired: frozenset[Fired]) -> list[str]:
        """Lists the names behind the outcomes of a list's rows, given all that fired in them."""
        if fired not in self._reads_by_rows:
            read = {name for each in fired for name in self.reads[each]}
            self._reads_by_rows[fired] = [name for name in self.reads[None] if name in read]
        return self._reads_by_rows[fired]

    def _table(
        self, written: Table, compiler: Compiler, names: Names, matcher: Matcher | None
    ) -> tuple[list[str], str, Type]:
        """Compiles a table, and returns it as statements, as one expression, and the type of its value."""
        table, heads = _decision_table(written, compiler, names)
        codes, types = self._outcomes(written, compiler)
        results = [_deferred(compiler, code) for code in codes]

        def chosen(hit: int | Undecided, *arguments: Any) -> Any:
            if isinstance(hit, int):
                return results[hit](*arguments)
            return either(hit.doubt, [suppose(results[row], *arguments) for row in hit.rows])

        match = compiler.constant(matcher.table(table) if matcher else table.match)
        find = f"{match}(({', '.join(heads)},))"
        choose = compiler.constant(chosen)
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
        return lines, f"{choose}({find}, {compiler.arguments})", unite(types)

    def _outcomes(self, written: Table, compiler: Compiler) -> tuple[list[str], list[Type]]:
        """Returns the code and the type of each row's outcome, and notes in `reads` what the row reads."""
        width = len(written.columns)
        common = list(compiler.mentioned)
        codes = []
        types = []
        for fired, row in enumerate(written.rows, 1):
            start = len(compiler.mentioned)
            outcome = row[width]
            assert not isinstance(outcome, list)
            code, outcome_type = compiler.code(outcome)
            codes.append(code)
            types.append(outcome_type)
            compiler.mentioned += map(str, row[width + 1 :])
            self.reads[fired] = list(dict.fromkeys(common + compiler.mentioned[start:]))
        return codes, types


def _decision_table(written: Table, compiler: Compiler, names: Names) -> tuple[DecisionTable, list[str]]:
    """Checks a table's conditions, and returns them with the code for each column's value."""

    def number(text: str) -> Exact:
        if text in names.parameters:
            compiler.mentioned.append(text)
        value: Exact = read_value(names.parameters.get(text, text), NUMBER)
        return value

    width = len(written.columns)
    if any(len(row) - width not in (1, 2) or isinstance(row[width], list) for row in written.rows):
        raise BadValueError(_("each row needs {width} cells and an outcome", width=width))
    heads = [compiler.code(column) for column in written.columns]
    columns = [
        Column(written.columns[index], head_type, [row[index] for row in written.rows], number)
        for index, (_code, head_type) in enumerate(heads)
    ]
    table = DecisionTable(columns)
    if faults := list(table.faults()):
        raise ConflictsError(faults)
    return table, [code for code, _type in heads]


def _indented(lines: Iterable[str]) -> list[str]:
    return [f" {line}" for line in lines]


def _deferred(compiler: Compiler, code: str) -> Callable[..., Any]:
    """Returns a function for `code` that is compiled on its first call, as only an unknown needs it."""
    function = cache(partial(compiler.function, code))
    return lambda *arguments: function()(*arguments)


def _doubtful(compiler: Compiler, body: str, otherwise: str) -> Callable[..., Any]:
    """Returns the function that evaluates a rule whose `when` is neither true nor false."""
    branches = _deferred(compiler, body), _deferred(compiler, otherwise)

    def evaluate(holds: Any, *arguments: Any) -> Any:
        if holds is None:
            raise TypeError(NOT_APPLICABLE)
        return either(holds, [suppose(branch, *arguments) for branch in branches])

    return evaluate


Program = Callable[[dict[str, Any], dict[str, Any], dict[str, list[str]]], None]


def program(rules: Sequence[CompiledRule], namespace: dict[str, Any]) -> Program:
    """Makes one function of all these rules. It adds to `values` and `fired`, a rule at a time."""
    own = {rule.key for rule in rules}
    given = {each.key: each.variable[1:] for rule in rules for each in rule.references if each.key not in own}
    lines = [f"a{slot} = values[given[{index}]]" for index, slot in enumerate(given.values())]
    lines += [line for rule in rules for line in rule.lines]
    scope: dict[str, Any] = {}
    source = "\n".join(["def run(given, values, fired, labels):", *_indented(lines or ["pass"])])
    exec(source, namespace, scope)
    return partial(scope["run"], list(given))
