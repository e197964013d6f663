"""A pack set out to be held against the printed text, and its expressions as they are written."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from claims.base.messages import _
from claims.engine.explaining.phrases import Phrases, filled, parsed
from claims.engine.explaining.vocabulary import Vocabulary
from claims.engine.model import Rule, Source
from claims.engine.table import WILDCARD

_LIMITS = {
    ast.GtE: _("{a} or more"),
    ast.Gt: _("over {a}"),
    ast.LtE: _("{a} or less"),
    ast.Lt: _("under {a}"),
    ast.Eq: _("{a}"),
}


def as_written(cell: object) -> str:
    """Returns an expression or a table's cell on one line, as the pack's YAML spells it."""
    if isinstance(cell, list):
        return " | ".join(map(as_written, cell))
    return str(cell).lower() if cell is None or isinstance(cell, bool) else " ".join(str(cell).split())


def expressions(rule: Rule, fired: int | None = None) -> Iterator[str]:
    """Yields a rule's expressions as they are written. With `fired`, a table shows only that row."""
    if rule.when:
        yield f"when {as_written(rule.when)}; otherwise {as_written(rule.otherwise)}"
    if rule.table is None:
        yield f"= {as_written(rule.value)}"
        return
    width = len(rule.table.columns)
    yield " ; ".join(map(as_written, rule.table.columns))
    for number, row in enumerate(rule.table.rows, 1):
        if fired in (None, number):
            yield f"#{number} {' ; '.join(map(as_written, row[:width]))} → {as_written(row[width])}"


@dataclass(frozen=True)
class RuleInWords:
    """One rule as the rulebook prints it. It has either a `formula` or a `table`."""

    name: str
    title: str
    source: str
    scope: str  # where it applies, if not everywhere
    formula: str
    table: list[list[str]]  # headings first
    expressions: list[str]


def _cell(phrases: Phrases, column: str, cell: Any) -> str:
    """Puts one condition of a table in words."""
    about = phrases.key_of(parsed(column)[1])
    if cell == WILDCARD:
        return "―"
    if isinstance(cell, list):
        return str(_(", ")).join(_cell(phrases, column, each) for each in cell)
    if isinstance(cell, bool) or cell[0] not in "<>=":
        return phrases.words.value(about, cell)
    limits = []
    for part in cell.split(" and "):
        test: Any = parsed(f"x {part}")[1]
        limit = test.comparators[0]
        parameters = phrases.words.pack.parameters
        key = phrases.key_of(limit)
        text = phrases.words.value(key, parameters[key]) if key else phrases.say(limit, about)
        limits.append(filled(_LIMITS[type(test.ops[0])], a=text))
    return " ".join(limits)


def rule_in_words(words: Vocabulary, key: str) -> RuleInWords:
    """Puts the rule `key` in words, whole and apart from any case."""
    rule = words.pack.spec.rules[key]
    phrases = Phrases(words, key)

    def said(source: Source | list[str]) -> str:
        assert not isinstance(source, list)
        return phrases.say(parsed(source)[1], key)

    scope = ""
    if rule.when:
        scope = str(
            _("Where {test}; otherwise {otherwise}.", test=said(rule.when), otherwise=said(rule.otherwise))
        )
    table = []
    if rule.table:
        columns = rule.table.columns
        table.append([*map(said, columns), words.title(key)])
        for row in rule.table.rows:
            conditions = [_cell(phrases, column, cell) for column, cell in zip(columns, row, strict=False)]
            table.append([*conditions, said(row[len(columns)])])
    formula = "" if rule.table else said(rule.value)
    return RuleInWords(key, words.title(key), rule.source, scope, formula, table, list(expressions(rule)))
