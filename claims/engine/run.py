"""Evaluates a pack on facts, and writes the trace."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

from claims.base.errors import refusal
from claims.base.exact import LARGEST_INTEGER
from claims.base.messages import _
from claims.engine.compiled_rule import CompiledRule
from claims.engine.pack import Pack
from claims.engine.trace import PackTrace, RuleTrace
from claims.engine.values import AS_THEY_ARE, write_value

# What Python measured, by the names of a pack's inputs.
Facts = dict[str, Any]


class ReliedOn(NamedTuple):
    """The parameters, as `pack.name`, that a run read and that are our readings or an office's overrides."""

    readings: list[str]
    overrides: list[str]


class Run:
    """One pack applied to one set of facts. After `evaluate`, `run[key]` is the value of any rule.

    Facts are values by name, None where unknown. A list is rows of such facts, each labelled `at`.

    An input marked `from` takes the value of the same name in that earlier run.
    """

    def __init__(
        self, pack: Pack, facts: Mapping[str, Any], earlier: Mapping[str, "Run"] | None = None
    ) -> None:
        self.pack = pack
        self.values: dict[str, Any] = {}
        self.fired: dict[str, Any] = {}
        self.labels: dict[str, list[str]] = {}
        self._trace: PackTrace | None = None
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

    def evaluate(self, rules: list[CompiledRule] | None = None) -> "Run":
        """Works out every rule of the pack, or only `rules`, and returns this run."""
        pack = self.pack
        try:
            (pack.program if rules is None else pack.program_for(rules))(self.values, self.fired, self.labels)
        except (ArithmeticError, TypeError, ValueError, KeyError) as error:
            failed = next(rule for rule in rules or pack.rules.values() if not self._is_done(rule))
            cause = _("the rule cannot be evaluated: {detail}", detail=error)
            raise refusal(cause, f"{pack.name}.{failed.key}") from None
        return self

    def _is_done(self, rule: CompiledRule) -> bool:
        if rule.key not in self.values:
            return False
        return not rule.rows or len(self[rule.key]) == len(self.labels[rule.rows])

    def trace(self) -> PackTrace:
        """Returns every rule with its citation, inputs and outcome, as a record stores them."""
        if self._trace is not None:
            return self._trace
        written = self._written_values()
        entries: list[RuleTrace] = []
        for key, rule in self.pack.rules.items():
            inputs: dict[str, Any] = {}
            entry: RuleTrace = {"rule": key, "source": rule.source, "inputs": inputs, "value": written[key]}
            if rule.plain:
                names = rule.reads[None]
            else:
                fired = entry["fired"] = self.fired[key]
                names = rule.reads_for(frozenset(fired)) if rule.rows else rule.reads[fired]
            for name in names:
                inputs[name] = written[name]
            entries.append(entry)
        self._trace = {"pack": self.pack.name, "rows": self.labels, "rules": entries}
        return self._trace

    def _written_values(self) -> dict[str, Any]:
        """Returns every value and parameter as JSON. Most need no change, and are spared the call."""
        written = self.values.copy()
        for key, value in self.values.items():
            kind = type(value)
            if kind in AS_THEY_ARE or (kind is int and -LARGEST_INTEGER < value < LARGEST_INTEGER):
                continue
            written[key] = write_value(value)
        written.update(self.pack.written_parameters)
        return written

    @cached_property
    def alerts(self) -> list[tuple[CompiledRule, int | None]]:
        """The alert rules that are true, each with its row, or with None if it is not over a list."""
        raised: list[tuple[CompiledRule, int | None]] = []
        for rule in self.pack.alerts:
            value = self.values[rule.key]
            if rule.rows:
                raised += [(rule, row) for row, each in enumerate(value) if each is True]
            elif value is True:
                raised.append((rule, None))
        return raised

    @cached_property
    def relied_on(self) -> ReliedOn:
        """The readings, and the overridden parameters, that this run's rules read."""
        pack = self.pack
        entries = self.trace()["rules"]
        # A query's limits play no part in a case that does not raise it.
        idle = pack.queries.keys() - {rule.key for rule, _row in self.alerts} if pack.queries else ()
        deciding = set().union(*[each["inputs"] for each in entries if each["rule"] not in idle])
        read = set().union(*[each["inputs"] for each in entries]) if pack.overrides else set()
        return ReliedOn(
            readings=[f"{pack.name}.{name}" for name in sorted(pack.readings & deciding)],
            overrides=[f"{pack.name}.{name}" for name in sorted(read.intersection(pack.overrides))],
        )
