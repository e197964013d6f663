"""Why a rule's value is what it is: a sentence, and the rules behind it that decided."""

import ast
import re
import unicodedata
from collections import deque
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from claims.base.messages import _
from claims.engine.compiled_rule import SKIPPED
from claims.engine.explaining.deciding_branch import Grounds, Place, Reading, label_of
from claims.engine.explaining.rulebook import expressions
from claims.engine.explaining.vocabulary import Vocabulary, worded
from claims.engine.model import Parameter, Rule, Source, Table
from claims.engine.pack import PLACEHOLDER, Pack
from claims.engine.run import Run
from claims.engine.table import WILDCARD
from claims.engine.unknown import Unknown

SCREEN_LINES, SCREEN_COLUMNS, INDENT = 29, 120, 2
Address = tuple[str, str, int | None]  # pack, rule and row


@dataclass
class Reason:
    address: Address
    title: str
    sentence: str
    source: str
    expressions: list[str]
    readings: list[Parameter] = field(default_factory=list)
    overrides: list[str] = field(default_factory=list)
    behind: list[Address] = field(default_factory=list)  # the rules that decided it
    passes_on: bool = False  # it only hands a value on
    children: list["Reason"] = field(default_factory=list)  # those of them that are shown

    @property
    def key(self) -> str:
        return ".".join(str(part) for part in self.address if part is not None)

    @property
    def line(self) -> str:
        cited = [self.source, *([str(_("a reading"))] if self.readings else [])]
        return str(
            _("{sentence} [{source}]", sentence=self.sentence, source=str(_(", ")).join(cited))
        ) + "".join(self.overrides)

    def lines(self, *, with_expressions: bool = False, depth: int = 0) -> Iterator[str]:
        indent = " " * INDENT * depth
        yield indent + self.line
        if with_expressions:
            notes = [
                str(_("reading: {text}", text=worded(each.reading))) for each in self.readings if each.reading
            ]
            yield from (f"{indent}  | {each}" for each in (self.key, *self.expressions, *notes))
        for child in self.children:
            yield from child.lines(with_expressions=with_expressions, depth=depth + 1)


def screen_lines(text: str) -> int:
    width = sum(2 if unicodedata.east_asian_width(each) in "WFA" else 1 for each in text)
    return width // SCREEN_COLUMNS + 1


def _equal(first: Any, second: Any) -> bool:
    return first is second or (Unknown not in (type(first), type(second)) and first == second)


