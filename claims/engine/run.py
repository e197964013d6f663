"""Evaluates a pack on facts, and writes the trace."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from claims.base.errors import refusal
from claims.base.exact import LARGEST_INTEGER
from claims.base.messages import _
from claims.engine.pack import Pack
from claims.engine.step import Step
from claims.engine.values import AS_THEY_ARE, write_value

# What Python measured, by the names of a pack's inputs.
Facts = dict[str, Any]


class Run:
    """Facts are values by name, None where unknown. A list is rows of such facts, each labelled `at`.

    An input marked `from` takes the value of the same name in that earlier run.
    """

    def __init__(
        self, pack: Pack, facts: Mapping[str, Any], earlier: Mapping[str, "Run"] | None = None
    ) -> None:
        self.pack = pack
        self.values: dict[str, Any] = {}
        self.fired: dict[str, Any] = {}
        self.labels: dict[str, list[str]] = {}
        self._trace: dict[str, Any] | None = None
        values = self.values
        for key, unknown, origin in pack.single_inputs:
            if (value := facts.get(key)) is not None:
                values[key] = value
            elif origin and earlier and origin in earlier and key not in facts:
                values[key] = earlier[origin].values[key]
            else:
                values[key] = unknown
        for name, fields in pack.lists.items():
            rows = facts.get(name, ())
            self.labels[name] = [row["at"] for row in rows]
            for key, field in fields:
                values[key] = [
                    pack.unknown(key, index) if (value := row.get(field)) is None else value
                    for index, row in enumerate(rows)
                ]

    def __getitem__(self, key: str) -> Any:
        try:
            return self.values[key]
        except KeyError:
            if key in self.pack.parameters:
                return self.pack.parameters[key]
            raise refusal(_("the pack must define {key}", key=key), file=self.pack.name) from None

    def evaluate(self, steps: list[Step] | None = None) -> "Run":
        pack = self.pack
        try:
            (pack.program if steps is None else pack.program_for(steps))(self.values, self.fired, self.labels)
        except (ArithmeticError, TypeError, ValueError, KeyError) as error:
            failed = next(step for step in steps or pack.steps.values() if not self._is_done(step))
            cause = _("the rule cannot be evaluated: {detail}", detail=error)
            raise refusal(cause, f"{pack.name}.{failed.key}") from None
        return self

    def _is_done(self, step: Step) -> bool:
        return step.key in self.values and (
            not step.rows or len(self[step.key]) == len(self.labels[step.rows])
        )

    def trace(self) -> dict[str, Any]:
        """Every rule with its citation, inputs and outcome. A rule over a list has a value for each row."""
        if self._trace is not None:
            return self._trace
        written = {
            key: value
            if (kind := type(value)) in AS_THEY_ARE
            or (kind is int and -LARGEST_INTEGER < value < LARGEST_INTEGER)
            else write_value(value)
            for key, value in self.values.items()
        }
        written.update(self.pack.written_parameters)
        rules = []
        for key, step in self.pack.steps.items():
            fired: Any = self.fired.get(key)
            names = step.reads_for(frozenset(fired)) if step.rows and not step.plain else step.reads[fired]
            inputs = {}
            for name in names:
                inputs[name] = written[name]
            entry = {"rule": key, "source": step.source, "inputs": inputs, "value": written[key]}
            if not step.plain:
                entry["fired"] = fired
            rules.append(entry)
        self._trace = {"pack": self.pack.name, "rows": self.labels, "rules": rules}
        return self._trace

    @cached_property
    def alerts(self) -> list[tuple[Step, int | None]]:
        raised: list[tuple[Step, int | None]] = []
        for step in self.pack.alerts:
            value = self.values[step.key]
            if step.rows:
                raised += [(step, row) for row, each in enumerate(value) if each is True]
            elif value is True:
                raised.append((step, None))
        return raised

    @cached_property
    def relied_on(self) -> tuple[list[str], list[str]]:
        """The readings, and the overridden parameters, that its rules read."""
        pack, rules = self.pack, self.trace()["rules"]
        # A query's limits play no part in a case that does not raise it.
        idle = pack.queries.keys() - {step.key for step, _row in self.alerts} if pack.queries else ()
        deciding = set().union(*[each["inputs"] for each in rules if each["rule"] not in idle])
        read = set().union(*[each["inputs"] for each in rules]) if pack.overrides else set()
        readings, overrides = pack.readings & deciding, read.intersection(pack.overrides)
        return [f"{pack.name}.{name}" for name in sorted(readings)], [
            f"{pack.name}.{name}" for name in sorted(overrides)
        ]
