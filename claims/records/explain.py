"""Why a figure is what it is, from the record alone."""

from dataclasses import dataclass, field
from typing import Any

from claims.engine.model import Words
from claims.engine.pack import Pack
from claims.errors import refusal
from claims.messages import _, language
from claims.records.record import Record
from claims.records.replay import by_rule
from claims.validation import unknown_name

# The rule that gives a result key, where the two names differ.
RESULT_RULES = {
    **{key: f"scenarios.{key}" for key in ("pl", "dcy_cm", "h1_m", "rank_by_pl", "rank_by_dcy")},
    "allowable": "structures.verdict",
    "cause_check": "conclusion",
    "total_yen": "total",
    "tax_yen": "tax",
    "deduction_yen": "deduction",
    "age_reduction_yen": "reduction_for_age",
    "payments_yen": "claimants.payment",
    "criteria": "items.state",
    "repairs": "damages.standard",
    "deduction_at": "locations.brings_deduction",
}


@dataclass
class Reason:
    """A rule, parameter or fact. For a list, `value` has an entry for each of `rows`."""

    key: str
    title: Words
    value: Any
    unit: str = ""
    source: str = ""
    rows: list[str] | None = None
    logic: list[str] = field(default_factory=list)
    reading: Words | None = None
    override_reason: str = ""
    terms: dict[str, str] = field(default_factory=dict)
    inputs: list["Reason"] = field(default_factory=list)
    is_rule: bool = False

    def shown(self) -> str:
        if self.rows is None:
            return self.text(self.value)
        return "; ".join(
            f"{row} = {self.text(value)}" for row, value in zip(self.rows, self.value, strict=True)
        )

    def text(self, value: Any) -> str:
        if isinstance(value, dict):
            return str(_("unknown"))
        if value is None:
            return str(_("does not apply"))
        if isinstance(value, bool):
            return str(_("yes") if value else _("no"))
        if value in self.terms and language() == "ja":
            return self.terms[value]
        return f"{value:,}{self.unit}" if isinstance(value, int) else f"{value}{self.unit}"


def cell_text(cell: object) -> str:
    if isinstance(cell, list):
        return " | ".join(cell)
    return (
        "none"
        if cell is None
        else str(cell).lower()
        if isinstance(cell, bool)
        else " ".join(str(cell).split())
    )


class Explainer:
    def __init__(self, record: Record) -> None:
        self.entries = by_rule(record)
        self.rows = {run["pack"]: run["rows"] for run in record.data["trace"]}
        self.library = record._library()
        self.result = record.result

    def resolve(self, name: str) -> tuple[str, str | None]:
        """A result key, rule or `pack.rule`, optionally followed by a row's label or number."""
        name = name.removeprefix("result.")
        head, _dot, row = name.partition(".")
        for wanted, label in ((name, None), (RESULT_RULES.get(head, head), row or None)):
            matches = [key for key in self.entries if wanted in (key, key.partition(".")[2])]
            if matches:
                return matches[-1], label
        raise refusal(
            unknown_name(name, [*RESULT_RULES, *self.entries, *(k.partition(".")[2] for k in self.entries)])
        )

    def result_keys(self) -> list[str]:
        rules = {key.partition(".")[2] for key in self.entries}
        keys = [key for key in self.result if RESULT_RULES.get(key, key) in rules]
        return sorted(keys, key=lambda key: key not in ("status", "grade", "total_yen"))

    def explain(self, name: str, depth: int, row: int | None = None) -> Reason:
        key, label = self.resolve(name)
        pack, _dot, rule = key.partition(".")
        focus = None
        if row is not None:
            rows = rule.partition(".")[0]
            if row >= len(self.rows[pack].get(rows, ())):
                raise refusal(unknown_name(f"{name}.{row}", ()))
            focus = rows, row
        elif label and "." in rule:
            rows = rule.partition(".")[0]
            labels = self.rows[pack][rows]
            label = label if label in labels else label.rpartition(".")[0] or label
            if label not in labels and not (label.isdecimal() and int(label) < len(labels)):
                raise refusal(unknown_name(label, labels))
            focus = rows, labels.index(label) if label in labels else int(label)
        return self._reason(self.library.pack(pack), rule, self.entries[key]["value"], depth, set(), focus)

    def _reason(
        self, pack: Pack, name: str, value: Any, depth: int, seen: set[str], focus: tuple[str, int] | None
    ) -> Reason:
        spec, key = pack.spec, f"{pack.name}.{name}"
        if name in spec.inputs and f"{spec.inputs[name].from_pack}.{name}" in self.entries:
            return self._reason(
                self.library.pack(spec.inputs[name].from_pack), name, value, depth, seen, None
            )
        giver = spec.inputs[name].from_pack if name in spec.inputs else ""
        owner = self.library.pack(giver) if giver in self.rows else pack
        reason = Reason(key, owner.title(name), value, terms=owner.spec.terms)
        rows = name.rpartition(".")[0]
        row = focus[1] if focus and focus[0] == rows else None
        if rows:
            labels = self.rows[pack.name][rows]
            reason.rows, reason.value = (labels, value) if row is None else ([labels[row]], [value[row]])
        if parameter := spec.parameters.get(name):
            reason.unit, reason.source, reason.reading = parameter.unit, parameter.source, parameter.reading
            reason.override_reason = pack.overrides[name].reason if name in pack.overrides else ""
        elif rule := spec.rules.get(name):
            entry = self.entries[key]
            reason.unit, reason.source, reason.is_rule = rule.unit, rule.source, True
            if depth > 0 and key not in seen:
                seen.add(key)
                fired = entry.get("fired")
                reason.logic = self._logic(pack, name, fired if row is None or fired is None else fired[row])
                reason.inputs = [
                    self._reason(pack, each, entry["inputs"][each], depth - 1, seen, focus)
                    for each in pack.steps[name].reads[None]
                    if each in entry["inputs"]
                ]
        return reason

    @staticmethod
    def _logic(pack: Pack, name: str, fired: Any) -> list[str]:
        rule = pack.spec.rules[name]
        lines = [f"when {cell_text(rule.when)}; otherwise {cell_text(rule.otherwise)}"] if rule.when else []
        if rule.table is None:
            return [*lines, f"= {cell_text(rule.value)}"]
        columns = rule.table.columns
        for number in sorted(set(filter(None, fired if isinstance(fired, list) else [fired]))):
            row = rule.table.rows[number - 1]
            tests = [
                f"{column}: {cell_text(cell)}"
                for column, cell in zip(columns, row, strict=False)
                if cell != "any"
            ]
            lines.append(f"#{number} {'; '.join(tests)} → {cell_text(row[len(columns)])}")
        return lines
