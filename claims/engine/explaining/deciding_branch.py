"""Reads aloud only what decided a value: the branch taken and the rows that counted, with their numbers."""

import ast
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import Any, NamedTuple

from claims.base.messages import _
from claims.engine.explaining.phrases import GATHERED, Phrases, filled, parsed
from claims.engine.explaining.vocabulary import Vocabulary
from claims.engine.expression import Compiler, Reference
from claims.engine.functions import suppose
from claims.engine.model import Source
from claims.engine.run import Run
from claims.engine.unknown import Unknown

MOST_ROWS_LISTED = 4
MOST_ROWS_FOLLOWED = 2
Place = tuple[str, int | None]  # a name, and its row
OPPOSITE: dict[type, type] = {ast.GtE: ast.Lt, ast.Gt: ast.LtE, ast.Eq: ast.NotEq, ast.In: ast.NotIn}
OPPOSITE |= {second: first for first, second in OPPOSITE.items()}


class _LoopCell(NamedTuple):
    """A field that an expression reads through a row variable, and its variable in the compiled code."""

    loop: str
    key: str
    variable: str


class _CompiledNode(NamedTuple):
    """A part of an expression. `function` takes the references, and returns a function of the cells."""

    node: ast.expr  # held so that its id, by which it is found, cannot pass to another
    function: Callable[..., Any]
    references: list[Reference]
    cells: list[_LoopCell]


class _Row(NamedTuple):
    """A row that an aggregate runs over: its label, the reader bound to it, and its value."""

    at: str
    grounds: "Grounds"
    value: Any


@dataclass
class Reading:
    """One expression of a rule, as it is being read. `cited` gathers the names that have been said."""

    run: Run
    text: str
    cited: list[Place] = field(default_factory=list)
    compiled: dict[int, _CompiledNode] = field(default_factory=dict)


def label_of(words: Vocabulary, run: Run, rows: str, row: int) -> str:
    """Returns a row's label. A label that is one of the row's own codes is put in words."""
    at = run.labels[rows][row]
    for key, _name in run.pack.lists[rows]:
        if run.pack.spec.inputs[key].options and (run[key][row] == at) is True:
            return words.term(key, at)
    return at


def _is_number(value: Any) -> bool:
    return type(value) in (int, Fraction)


def _counts(aggregate: str, value: Any) -> bool:
    """Tells whether a row's value plays a part in the aggregate. A 0 plays none in a sum."""
    if _is_number(value):
        return value != 0 or aggregate != "sum"
    return value is True


