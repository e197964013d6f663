"""Why a figure is what it is, from the record alone."""

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.validation import unknown_name
from claims.engine.explaining.deciding_branch import label_of
from claims.engine.explaining.reasons import Address, Reason, Reasons
from claims.engine.explaining.vocabulary import Vocabulary
from claims.engine.library import Library, latest
from claims.engine.pack import Pack
from claims.kinds.abilities import Awards
from claims.records.deciding import measured
from claims.records.record import Record
from claims.records.replay import replay, stored_case, stored_office

MOST_ROWS = 12  # of a list that is asked about as a whole


def vocabulary(pack: Pack, library: Library) -> Vocabulary:
    givers = {each.from_pack for each in pack.spec.inputs.values()} & library.texts.keys()
    same_edition = {
        name: pack.spec.edition if pack.spec.edition in library.texts[name] else max(library.texts[name])
        for name in givers
    }
    return Vocabulary(
        pack, {name: library.pack(name, edition) for name, edition in same_edition.items()}, latest
    )


class Explainer:
    def __init__(self, record: Record) -> None:
        if replay(record):
            raise refusal(_("does not replay the same, so it cannot be explained; run claims replay"))
        session = measured(stored_case(record), stored_office(record), measuring=record.measuring)[1]
        self.runs, self.reasons = session.runs, Reasons(session.runs, latest, session.origins)
        self.rules = [(name, key) for name, run in self.runs.items() for key in run.pack.rules]
        self.figures = {
            key for run in self.runs.values() for key, rule in run.pack.rules.items() if not rule.spec.alert
        }
        self.result, self.result_rules = record.result, record.of_kind.result_rules
        self.amount = record.of_kind.amount if isinstance(record.of_kind, Awards) else ""

    def result_keys(self) -> list[str]:
        keys = [key for key in self.result if self.result_rules.get(key, key) in self.figures]
        return sorted(keys, key=lambda key: key not in ("status", self.amount))

    def _addresses(self, name: str) -> list[Address]:
        """A result key, rule or `pack.rule`, optionally followed by a row's label or number."""
        name = name.removeprefix("result.")
        (head, _dot, rest), (stem, _dot, last) = name.partition("."), name.rpartition(".")
        for wanted, label in ((name, ""), (self.result_rules.get(head, head), rest), (stem, last)):
            if found := [(pack, key) for pack, key in self.rules if wanted in (key, f"{pack}.{key}")]:
                pack, key = found[-1]
                return [
                    (pack, key, row) for row in self._rows(pack, key, label, by_number=wanted == stem != head)
                ]
        if head in self.result:
            raise refusal(_("{name} is not decided by a rule; the PDF shows how it was found", name=head))
        known = [*self.result_rules, *(each for pack, key in self.rules for each in (key, f"{pack}.{key}"))]
        raise refusal(unknown_name(name, known))

    def _rows(self, pack: str, key: str, label: str, *, by_number: bool) -> list[int | None]:
        if "." not in key:
            return [None]
        labels = self.runs[pack].labels[key.partition(".")[0]]
        if not label:
            values = self.runs[pack][key]
            rows = (
                [row for row, value in enumerate(values) if value is True] if len(labels) > MOST_ROWS else []
            )
            return [*(rows or range(len(labels)))][:MOST_ROWS]
        label = label if label in labels else label.rpartition(".")[0] or label
        is_number = label.isdecimal() and len(label) < 9 and int(label) < len(labels)
        if label in labels and not (by_number and is_number):
            return [labels.index(label)]
        if not is_number:
            raise refusal(unknown_name(label, labels))
        return [int(label)]

    def explain(self, name: str, depth: int | None = None) -> list[Reason]:
        return self.reasons.tree(self._addresses(name), depth)

    def figure(self, name: str) -> str:
        """Its title and value, in one line."""
        addresses = self._addresses(name)
        pack, key = next(
            (pack, key) for pack, key in reversed(self.rules) if key == self.result_rules.get(name, name)
        )
        words, run = self.reasons.words[pack], self.runs[pack]
        values = [
            words.value(key, run[key])
            if row is None
            else f"{label_of(words, run, key.partition('.')[0], row)} {words.value(key, run[key][row])}"
            for _pack, _key, row in addresses
        ]
        return f"{words.title(key)}: {str(_(', ')).join(values)}"