class Reasons:
    def __init__(
        self,
        runs: Mapping[str, Run],
        latest: Callable[[Pack], Pack | None],
        origins: Mapping[tuple[str, str], tuple[str, str]],
    ) -> None:
        self.runs, self.origins = runs, origins
        packs = {name: run.pack for name, run in runs.items()}
        self.words = {name: Vocabulary(pack, packs, latest) for name, pack in packs.items()}

    def tree(self, roots: list[Address], depth: int | None = None) -> list[Reason]:
        """The nearest steps first, as far as `depth`, or else as far as one screen holds."""
        top = [self.reason(each) for each in roots]
        room = SCREEN_LINES - sum(screen_lines(each.line) for each in top)
        seen, waiting = set(roots), deque((each, 1) for each in top)
        while waiting:
            parent, level = waiting.popleft()
            if depth is not None and level > depth:
                break
            children = [each for each in self._steps_behind(parent) if each.address not in seen]
            needed = sum(screen_lines(" " * INDENT * level + each.line) for each in children)
            if depth is not None or needed <= room:
                room, parent.children = room - needed, children
                seen.update(each.address for each in children)
                waiting += [(each, level + 1) for each in children]
        return top

    def _steps_behind(self, parent: Reason) -> list[Reason]:
        found: dict[Address, Reason] = {}
        for each in map(self.reason, parent.behind):
            found |= {step.address: step for step in (self._steps_behind(each) if each.passes_on else [each])}
        if not found:
            parent.behind = []
        return list(found.values())

    def reason(self, address: Address) -> Reason:
        name, key, row = address
        run, words = self.runs[name], self.words[name]
        rule, grounds = run.pack.spec.rules[key], Grounds(words, key, row, Reading(run, ""))
        value = run[key] if row is None else run[key][row]
        fired = run.fired.get(key) if row is None or key not in run.fired else run.fired[key][row]
        at = "" if row is None else grounds.label(key.partition(".")[0], row)
        title = str(_("{title} [{at}]", title=words.title(key), at=at)) if at else words.title(key)
        if isinstance(value, Unknown):
            sentence = str(
                _("{title} is open. It needs: {missing}.", title=title, missing=self._missing(value))
            )
        else:
            conditions, formula = self._grounds(grounds, rule, fired, value)
            grounds.limits = [
                each for each in run.pack.parameters.values() if not isinstance(each, str | list | date)
            ]
            said = {"at": at, "value": grounds.shown(key, row), "because": formula or conditions}
            sentence = self._own_sentence(grounds, rule, said) or _plain(
                title, said["value"], conditions, formula
            )
        reason = Reason(address, title, sentence, rule.source, list(expressions(rule, fired)))
        own = set(grounds.reading.cited)
        copied = len(own) == 1 and sentence.count("＝") == 1 and min(own)[0] not in run.pack.parameters
        reason.passes_on = (rule.passing or copied) and not isinstance(value, Unknown)
        for each in run.pack.rules[key].reads[fired]:
            if each in run.pack.readings:
                reason.readings.append(run.pack.spec.parameters[each])
            if override := run.pack.overrides.get(each):
                reason.overrides.append(
                    str(
                        _(
                            " The office set {title}: {reason}",
                            title=words.title(each),
                            reason=override.reason,
                        )
                    )
                )
        reason.passes_on &= not reason.overrides
        cited = [
            place
            for place in dict.fromkeys(grounds.reading.cited)
            if rule.follow is None or place[0].rpartition(".")[2] in rule.follow
        ]
        reason.behind = list(filter(None, (self._origin(name, place) for place in cited)))
        return reason

    def _missing(self, value: Unknown) -> str:
        names = []
        for cause in sorted(value.causes):
            name, key, *row = cause.split(":")
            title = self.words[name].title(key)
            at = (
                label_of(self.words[name], self.runs[name], key.partition(".")[0], int(row[0])) if row else ""
            )
            names.append(str(_("{title} [{at}]", title=title, at=at)) if at else title)
        return str(_(", ")).join(list(dict.fromkeys(names))[:6])

    def _grounds(self, grounds: Grounds, rule: Rule, fired: int | None, value: Any) -> tuple[str, str]:
        """The conditions that chose the outcome, and the formula that gave it."""
        tests: list[Callable[[], list[str]]] = []
        source: Source = rule.value
        if fired == SKIPPED:
            source, tests = rule.otherwise, [lambda: _facts(grounds, rule.when)]
        elif table := rule.table:
            if not fired:  # every row that the unknowns leave gives the same
                return "", ""
            outcome = table.rows[fired - 1][len(table.columns)]
            assert not isinstance(outcome, list)
            source, tests = outcome, [lambda: list(_row_facts(grounds, table, fired))]
        own, node = grounds.of(source)
        while isinstance(node, ast.IfExp) and isinstance(holds := own.value(node.test), bool):
            tests.append(lambda test=node.test: own.facts(test))  # type: ignore[misc]
            node = node.body if holds else node.orelse
        is_literal = not own.key_of(node) and isinstance(node, ast.Constant | ast.Name)
        if isinstance(value, bool) and not is_literal:
            return str(_(", ")).join(own.facts(node)), ""
        formula = "" if is_literal else own.say(node, grounds.key)
        # A formula speaks for itself, unless all that it does is to pick a parameter.
        if formula and own.key_of(node) not in grounds.run.pack.parameters:
            return "", formula
        facts = [fact for test in tests for fact in test()] or (
            _facts(grounds, rule.when) if rule.when else []
        )
        return str(_(", ")).join(dict.fromkeys(facts)), formula

    @staticmethod
    def _own_sentence(grounds: Grounds, rule: Rule, said: dict[str, str]) -> str:
        def shown(name: str) -> str:
            if name in said:
                return said[name]
            key = grounds.run.pack.key_beside(grounds.key, name)
            grounds.reading.cited.append(place := (key, grounds.row if "." in key else None))
            return grounds.shown(*place)

        for sentence in rule.says:
            own, test = grounds.of(sentence.when or True)
            if own.value(test) is True:
                return PLACEHOLDER.sub(lambda match: shown(match[1]), worded(sentence))
        return ""

    def _origin(self, name: str, place: Place) -> Address | None:
        """The rule that gave a value. An input may have been handed on from an earlier pack."""
        (key, row), run = place, self.runs[name]
        if key in run.pack.rules:
            return name, key, row
        if key in run.pack.parameters:
            return None
        if origin := self.origins.get((name, key)):
            return *origin, None
        rows, _dot, own = key.rpartition(".")
        for other in reversed(list(self.runs)[: list(self.runs).index(name)]):
            earlier = self.runs[other]
            if row is None and key in earlier.pack.rules and _equal(earlier[key], run[key]):
                return other, key, None
            for each, labels in earlier.labels.items() if row is not None else ():
                if f"{each}.{own}" in earlier.pack.rules and (at := run.labels[rows][row or 0]) in labels:
                    index = labels.index(at)
                    if _equal(earlier[f"{each}.{own}"][index], run[key][row]):
                        return other, f"{each}.{own}", index
        return None


def _plain(title: str, value: str, conditions: str, formula: str) -> str:
    if formula and not conditions:
        says_it = (formula.endswith(value) or formula.startswith(value)) and not re.search(
            " [＋−×÷] ", formula
        )
        return f"{title} ＝ {formula}" + ("" if says_it else f" ＝ {value}")
    if conditions:
        return str(_("{title}: {value}, as {because}.", title=title, value=value, because=conditions))
    return str(_("{title}: {value}.", title=title, value=value))


def _facts(grounds: Grounds, source: Source) -> list[str]:
    own, node = grounds.of(source)
    return own.facts(node)


def _row_facts(grounds: Grounds, table: Table, fired: int) -> Iterator[str]:
    cells = table.rows[fired - 1][: len(table.columns)]
    for index, (column, cell) in enumerate(zip(table.columns, cells, strict=True)):
        own, node = grounds.of(column)
        # Before a test that holds, one that fails only keeps the rows apart.
        if cell == WILDCARD or (cell is False and True in cells[index:] and not own.key_of(node)):
            continue
        if isinstance(cell, bool) or isinstance(own.value(node), bool):
            yield from own.facts(node)
        elif isinstance(own.value(node), str):
            yield own.say(node)
        else:
            yield from _facts(
                grounds, " and ".join(f"({column}) {part}" for part in str(cell).split(" and "))
            )
