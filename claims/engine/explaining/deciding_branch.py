"""Reads aloud only what decided a value: the branch taken and the rows that counted, with their numbers."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import Any

from claims.base.messages import _
from claims.engine.explaining.phrases import GATHERED, Phrases, filled, parsed
from claims.engine.explaining.vocabulary import Vocabulary
from claims.engine.expression import Compiler
from claims.engine.functions import suppose
from claims.engine.model import Source
from claims.engine.run import Run
from claims.engine.unknown import Unknown

MOST_ROWS_LISTED, MOST_ROWS_FOLLOWED = 4, 2
Place = tuple[str, int | None]  # a name, and its row
OPPOSITE: dict[type, type] = {ast.GtE: ast.Lt, ast.Gt: ast.LtE, ast.Eq: ast.NotEq, ast.In: ast.NotIn}
OPPOSITE |= {second: first for first, second in OPPOSITE.items()}


@dataclass
class Reading:
    """One expression of a rule, as it is being read."""

    run: Run
    text: str
    cited: list[Place] = field(default_factory=list)
    compiled: dict[int, Any] = field(default_factory=dict)


def label_of(words: Vocabulary, run: Run, rows: str, row: int) -> str:
    """A row that goes by one of its codes goes by the word for it."""
    at = run.labels[rows][row]
    own = (
        key
        for key, _name in run.pack.lists[rows]
        if run.pack.spec.inputs[key].options and (run[key][row] == at) is True
    )
    return next((words.term(key, at) for key in own), at)


def _is_number(value: Any) -> bool:
    return type(value) in (int, Fraction)


class Grounds(Phrases):
    def __init__(
        self,
        words: Vocabulary,
        key: str,
        row: int | None,
        reading: Reading,
        loops: dict[str, tuple[str, int]] | None = None,
    ) -> None:
        self.row, self.reading, self.run, self.rows = row, reading, reading.run, loops or {}
        self.limits: list[Any] = []
        super().__init__(words, key, {name: rows for name, (rows, _row) in self.rows.items()})

    def of(self, source: Source) -> tuple["Grounds", ast.expr]:
        """For another expression of the same rule. What it cites is gathered with this one's."""
        text, node = parsed(source)
        return Grounds(self.words, self.key, self.row, Reading(self.run, text, self.reading.cited)), node

    def value(self, node: ast.expr) -> Any:
        """By the compiler that decided the case, so the two cannot disagree."""
        if id(node) not in self.reading.compiled:
            compiler = Compiler(self.run.pack, self.key.rpartition(".")[0], None)
            compiler.text = self.reading.text
            compiler.loops = {name: (rows, {}) for name, rows in self.loops.items()}
            code = compiler.visit(node)[0]
            cells = [(name, *each) for name, (_rows, used) in compiler.loops.items() for each in used.items()]
            function = compiler.function(f"lambda {', '.join(cell[2] for cell in cells)}: {code}")
            self.reading.compiled[id(node)] = node, function, compiler.references, cells
        _node, function, references, cells = self.reading.compiled[id(node)]
        shared = [self.run[each.key][self.row] if each.per_row else self.run[each.key] for each in references]
        return suppose(
            function(*shared), *(self.run[key][self.rows[name][1]] for name, key, _variable in cells)
        )

    def place(self, node: ast.expr) -> Place:
        key = self.key_of(node)
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            return key, self.rows[node.value.id][1]
        return key, self.row if "." in key else None

    def shown(self, key: str, row: int | None) -> str:
        run, rows = self.run, key.rpartition(".")[0]
        beside = {name: run[each][row] for each, name in run.pack.lists.get(rows, ())}
        value = run[key] if row is None else run[key][row]
        limits = [each for each in self.limits if _is_number(value) and abs(each) != abs(value)]
        return self.words.value(key, value, limits, beside)

    def label(self, rows: str, row: int) -> str:
        return label_of(self.words, self.run, rows, row)

    def name(self, key: str, node: ast.expr) -> str:
        self.reading.cited.append(place := self.place(node))
        title, value = self.words.title(key), self.value(node)
        if _is_number(value) or isinstance(value, date):
            return f"{title} {self.shown(*place)}"
        return str(_("“{title}”: {value}", title=title, value=self.shown(*place)))

    def _needed(self, node: ast.expr) -> ast.expr:
        """Without the branch not taken, and without what is added or multiplied to no effect."""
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
        node = self._needed(node)
        if isinstance(node, ast.BoolOp | ast.Compare) or (
            isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not)
        ):
            return str(_(", ")).join(self.facts(node))
        return super().say(node, about)

    def operand(self, node: ast.expr, *, tight: bool) -> str:
        return super().operand(self._needed(node), tight=tight)

    def clause(self, node: ast.expr) -> str:
        return self.say(node)

    def each_row(self, node: ast.GeneratorExp) -> Iterator[tuple[str, "Grounds"]]:
        loop: Any = node.generators[0]
        for row in range(len(self.run.labels[loop.iter.id])):
            rows = {**self.rows, loop.target.id: (loop.iter.id, row)}
            inner = Grounds(self.words, self.key, self.row, self.reading, rows)
            if all(inner.value(test) is not False for test in loop.ifs):
                yield self.label(loop.iter.id, row), inner

    def over_rows(self, name: str, node: ast.GeneratorExp) -> str:
        rows = [(at, inner, inner.value(node.elt)) for at, inner in self.each_row(node)]
        counted = [
            each for each in rows if each[2] is True or (_is_number(each[2]) and (each[2] or name != "sum"))
        ]
        subject = Phrases(self.words, self.key, self.loops).within(node).say(node.elt)
        if not counted:
            return str(_("{a} (no rows)", a=filled(GATHERED[name], a=subject)))
        if name in ("max", "min"):
            at, inner, _value = (max if name == "max" else min)(counted, key=lambda each: each[2])
            return str(
                _("{a}, at {at}: {b}", a=filled(GATHERED[name], a=subject), at=at, b=inner.say(node.elt))
            )
        own = counted[0][1].key_of(node.elt)
        if own and len(counted) <= (MOST_ROWS_LISTED + 1 if name == "count" else MOST_ROWS_FOLLOWED):
            self.reading.cited += [inner.place(node.elt) for _at, inner, _value in counted]
        if name == "count":
            rows_named = str(_(", ")).join(at for at, *_rest in counted)
            many = len(counted) > MOST_ROWS_LISTED + 1
            return str(_("{count} rows", count=len(counted))) + (
                "" if many else str(_(" ({a})", a=rows_named))
            )
        about = own or counted[0][1].subject(node.elt)
        listed = (
            counted
            if len(counted) <= MOST_ROWS_LISTED + 1
            else sorted(counted, key=lambda each: -abs(each[2]))[:MOST_ROWS_LISTED]
        )
        terms = [f"{at} {self.words.number(about, value)}" for at, _inner, value in listed]
        if rest := len(counted) - len(listed):
            size = sum(each[2] for each in counted) - sum(each[2] for each in listed)
            terms.append(str(_("{count} more, {value}", count=rest, value=self.words.number(about, size))))
        return str(_("{a} ({b})", a=filled(GATHERED[name], a=subject), b=" ＋ ".join(terms)))

    def facts(self, node: ast.expr) -> list[str]:
        """Why a condition is as it is."""
        holds = self.value(node)
        match node:
            case ast.BoolOp():
                deciding = [each for each in node.values if _same(self.value(each), holds)]
                one_is_enough = holds is isinstance(node.op, ast.Or)
                return [
                    fact for each in deciding[: 1 if one_is_enough else None] for fact in self.facts(each)
                ]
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
        if not isinstance(holds, bool):
            return self.say(
                right if self.key_of(right) and not isinstance(self.value(left), Unknown) else left
            )
        if (
            isinstance(right, ast.List)
            or self.value(left) is None
            or (isinstance(self.value(left), str) and not self.key_of(right))
        ):
            return self.say(left)  # what it is says more than what it is not
        if isinstance(self.value(left), str):
            return str(_(", ")).join([self.say(left), self.say(right)])
        return self.measured(left, sign if holds else OPPOSITE[sign], right)

    def measured(self, left: ast.expr, sign: type, right: ast.expr) -> str:
        self.limits = [value for side in (left, right) if _is_number(value := self.value(side))]
        self.limits += [-limit for limit in self.limits]
        try:
            return self.relation(left, sign, right)
        finally:
            self.limits = []

    def _row_facts(self, name: str, rows: ast.GeneratorExp, holds: Any) -> list[str]:
        alike = [(at, inner) for at, inner in self.each_row(rows) if _same(inner.value(rows.elt), holds)]
        if holds is (name == "any") or len(alike) <= MOST_ROWS_FOLLOWED:
            return [
                str(_("[{at}] {a}", at=at, a=str(_(", ")).join(facts)))
                for at, inner in alike[:MOST_ROWS_FOLLOWED]
                if (facts := inner.facts(rows.elt))
            ]
        words = Phrases(self.words, self.key, self.loops).within(rows)
        subject = words.clause(rows.elt)
        for test in rows.generators[0].ifs:
            subject = str(_("{a}, over the rows where {test}", a=subject, test=words.row_filter(test)))
        settled = isinstance(rows.elt, ast.Call) and getattr(rows.elt.func, "id", "") == "settled"
        return (
            []
            if settled
            else [str(_("in no row {a}", a=subject)) if name == "any" else filled(GATHERED[name], a=subject)]
        )


def _same(first: Any, second: Any) -> bool:
    return first is second or (isinstance(first, Unknown) and isinstance(second, Unknown))
