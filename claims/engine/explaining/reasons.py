"""Why a rule's value is what it is: a sentence, and the rules behind it that decided."""

import ast
import re
import unicodedata
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import partial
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

SCREEN_LINES = 29
SCREEN_COLUMNS = 120
INDENT = 2
MOST_MISSING_NAMED = 6
Address = tuple[str, str, int | None]  # pack, rule and row


@dataclass
class Reason:
    """One step of an explanation: a sentence about one rule's value, with its source and what lies behind."""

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
        """The sentence with its source, and any overrides by the office."""
        cited = [self.source]
        if self.readings:
            cited.append(str(_("a reading")))
        line = str(_("{sentence} [{source}]", sentence=self.sentence, source=str(_(", ")).join(cited)))
        return line + "".join(self.overrides)

    def lines(self, *, with_expressions: bool = False, depth: int = 0) -> Iterator[str]:
        """Yields this step and its children as indented text."""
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
    """Returns how many lines of a terminal the text fills."""
    width = sum(2 if unicodedata.east_asian_width(each) in "WFA" else 1 for each in text)
    return width // SCREEN_COLUMNS + 1


def _equal(first: Any, second: Any) -> bool:
    return first is second or (Unknown not in (type(first), type(second)) and first == second)


class Reasons:
    """Explains the runs of one decision.

    `origins` names, for a pack and input, the pack and rule that gave its value, where only the case says
    so.
    """

    def __init__(
        self,
        runs: Mapping[str, Run],
        latest: Callable[[Pack], Pack | None],
        origins: Mapping[tuple[str, str], tuple[str, str]],
    ) -> None:
        self.runs = runs
        self.origins = origins
        packs = {name: run.pack for name, run in runs.items()}
        self.words = {name: Vocabulary(pack, packs, latest) for name, pack in packs.items()}

    def tree(self, roots: list[Address], depth: int | None = None) -> list[Reason]:
        """Explains each root, nearest steps first, as far as `depth`, or else as far as one screen holds."""
        top = [self.reason(each) for each in roots]
        room = SCREEN_LINES - sum(screen_lines(each.line) for each in top)
        seen = set(roots)
        waiting = deque((each, 1) for each in top)
        while waiting:
            parent, level = waiting.popleft()
            if depth is not None and level > depth:
                break
            children = [each for each in self._steps_behind(parent) if each.address not in seen]
            needed = sum(screen_lines(" " * INDENT * level + each.line) for each in children)
            if depth is not None or needed <= room:
                room -= needed
                parent.children = children
                seen.update(each.address for each in children)
                waiting += [(each, level + 1) for each in children]
        return top

    def _steps_behind(self, parent: Reason) -> list[Reason]:
        """Explains the rules that decided `parent`, passing through those that only hand a value on."""
        found: dict[Address, Reason] = {}
        for each in map(self.reason, parent.behind):
            steps = self._steps_behind(each) if each.passes_on else [each]
            found |= {step.address: step for step in steps}
        if not found:
            parent.behind = []
        return list(found.values())

    def reason(self, address: Address) -> Reason:
        """Explains one value of one rule, without its children."""
        name, key, row = address
        run = self.runs[name]
        words = self.words[name]
        rule = run.pack.spec.rules[key]
        grounds = Grounds(words, key, row, Reading(run, ""))
        value = run[key] if row is None else run[key][row]
        fired = run.fired.get(key) if row is None or key not in run.fired else run.fired[key][row]
        at = "" if row is None else grounds.label(key.partition(".")[0], row)
        title = _title_at(words.title(key), at)
        if isinstance(value, Unknown):
            missing = self._missing(value)
            sentence = str(_("{title} is open. It needs: {missing}.", title=title, missing=missing))
        else:
            conditions, formula = self._grounds(grounds, rule, fired, value)
            grounds.limits = [
                each for each in run.pack.parameters.values() if not isinstance(each, str | list | date)
            ]
            shown = grounds.shown(key, row)
            said = {"at": at, "value": shown, "because": formula or conditions}
            sentence = self._own_sentence(grounds, rule, said) or _plain(title, shown, conditions, formula)
        reason = Reason(address, title, sentence, rule.source, list(expressions(rule, fired)))
        read = run.pack.rules[key].reads[fired]
        reason.readings = [run.pack.spec.parameters[each] for each in read if each in run.pack.readings]
        reason.overrides = list(_overrides(words, read))
        cited = list(dict.fromkeys(grounds.reading.cited))
        if not isinstance(value, Unknown) and not reason.overrides:
            reason.passes_on = rule.passing or _only_copies(run.pack, sentence, cited)
        reason.behind = self._behind(name, rule, cited)
        return reason

    def _behind(self, name: str, rule: Rule, cited: list[Place]) -> list[Address]:
        """Lists the rules that gave the cited values, of those that the rule says to follow."""
        behind = []
        for key, row in cited:
            is_followed = rule.follow is None or key.rpartition(".")[2] in rule.follow
            if is_followed and (origin := self._origin(name, key, row)):
                behind.append(origin)
        return behind

    def _missing(self, value: Unknown) -> str:
        """Names the first few missing inputs that keep a value unknown."""
        names = []
        for cause in sorted(value.causes):
            name, key, *row = cause.split(":")
            words = self.words[name]
            at = label_of(words, self.runs[name], key.partition(".")[0], int(row[0])) if row else ""
            names.append(_title_at(words.title(key), at))
        return str(_(", ")).join(list(dict.fromkeys(names))[:MOST_MISSING_NAMED])

    def _grounds(self, grounds: Grounds, rule: Rule, fired: int | None, value: Any) -> tuple[str, str]:
        """Returns, in words, the conditions that chose the outcome and the formula that gave it."""
        # A test is put in words only if it is shown, since that also cites its names.
        tests: list[Callable[[], Iterable[str]]] = []
        source: Source = rule.value
        if fired == SKIPPED:
            source = rule.otherwise
            tests.append(partial(_facts, grounds, rule.when))
        elif table := rule.table:
            if not fired:  # every row that the unknowns leave gives the same
                return "", ""
            outcome = table.rows[fired - 1][len(table.columns)]
            assert not isinstance(outcome, list)
            source = outcome
            tests.append(partial(_row_facts, grounds, table, fired))
        own, node = grounds.of(source)
        while isinstance(node, ast.IfExp) and isinstance(holds := own.value(node.test), bool):
            tests.append(partial(own.facts, node.test))
            node = node.body if holds else node.orelse
        is_literal = not own.key_of(node) and isinstance(node, ast.Constant | ast.Name)
        if isinstance(value, bool) and not is_literal:
            return str(_(", ")).join(own.facts(node)), ""
        formula = "" if is_literal else own.say(node, grounds.key)
        # A formula speaks for itself, unless all that it does is to pick a parameter.
        if formula and own.key_of(node) not in grounds.run.pack.parameters:
            return "", formula
        facts = [fact for test in tests for fact in test()]
        if not facts and rule.when:
            facts = _facts(grounds, rule.when)
        return str(_(", ")).join(dict.fromkeys(facts)), formula

    @staticmethod
    def _own_sentence(grounds: Grounds, rule: Rule, said: dict[str, str]) -> str:
        """Fills in the first of the rule's own sentences whose `when` holds, or returns "" if none does."""

        def shown(name: str) -> str:
            if name in said:
                return said[name]
            key = grounds.run.pack.key_beside(grounds.key, name)
            row = grounds.row if "." in key else None
            grounds.reading.cited.append((key, row))
            return grounds.shown(key, row)

        for sentence in rule.says:
            own, test = grounds.of(sentence.when or True)
            if own.value(test) is True:
                return PLACEHOLDER.sub(lambda match: shown(match[1]), worded(sentence))
        return ""

    def _origin(self, name: str, key: str, row: int | None) -> Address | None:
        """Finds the rule that gave a value. An input may have been handed on from an earlier pack."""
        run = self.runs[name]
        if key in run.pack.rules:
            return name, key, row
        if key in run.pack.parameters:
            return None
        if origin := self.origins.get((name, key)):
            return *origin, None
        names = list(self.runs)
        for other in reversed(names[: names.index(name)]):
            earlier = self.runs[other]
            if row is None:
                if key in earlier.pack.rules and _equal(earlier[key], run[key]):
                    return other, key, None
            elif place := _same_cell(earlier, run, key, row):
                return other, *place
        return None


