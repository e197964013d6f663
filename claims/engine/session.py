"""The packs run for one decision, and what they say together: open points, queries, notes and readings."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from typing import Any, NamedTuple

from claims.base.errors import InputError, Problem
from claims.base.messages import Bilingual
from claims.engine.library import Library, shipped_texts
from claims.engine.memo import Memo
from claims.engine.model import Input, Rule
from claims.engine.pack import PLACEHOLDER, Pack
from claims.engine.run import Run
from claims.engine.trace import Account, Note, OpenPoint, Query, Title
from claims.engine.unknown import Unknown, causes_of, known
from claims.engine.values import write_value


class _Point(NamedTuple):
    """The field and row of the case that an input or an alert concerns, and what is said of it."""

    field: str
    at: str
    title: Title


def _shown(value: Any) -> str:
    if type(value) is int:
        return f"{value:,}"
    if type(value) is date:
        return f"{value:%Y/%m/%d}"
    return str(write_value(value))


def _title(run: Run, key: str, entry: Input | Rule, row: int | None) -> Title:
    """Returns the entry's title and its detail. A detail that needs an unknown value is left out."""
    title = run.pack.title(key)
    detail = entry.detail
    if detail is None:
        return {"ja": title.ja, "en": title.en}
    values = {}
    for name in PLACEHOLDER.findall(detail.ja + detail.en):
        own = run.pack.key_beside(key, name)
        values[name] = known(run[own][row] if "." in own else run[own])
    if None in values.values():
        return {"ja": title.ja, "en": title.en}

    def filled(text: str) -> str:
        return PLACEHOLDER.sub(lambda match: _shown(values[match[1]]), text)

    return {"ja": title.ja + filled(detail.ja), "en": f"{title.en} {filled(detail.en)}"}


class Session:
    """Runs the packs of one decision in turn, and keeps each run by its pack's name."""

    def __init__(self, library: Library, memo: Memo | None = None) -> None:
        self._library = library
        self._memo = memo
        self.pack_named = library.current_pack
        self.runs: dict[str, Run] = {}
        self._facts: dict[str, Mapping[str, Any]] = {}
        self._scoped: list[tuple[str, Run]] = []
        self._adopted_queries: list[Query] = []

    def branch(self) -> "Session":
        """Returns an empty session under the same rules, for a part of the case such as one flat."""
        return Session(self._library, self._memo)

    def keep(self, branch: "Session", scope: str) -> None:
        """Adds a branch's runs to the trace. `scope` is its part's path in the result."""
        self._scoped += [(scope, run) for run in branch.runs.values()]

    def adopt_queries(self, queries: Iterable[Query]) -> None:
        """Takes a branch's queries, which the caller has pointed to their places in the whole case."""
        self._adopted_queries += queries

    def has(self, name: str, edition: str) -> bool:
        return edition in self._library.texts.get(name, ())

    def has_own_copy(self, name: str) -> bool:
        """Whether the library holds this pack in another text than the one that is shipped."""
        return self._library.texts.get(name) not in (None, shipped_texts()[name])

    def run(self, name: str, facts: Mapping[str, Any], edition: str | None = None) -> Run:
        """Runs a pack and keeps the run. Raises InputError if a rule marked `alert: error` is true."""
        run = self.runs[name] = self.trial(name, facts, edition)
        self._facts[name] = facts
        if run.pack.alerts and run.alerts:
            errors = [
                Problem(Bilingual(point.title["en"], japanese=point.title["ja"]), point.field)
                for _rule, point in self._alerts("error", [run])
            ]
            if errors:
                raise InputError(errors)
        return run

    def trial(self, name: str, facts: Mapping[str, Any], edition: str | None = None) -> Run:
        """Runs a pack without keeping the run, to learn which facts the real one needs."""
        run = Run(self.pack_named(name, edition), facts, self.runs)
        return self._memo.evaluated(run) if self._memo else run.evaluate()

    def _point(self, run: Run, key: str, entry: Input | Rule, row: int | None) -> _Point:
        """Locates an entry in the case. In its `field`, * is the row's `path` and {name} another fact."""
        field = entry.field
        at = ""
        if row is not None:
            facts = self._facts[run.pack.name][key.partition(".")[0]][row]
            field = PLACEHOLDER.sub(lambda match: str(facts.get(match[1], match[1])), field)
            field = field.replace("*", str(facts.get("path", row)))
            at = facts["at"]
        return _Point(field, at, _title(run, key, entry, row))

    def open_points(self, outcomes: Mapping[str, Any]) -> list[OpenPoint]:
        """Lists each missing input that one of these outcomes hangs on."""
        points: list[OpenPoint] = []
        for cause in sorted(causes_of(outcomes.values()), key=self._order):
            name, key, *row = cause.split(":")
            run = self.runs[name]
            point = self._point(run, key, run.pack.spec.inputs[key], int(row[0]) if row else None)
            affects = [
                each
                for each, value in outcomes.items()
                if isinstance(value, Unknown) and cause in value.causes
            ]
            points.append(
                {"field": point.field or key, "at": point.at, "title": point.title, "affects": affects}
            )
        return points

    def _order(self, cause: str) -> tuple[int, int, int]:
        """Sorts a cause, written `pack:input` or `pack:input:row`, by pack, then input, then row."""
        name, key, *row = cause.split(":")
        inputs = list(self.runs[name].pack.spec.inputs)
        return list(self.runs).index(name), inputs.index(key), int(row[0]) if row else 0

    def _alerts(self, level: str, runs: list[Run] | None = None) -> Iterator[tuple[str, _Point]]:
        """Yields each raised alert of this level, with its rule's name as `pack.rule`."""
        for run in runs or self.runs.values():
            for rule, row in run.alerts:
                if rule.spec.alert == level:
                    yield f"{run.pack.name}.{rule.key}", self._point(run, rule.key, rule.spec, row)

    def notes(self) -> list[Note]:
        return [{"rule": rule, "at": point.at, "title": point.title} for rule, point in self._alerts("note")]

    def queries(self) -> list[Query]:
        """Lists the raised queries, one for each code and field. The code is the rule's own name."""
        found: dict[tuple[str, str], Query] = {}
        for rule, point in self._alerts("query"):
            code = rule.rpartition(".")[2]
            query: Query = {"code": code, "field": point.field, "at": point.at, "title": point.title}
            found.setdefault((code, point.field), query)
        for query in self._adopted_queries:
            found.setdefault((query["code"], query["field"]), query)
        return list(found.values())

    def packs(self) -> list[Pack]:
        """Returns each pack that ran, once, in the order of the trace."""
        packs = [run.pack for run in self.runs.values()]
        return list(dict.fromkeys(packs + [run.pack for _scope, run in self._scoped]))

    def account(self) -> Account:
        return account_of([("", run) for run in self.runs.values()] + self._scoped)


def account_of(runs: Iterable[tuple[str, Run]]) -> Account:
    """Returns the traces of these runs, each given with its scope, and the parameters that they relied on."""
    traces = []
    readings = []
    overrides = []
    for scope, run in runs:
        trace = run.trace()
        if scope:
            trace = {**trace, "scope": scope}
        traces.append(trace)
        if run.pack.readings or run.pack.overrides:
            readings += run.relied_on.readings
            overrides += run.relied_on.overrides
    return {
        "trace": traces,
        "readings": list(dict.fromkeys(readings)),
        "overrides": list(dict.fromkeys(overrides)),
    }
