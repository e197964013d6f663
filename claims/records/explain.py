"""Why a figure is what it is, from the record's trace alone."""

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.validation import unknown_name
from claims.engine.explaining.deciding_branch import label_of
from claims.engine.explaining.reasons import Address, Reason, Reasons
from claims.engine.explaining.vocabulary import Vocabulary
from claims.engine.library import Library, latest
from claims.engine.pack import Pack
from claims.engine.run import Run
from claims.kinds import DWELLING_DAMAGE
from claims.kinds.abilities import Awards
from claims.kinds.dwelling_damage.packs import CERTIFICATE, deciding_pack
from claims.records.record import Record
from claims.records.replay import replay
from claims.records.retracing import retrace

MOST_ROWS = 12  # of a list that is asked about as a whole


def vocabulary(pack: Pack, library: Library) -> Vocabulary:
    """Returns the words for a pack's values, with those of the packs that hand it inputs."""
    givers = {}
    for name in {each.from_pack for each in pack.spec.inputs.values()} & library.texts.keys():
        editions = library.texts[name]
        givers[name] = library.pack(
            name, pack.spec.edition if pack.spec.edition in editions else max(editions)
        )
    return Vocabulary(pack, givers, latest)


def rules_behind(record: Record) -> dict[str, str]:
    """Returns the rule that gives each result key, where the record's ties name one."""
    found: dict[str, str] = {}
    for tie in sorted(record.way_of_measuring.ties, key=lambda tie: not tie.only_explains):
        key = tie.key.removesuffix(".*")
        if tie.rules and key in record.result:
            found.setdefault(key, tie.rules[0].partition(".")[2])
    return found


def _origins(record: Record) -> dict[tuple[str, str], tuple[str, str]]:
    """Returns, for each input that only the case ties to a rule, the pack and rule that gave it."""
    if record.kind != DWELLING_DAMAGE:
        return {}
    pack = deciding_pack(record.result.get("sheet", "ground"), record.case["survey"]["stage"])
    return {(CERTIFICATE, "sheet_grade"): (pack, "grade")}


class Explainer:
    """Explains one record. Making one refuses a record that does not replay the same."""

    def __init__(self, record: Record) -> None:
        if replay(record).differences:
            raise refusal(_("does not replay the same, so it cannot be explained; run claims replay"))
        self._record = record
        self._result_rules = rules_behind(record)
        runs: dict[str, dict[str, Run]] = {"": {}}
        for scope, run in retrace(record.body, record.library()):
            runs.setdefault(scope, {})[run.pack.name] = run
        self._parts = {scope: Reasons(own, latest, {}) for scope, own in runs.items() if scope}
        self.reasons = Reasons(runs[""], latest, _origins(record))

    def result_keys(self) -> list[str]:
        """Returns the result's keys that a rule decides, the status and the amount first."""
        runs = self.reasons.runs.values()
        figures = {key for run in runs for key, rule in run.pack.rules.items() if not rule.spec.alert}
        keys = [key for key in self._record.result if self._result_rules.get(key, key) in figures]
        kind = self._record.of_kind
        first = ("status", kind.amount) if isinstance(kind, Awards) else ("status",)
        return sorted(keys, key=lambda key: key not in first)

    def explain(self, name: str, depth: int | None = None) -> list[Reason]:
        """Returns the reasons for a result key, a rule or a `pack.rule`.

        A row's label or number may follow, and the path of a part, such as `other_households.0`, may lead.
        """
        name = name.removeprefix("result.")
        for scope in sorted(self._parts, key=len, reverse=True):
            if name.startswith(f"{scope}."):
                part = self._parts[scope]
                return part.tree(self._addresses(part, name.removeprefix(f"{scope}.")), depth)
        return self.reasons.tree(self._addresses(self.reasons, name), depth)

    def figure(self, name: str) -> str:
        """Returns a result key's title and value, in one line."""
        pack, key = _rules_named(self.reasons, self._result_rules.get(name, name))[-1]
        words = self.reasons.words[pack]
        run = self.reasons.runs[pack]
        values = []
        for _pack, _key, row in self._addresses(self.reasons, name):
            if row is None:
                values.append(words.value(key, run[key]))
            else:
                label = label_of(words, run, key.partition(".")[0], row)
                values.append(f"{label} {words.value(key, run[key][row])}")
        return f"{words.title(key)}: {str(_(', ')).join(values)}"

    def _addresses(self, reasons: Reasons, name: str) -> list[Address]:
        head, _dot, rest = name.partition(".")
        stem, _dot, last = name.rpartition(".")
        for wanted, label in ((name, ""), (self._result_rules.get(head, head), rest), (stem, last)):
            if found := _rules_named(reasons, wanted):
                pack, key = found[-1]
                rows = _rows(reasons.runs[pack], key, label, by_number=wanted == stem != head)
                return [(pack, key, row) for row in rows]
        if head in self._record.result:
            raise refusal(_("{name} is not decided by a rule; the PDF shows how it was found", name=head))
        known = list(self._result_rules)
        for pack, run in reasons.runs.items():
            known += [each for key in run.pack.rules for each in (key, f"{pack}.{key}")]
        raise refusal(unknown_name(name, known))


def _rules_named(reasons: Reasons, name: str) -> list[tuple[str, str]]:
    """Returns each pack and rule that is called `name`, with or without its pack, in running order."""
    every_rule = ((pack, key) for pack, run in reasons.runs.items() for key in run.pack.rules)
    return [(pack, key) for pack, key in every_rule if name in (key, f"{pack}.{key}")]


def _rows(run: Run, key: str, label: str, *, by_number: bool) -> list[int | None]:
    """Returns the row that a label or a number names. Without either, it returns the rows worth showing."""
    if "." not in key:
        return [None]
    labels = run.labels[key.partition(".")[0]]
    if not label:
        true_rows = [row for row, value in enumerate(run[key]) if value is True]
        rows = true_rows if true_rows and len(labels) > MOST_ROWS else range(len(labels))
        return list(rows[:MOST_ROWS])
    if label not in labels:  # a field of the result may follow it
        label = label.rpartition(".")[0] or label
    is_number = label.isdecimal() and len(label) < 9 and int(label) < len(labels)
    if label in labels and not (by_number and is_number):
        return [labels.index(label)]
    if not is_number:
        raise refusal(unknown_name(label, labels))
    return [int(label)]