class Grounds(Phrases):
    """Reads the rule `key` aloud with one case's values, leaving out what did not decide it.

    `row` is the rule's own row. `loops` gives the list and the row at which each row variable stands.
    `limits` are numbers across which a shown value must not be rounded.
    """

    def __init__(
        self,
        words: Vocabulary,
        key: str,
        row: int | None,
        reading: Reading,
        loops: dict[str, tuple[str, int]] | None = None,
    ) -> None:
        self.row = row
        self.reading = reading
        self.run = reading.run
        self.rows = loops or {}
        self.limits: list[Any] = []
        super().__init__(words, key, {name: rows for name, (rows, _row) in self.rows.items()})

    def of(self, source: Source) -> tuple["Grounds", ast.expr]:
        """Returns a reader for another expression of the same rule, and its tree. The two share `cited`."""
        text, node = parsed(source)
        return Grounds(self.words, self.key, self.row, Reading(self.run, text, self.reading.cited)), node

    def value(self, node: ast.expr) -> Any:
        """Evaluates a node with the compiler that decided the case, so that the two cannot disagree."""
        if id(node) not in self.reading.compiled:
            self.reading.compiled[id(node)] = self._compile(node)
        compiled = self.reading.compiled[id(node)]
        shared = [
            self.run[each.key][self.row] if each.per_row else self.run[each.key]
            for each in compiled.references
        ]
        cells = [self.run[cell.key][self._row_of(cell.loop)] for cell in compiled.cells]
        return suppose(compiled.function(*shared), *cells)

    def _compile(self, node: ast.expr) -> _CompiledNode:
        compiler = Compiler(self.run.pack, self.key.rpartition(".")[0], None)
        compiler.text = self.reading.text
        compiler.loops = {name: (rows, {}) for name, rows in self.loops.items()}
        code, _type = compiler.visit(node)
        cells = [
            _LoopCell(loop, key, variable)
            for loop, (_rows, used) in compiler.loops.items()
            for key, variable in used.items()
        ]
        function = compiler.function(f"lambda {', '.join(cell.variable for cell in cells)}: {code}")
        return _CompiledNode(node, function, compiler.references, cells)

    def _row_of(self, loop: str) -> int:
        _rows, row = self.rows[loop]
        return row

    def place(self, node: ast.expr) -> Place:
        """Returns the name that a node reads, with its row if it is a field of a list."""
        key = self.key_of(node)
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            return key, self._row_of(node.value.id)
        return key, self.row if "." in key else None

    def shown(self, key: str, row: int | None) -> str:
        """Returns the value of a name in words, with its unit."""
        run = self.run
        rows = key.rpartition(".")[0]
        beside = {name: run[each][row] for each, name in run.pack.lists.get(rows, ())}
        value = run[key] if row is None else run[key][row]
        limits = [each for each in self.limits if _is_number(value) and abs(each) != abs(value)]
        return self.words.value(key, value, limits, beside)

    def label(self, rows: str, row: int) -> str:
        return label_of(self.words, self.run, rows, row)

    def name(self, key: str, node: ast.expr) -> str:
        """Says a name with its value, and notes that it was cited."""
        place = self.place(node)
        self.reading.cited.append(place)
        title = self.words.title(key)
        value = self.value(node)
        if _is_number(value) or isinstance(value, date):
            return f"{title} {self.shown(*place)}"
        return str(_("“{title}”: {value}", title=title, value=self.shown(*place)))

    def _needed(self, node: ast.expr) -> ast.expr:
        """Strips a node of the branch not taken, and of what is added or multiplied to no effect."""
        match node:
            case ast.IfExp() if isinstance(holds := self.value(node.test), bool):
                return self._needed(node.body if holds else node.orelse)
            case ast.BinOp() if _is_number(total := self.value(node)) and total:
                idle = 0 if isinstance(node.op, ast.Add | ast.Sub) else 1
                if self.value(node.right) == idle:
                    return self._needed(node.left)
                if self.value(node.left) == idle and isinstance(node.op, ast.Add | ast.Mult):
                    return self._needed(node.right)
            case ast.Call(ast.Name("truncate" | "round_half_up" | "abs" | "max" | "min"), arguments) if (
                _is_number(value := self.value(node))
            ):
                free = [each for each in arguments if not isinstance(each, ast.Constant | ast.GeneratorExp)]
                if len(free) == 1 and self.value(free[0]) == value:
                    return self._needed(free[0])
        return node

    def say(self, node: ast.expr, about: str = "") -> str:
        """Says the part of a node that decided its value. A condition is said as the facts behind it."""
        node = self._needed(node)
        is_denial = isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not)
        if is_denial or isinstance(node, ast.BoolOp | ast.Compare):
            return str(_(", ")).join(self.facts(node))
        return super().say(node, about)

    def operand(self, node: ast.expr, *, tight: bool) -> str:
        return super().operand(self._needed(node), tight=tight)

    def clause(self, node: ast.expr) -> str:
        return self.say(node)

    def each_row(self, node: ast.GeneratorExp) -> Iterator[tuple[str, "Grounds"]]:
        """Yields the label of each row that may pass the filter, and a reader bound to that row."""
        loop: Any = node.generators[0]
        for row in range(len(self.run.labels[loop.iter.id])):
            rows = {**self.rows, loop.target.id: (loop.iter.id, row)}
            inner = Grounds(self.words, self.key, self.row, self.reading, rows)
            if all(inner.value(test) is not False for test in loop.ifs):
                yield self.label(loop.iter.id, row), inner

    def over_rows(self, name: str, node: ast.GeneratorExp) -> str:
        """Says an aggregate by the rows that counted in it."""
        rows = [_Row(at, inner, inner.value(node.elt)) for at, inner in self.each_row(node)]
        counted = [row for row in rows if _counts(name, row.value)]
        subject = Phrases(self.words, self.key, self.loops).within(node).say(node.elt)
        gathered = filled(GATHERED[name], a=subject)
        if not counted:
            return str(_("{a} (no rows)", a=gathered))
        if name in ("max", "min"):
            pick = max if name == "max" else min
            extreme = pick(counted, key=lambda row: row.value)
            return str(_("{a}, at {at}: {b}", a=gathered, at=extreme.at, b=extreme.grounds.say(node.elt)))
        own = counted[0].grounds.key_of(node.elt)
        most_cited = MOST_ROWS_LISTED + 1 if name == "count" else MOST_ROWS_FOLLOWED
        if own and len(counted) <= most_cited:
            self.reading.cited += [row.grounds.place(node.elt) for row in counted]
        if name == "count":
            return _count_of(counted)
        about = own or counted[0].grounds.subject(node.elt)
        return str(_("{a} ({b})", a=gathered, b=" ＋ ".join(self._terms(counted, about))))

    def _terms(self, counted: list[_Row], about: str) -> list[str]:
        """Lists the terms of a sum. Of many, it names the largest and lumps the rest together."""
        listed = counted
        if len(counted) > MOST_ROWS_LISTED + 1:
            listed = sorted(counted, key=lambda row: -abs(row.value))[:MOST_ROWS_LISTED]
        terms = [f"{row.at} {self.words.number(about, row.value)}" for row in listed]
        if rest := len(counted) - len(listed):
            size = sum(row.value for row in counted) - sum(row.value for row in listed)
            terms.append(str(_("{count} more, {value}", count=rest, value=self.words.number(about, size))))
        return terms

    def facts(self, node: ast.expr) -> list[str]:
        """Lists the facts that make a condition true, false or unknown."""
        holds = self.value(node)
        match node:
            case ast.BoolOp():
                deciding = [each for each in node.values if _same(self.value(each), holds)]
                one_is_enough = holds is isinstance(node.op, ast.Or)
                if one_is_enough:
                    deciding = deciding[:1]
                return [fact for each in deciding for fact in self.facts(each)]
            case ast.UnaryOp(op=ast.Not(), operand=inner) | ast.Call(ast.Name("found"), [inner]):
                return self.facts(inner)
            case ast.IfExp() if isinstance(test := self.value(node.test), bool):
                return self.facts(node.body if test else node.orelse) or self.facts(node.test)
            case ast.Call(ast.Name("known" | "settled" | "applies"), [inner]):
                absent = holds is not True and self.key_of(inner)
                return [self.say(inner)] if absent else []
            case ast.Call(ast.Name("any" | "all" as name), [ast.GeneratorExp() as rows]):
                return self._row_facts(name, rows, holds)
            case ast.Compare(left, [sign], [right]):
                return [self._compared(left, type(sign), right, holds)]
            case ast.Call() if isinstance(holds, bool):
                words = Phrases(self.words, self.key, self.loops)
                return [words.say(node) if holds else words.denial(node)]
        return [super().say(node)] if self.key_of(node) else []

    def _compared(self, left: ast.expr, sign: type, right: ast.expr, holds: Any) -> str:
        """Says a comparison as it came out. One that is unknown is said by the side that is missing."""
        value = self.value(left)
        if not isinstance(holds, bool):
            right_is_missing = self.key_of(right) and not isinstance(value, Unknown)
            return self.say(right if right_is_missing else left)
        text_against_literal = isinstance(value, str) and not self.key_of(right)
        if isinstance(right, ast.List) or value is None or text_against_literal:
            return self.say(left)  # what it is says more than what it is not
        if isinstance(value, str):
            return str(_(", ")).join([self.say(left), self.say(right)])
        return self.measured(left, sign if holds else OPPOSITE[sign], right)

    def measured(self, left: ast.expr, sign: type, right: ast.expr) -> str:
        """Says a relation between two values, neither of which is rounded across the other."""
        self.limits = [value for side in (left, right) if _is_number(value := self.value(side))]
        self.limits += [-limit for limit in self.limits]
        try:
            return self.relation(left, sign, right)
        finally:
            self.limits = []

    def _row_facts(self, name: str, rows: ast.GeneratorExp, holds: Any) -> list[str]:
        """Lists the facts behind `any` or `all`: a few rows that show it, or one sentence about them all."""
        alike = [(at, inner) for at, inner in self.each_row(rows) if _same(inner.value(rows.elt), holds)]
        one_is_enough = holds is (name == "any")
        if one_is_enough or len(alike) <= MOST_ROWS_FOLLOWED:
            return [
                str(_("[{at}] {a}", at=at, a=str(_(", ")).join(facts)))
                for at, inner in alike[:MOST_ROWS_FOLLOWED]
                if (facts := inner.facts(rows.elt))
            ]
        if isinstance(rows.elt, ast.Call) and getattr(rows.elt.func, "id", "") == "settled":
            return []
        words = Phrases(self.words, self.key, self.loops).within(rows)
        subject = words.clause(rows.elt)
        for test in rows.generators[0].ifs:
            subject = str(_("{a}, over the rows where {test}", a=subject, test=words.row_filter(test)))
        if name == "any":
            return [str(_("in no row {a}", a=subject))]
        return [filled(GATHERED[name], a=subject)]


def _count_of(counted: list[_Row]) -> str:
    """Says how many rows counted, and names them if they are few."""
    count = str(_("{count} rows", count=len(counted)))
    if len(counted) > MOST_ROWS_LISTED + 1:
        return count
    return count + str(_(" ({a})", a=str(_(", ")).join(row.at for row in counted)))


def _same(first: Any, second: Any) -> bool:
    return first is second or (isinstance(first, Unknown) and isinstance(second, Unknown))
