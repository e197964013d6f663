"""The packs run for one decision, and what they say together: open points, queries, notes and readings."""

from collections.abc import Callable, Iterator, Mapping
from copy import copy
from datetime import date
from typing import Any

from claims.base.errors import InputError, Problem, refusal
from claims.base.messages import Bilingual, _
from claims.engine.library import Library
from claims.engine.memo import Memo
from claims.engine.model import Input, Rule
from claims.engine.pack import PLACEHOLDER, Pack
from claims.engine.run import Run
from claims.engine.unknown import Unknown, causes_of, known
from claims.engine.values import write_value
from claims.version import MEASURING


def _shown(value: Any) -> str:
    return (
        f"{value:,}"
        if type(value) is int
        else f"{value:%Y/%m/%d}"
        if type(value) is date
        else str(write_value(value))
    )


def _title(run: Run, key: str, entry: Input | Rule, row: int | None) -> dict[str, str]:
    """With its detail, unless that needs a value which is not at hand."""
    title = vars(run.pack.title(key)).copy()
    if entry.detail is None:
        return title
    values = {}
    for name in PLACEHOLDER.findall(entry.detail.ja + entry.detail.en):
        own = run.pack.key_beside(key, name)
        values[name] = known(run[own][row] if "." in own else run[own])
    if None in values.values():
        return title
    return {
        lang: title[lang] + gap + PLACEHOLDER.sub(lambda match: _shown(values[match[1]]), text)
        for lang, gap, text in (("ja", "", entry.detail.ja), ("en", " ", entry.detail.en))
    }


class Session:
    def __init__(self, library: Library, memo: Memo | None = None) -> None:
        self._memo, self._texts = memo, library.texts
        self.pack_named = library.pack
        self.runs: dict[str, Run] = {}
        # For an input that is some rule's value, where only the case says which rule. Explanations follow it.
        self.origins: dict[tuple[str, str], tuple[str, str]] = {}
        self._facts: dict[str, Mapping[str, Any]] = {}
        self._adopted: set[str] = set()
        self._adopted_queries: list[dict[str, Any]] = []

    def branch(self) -> "Session":
        """An empty session under the same rules, for a part of a case that is decided many times."""
        other = copy(self)
        other.runs, other.origins, other._facts = {}, {}, {}  # noqa: SLF001
        other._adopted, other._adopted_queries = set(), []  # noqa: SLF001
        return other

    def adopt(self, branch: "Session", placed: Callable[[Any], Any]) -> None:
        """Takes its queries, and its run of each pack not yet run here, so that the record holds the pack."""
        self._adopted_queries += map(placed, branch.queries())
        self._adopted |= branch.runs.keys() - self.runs.keys()
        for name, run in branch.runs.items():
            self.runs.setdefault(name, run)

    def has(self, name: str, edition: str) -> bool:
        return edition in self._texts.get(name, ())

    def run(self, name: str, facts: Mapping[str, Any], edition: str | None = None) -> Run:
        run = self.runs[name] = self.trial(name, facts, edition)
        self._facts[name] = facts
        if run.pack.alerts and run.alerts and (errors := list(self._alerts("error", [run]))):
            raise InputError(
                Problem(Bilingual(each["title"]["en"], japanese=each["title"]["ja"]), each["field"])
                for _key, each in errors
            )
        return run

    def current_pack(self, name: str, edition: str | None = None) -> Pack:
        """An office's copy of a pack from release 0.1 reads facts that are no longer measured."""
        if (pack := self.pack_named(name, edition)).spec.measuring != MEASURING:
            cause = _("is a copy from an earlier release; make the same edits in a copy of today's pack")
            raise refusal(cause, file=f"{name}.yaml")
        return pack

    def run_current(self, name: str, facts: Mapping[str, Any], edition: str | None = None) -> Run:
        self.current_pack(name, edition)
        return self.run(name, facts, edition)

    def trial(self, name: str, facts: Mapping[str, Any], edition: str | None = None) -> Run:
        """A run that leaves no trace, to learn which facts the real one needs."""
        run = Run(self.pack_named(name, edition), facts, self.runs)
        return self._memo.evaluated(run) if self._memo else run.evaluate()

    def _point(self, run: Run, key: str, entry: Input | Rule, row: int | None) -> dict[str, Any]:
        """In `field`, a star stands for the row's `path`, and {name} for another of its facts."""
        field, at = entry.field, ""
        if row is not None:
            facts = self._facts[run.pack.name][key.partition(".")[0]][row]
            field = PLACEHOLDER.sub(lambda match: str(facts.get(match[1], match[1])), field)
            field, at = field.replace("*", str(facts.get("path", row))), facts["at"]
        return {"field": field, "at": at, "title": _title(run, key, entry, row)}

    def open_points(self, outcomes: Mapping[str, Any]) -> list[Any]:
        """Each missing input that one of these outcomes hangs on."""
        points = []
        for cause in sorted(causes_of(outcomes.values()), key=self._order):
            name, key, *row = cause.split(":")
            run = self.runs[name]
            point = self._point(run, key, run.pack.spec.inputs[key], int(row[0]) if row else None)
            affects = [
                each
                for each, value in outcomes.items()
                if isinstance(value, Unknown) and cause in value.causes
            ]
            points.append({**point, "field": point["field"] or key, "affects": affects})
        return points

    def _order(self, cause: str) -> tuple[int, int, int]:
        name, key, *row = cause.split(":")
        return list(self.runs).index(name), list(self.runs[name].pack.spec.inputs).index(key), int(*row)

    def _alerts(self, level: str, runs: list[Run] | None = None) -> Iterator[tuple[str, dict[str, Any]]]:
        for run in runs or self.runs.values():
            for step, row in () if run.pack.name in self._adopted else run.alerts:
                if step.rule.alert == level:
                    yield f"{run.pack.name}.{step.key}", self._point(run, step.key, step.rule, row)

    def notes(self) -> list[Any]:
        return [
            {"rule": rule, "at": each["at"], "title": each["title"]} for rule, each in self._alerts("note")
        ]

    def queries(self) -> list[dict[str, Any]]:
        """One for each code and field. The code is the rule's own name."""
        found: dict[tuple[str, str], dict[str, Any]] = {}
        for rule, each in self._alerts("query"):
            code = rule.rpartition(".")[2]
            found.setdefault((code, each["field"]), {"code": code, **each})
        for each in self._adopted_queries:
            found.setdefault((each["code"], each["field"]), each)
        return list(found.values())

    def account(self) -> dict[str, Any]:
        """The trace, with the readings and the overridden parameters that the fired rules read."""
        traces = [run.trace() for run in self.runs.values()]
        readings, overrides = [], []
        for run in self.runs.values():
            if run.pack.readings or run.pack.overrides:
                readings += run.relied_on[0]
                overrides += run.relied_on[1]
        return {"trace": traces, "readings": readings, "overrides": overrides}