def _same_cell(earlier: Run, run: Run, key: str, row: int) -> Place | None:
    """Finds a rule of `earlier` with this field's name and value, in a row with the same label."""
    rows, _dot, field_name = key.rpartition(".")
    at = run.labels[rows][row]
    for other_rows, labels in earlier.labels.items():
        other_key = f"{other_rows}.{field_name}"
        if other_key in earlier.pack.rules and at in labels:
            index = labels.index(at)
            if _equal(earlier[other_key][index], run[key][row]):
                return other_key, index
    return None


def _title_at(title: str, at: str) -> str:
    return str(_("{title} [{at}]", title=title, at=at)) if at else title


def _only_copies(pack: Pack, sentence: str, cited: list[Place]) -> bool:
    """Tells whether a sentence says no more than that its rule equals one other input or rule."""
    if len(cited) != 1 or sentence.count("＝") != 1:
        return False
    key, _row = cited[0]
    return key not in pack.parameters


def _overrides(words: Vocabulary, names: list[str]) -> Iterator[str]:
    """Yields a sentence for each of these names that the office has overridden."""
    for name in names:
        if override := words.pack.overrides.get(name):
            yield str(_(" The office set {title}: {reason}", title=words.title(name), reason=override.reason))


def _plain(title: str, value: str, conditions: str, formula: str) -> str:
    """Returns the sentence for a rule that has none of its own."""
    if formula and not conditions:
        shows_value = formula.endswith(value) or formula.startswith(value)
        if shows_value and not re.search(" [＋−×÷] ", formula):
            return f"{title} ＝ {formula}"
        return f"{title} ＝ {formula} ＝ {value}"
    if conditions:
        return str(_("{title}: {value}, as {because}.", title=title, value=value, because=conditions))
    return str(_("{title}: {value}.", title=title, value=value))


def _facts(grounds: Grounds, source: Source) -> list[str]:
    own, node = grounds.of(source)
    return own.facts(node)


def _row_facts(grounds: Grounds, table: Table, fired: int) -> Iterator[str]:
    """Yields the facts that made a table's row fire."""
    cells = table.rows[fired - 1][: len(table.columns)]
    for index, (column, cell) in enumerate(zip(table.columns, cells, strict=True)):
        own, node = grounds.of(column)
        # Before a test that holds, one that fails only keeps the rows apart.
        only_separates = cell is False and True in cells[index:] and not own.key_of(node)
        if cell == WILDCARD or only_separates:
            continue
        if isinstance(cell, bool) or isinstance(own.value(node), bool):
            yield from own.facts(node)
        elif isinstance(own.value(node), str):
            yield own.say(node)
        else:
            limits = [f"({column}) {part}" for part in str(cell).split(" and ")]
            yield from _facts(grounds, " and ".join(limits))
