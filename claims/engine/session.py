"""The packs run for one decision, and what they say together: open points, notes and readings."""

from collections.abc import Callable, Mapping
from typing import Any

from claims.engine.memo import Memo
from claims.engine.pack import Pack
from claims.engine.run import Run
from claims.engine.unknown import Unknown, causes_of
from claims.errors import InputError, Problem


class Session:
    def __init__(self, pack_named: Callable[[str, str | None], Pack], memo: Memo | None = None) -> None:
        self._memo = memo
        self.pack_named = pack_named
        self.runs: dict[str, Run] = {}
        self._facts: dict[str, Mapping[str, Any]] = {}

    def run(self, name: str, facts: Mapping[str, Any], edition: str | None = None) -> Run:
        run = Run(self.pack_named(name, edition), facts, self.runs)
        run = self.runs[name] = self._memo.evaluated(run) if self._memo else run.evaluate()
        self._facts[name] = facts
        if run.pack.alerts:
            problems = [
                Problem(step.rule.title.message(), self._place(run, step.key, step.rule.field, row)[0])
                for step, row in run.alerts()
                if step.rule.alert == "error"
            ]
            if problems:
                raise InputError(problems)
        return run

    def _place(self, run: Run, key: str, field: str, row: int | None) -> tuple[str, str]:
        """The field in the case, and the row's label. A row's `path` fills the field's star."""
        if row is None:
            return field, ""
        facts = self._facts[run.pack.name][key.partition(".")[0]][row]
        return field.replace("*", str(facts.get("path", row))), facts["at"]

    def open_points(self, outcomes: Mapping[str, Any]) -> list[dict[str, Any]]:
        """Each missing input that one of these outcomes hangs on."""
        points = []
        for cause in sorted(causes_of(outcomes.values()), key=self._order):
            name, key, *row = cause.split(":")
            run = self.runs[name]
            field, at = self._place(run, key, run.pack.spec.inputs[key].field, int(row[0]) if row else None)
            affects = [
                each
                for each, value in outcomes.items()
                if isinstance(value, Unknown) and cause in value.causes
            ]
            points.append(
                {
                    "field": field or key,
                    "at": at,
                    "title": vars(run.pack.title(key)).copy(),
                    "affects": affects,
                }
            )
        return points

    def _order(self, cause: str) -> tuple[int, int, int]:
        name, key, *row = cause.split(":")
        return list(self.runs).index(name), list(self.runs[name].pack.spec.inputs).index(key), int(*row)

    def notes(self) -> list[dict[str, Any]]:
        return [
            {
                "rule": f"{name}.{step.key}",
                "at": "" if row is None else run.labels[step.rows][row],
                "title": {"ja": step.rule.title.ja, "en": step.rule.title.en},
            }
            for name, run in self.runs.items()
            for step, row in run.alerts()
        ]

    def account(self) -> dict[str, Any]:
        """The trace, with the readings and the overridden parameters that the fired rules read."""
        traces = [run.trace() for run in self.runs.values()]
        readings, overrides = [], []
        for run, trace in zip(self.runs.values(), traces, strict=True):
            pack = run.pack
            if pack.readings or pack.overrides:
                read = set().union(*[entry["inputs"] for entry in trace["rules"]])
                readings += [f"{pack.name}.{name}" for name in sorted(pack.readings & read)]
                overrides += [f"{pack.name}.{name}" for name in sorted(read.intersection(pack.overrides))]
        return {"trace": traces, "readings": readings, "overrides": overrides}
