"""The audit report: totals, overrides, findings against the cause check, and cases near a threshold."""

from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path
from typing import Any

from claims.documents.blocks import Block, Cell, Document, Fields, Heading, Paragraph, Table, Title
from claims.documents.form import form_named
from claims.documents.japanese import era_date, yen
from claims.documents.results import Strong, workbook_of
from claims.documents.view import query_text
from claims.dwellings.certification import GRADES
from claims.kinds import MODULES
from claims.ledger import events
from claims.ledger.store import Entry, Ledger
from claims.records.digest import METHODS
from claims.records.record import Record
from claims.works.model import ITEM_FINDINGS, Findings
from claims.works.survey import CHANGES

MOST_ROWS_PRINTED = 300
DISCRETIONS = ("partial_correction", "deduction")
LISTS = ("queries", "overrides", "findings", "against_check", "second_payments", "near")
# Decisions before open cases, and the gravest outcome first.
ORDER = ("payable", "not_payable", "certified", "calculated", *reversed(GRADES), *reversed(METHODS.values()))


def _rank(*words: str) -> list[tuple[int, str]]:
    return [(ORDER.index(word) if word in ORDER else len(ORDER), word) for word in words]


def _total(amounts: Iterable[int | None]) -> int | None:
    """None where nothing has an amount: a study or an open case is not 0 yen."""
    known = [amount for amount in amounts if amount is not None]
    return sum(known) if known else None


class AuditReport:
    """Of the current revision of each case."""

    def __init__(self, ledger: Ledger) -> None:
        self.form = form_named("audit")
        self.events, self.head = ledger.head()
        self.made_on = date.fromisoformat(events.now()[:10])
        self.totals: dict[tuple[str, str, str], list[Any]] = {}
        self.rows: dict[str, list[list[Any]]] = {name: [] for name in LISTS}
        self._overrides: dict[tuple[str, str, str], list[Any]] = {}
        for entry in ledger.entries():
            self._add(entry, ledger.record(entry, images=False))
            if entry.status == "payable" and (others := ledger.other_payments(entry.number)):
                self.rows["second_payments"].append(
                    [
                        entry.id,
                        entry.address,
                        "、".join(dict.fromkeys(other.id for other in others)),
                        entry.yen,
                    ]
                )
        self.rows["overrides"] = list(self._overrides.values())

    def _add(self, entry: Entry, record: Record) -> None:
        say, result = self.form.say, record.result
        outcome = (
            entry.outcome
            if entry.kind in ("works_claim", "dwelling_damage") and entry.status != "needs_review"
            else ""
        )
        sums = self.totals.setdefault((entry.kind, entry.status, outcome), [0, 0, None, None])
        approved = entry.state == events.APPROVED
        own = 1, int(approved), entry.yen, entry.yen and approved * entry.yen
        sums[:] = map(_total, zip(sums, own, strict=True))
        for key in record.data["overrides"]:
            override = record._settings().overrides[key]
            identity = key, str(override.value), override.reason
            if identity not in self._overrides:
                name, _dot, parameter = key.partition(".")
                standard = record._library().pack(name).spec.parameters[parameter]
                self._overrides[identity] = [
                    standard.title.ja,
                    str(standard.value),
                    str(override.value),
                    override.reason,
                    0,
                ]
            self._overrides[identity][-1] += 1
        findings = record.data["case"].get("findings", {})
        for item, field in {**ITEM_FINDINGS, **{name: name for name in DISCRETIONS}}.items():
            if finding := findings.get(item):
                self.rows["findings"].append(
                    [
                        entry.id,
                        Findings.model_fields[field].title,
                        say("found" if finding["value"] else "not_found"),
                        finding["reason"],
                    ]
                )
        for damage in record.data["case"].get("damages", ()):
            if found := damage.get("attributed"):
                self.rows["findings"].append(
                    [entry.id, say("attributed", id=damage["id"]), CHANGES[found["value"]], found["reason"]]
                )
            if chosen := damage.get("chosen_repair"):
                self.rows["findings"].append(
                    [entry.id, say("proviso", id=damage["id"]), say("found"), chosen["reason"]]
                )
        if (check := result.get("cause_check")) and check["against_finding"]:
            finding = findings["caused_by_works"]
            self.rows["against_check"].append(
                [
                    entry.id,
                    say(check["conclusion"]),
                    say("found" if finding["value"] else "not_found"),
                    finding["reason"],
                    entry.yen,
                ]
            )
        for query in (*record._queries, *result.get("confirmed", ())):
            answer = (
                say(f"answered_by_{query['by']}", reason=query["reason"])
                if "by" in query
                else say("unanswered")
            )
            if "by" not in query and approved and query["code"] in entry.why:
                answer = say("ticked", name=entry.who)
            self.rows["queries"].append([entry.id, query_text(query), answer])
        for note in result["notes"]:
            if "near_" in note["rule"]:
                self.rows["near"].append([entry.id, note["at"], note["title"]["ja"]])

    def _total_rows(self) -> list[list[Any]]:
        say, rows = self.form.say, []
        for kind in MODULES:
            own = {
                key: sums
                for key, sums in sorted(self.totals.items(), key=lambda item: _rank(*item[0]))
                if key[0] == kind
            }
            rows += [
                [say(kind), say(status), outcome, *sums] for (_kind, status, outcome), sums in own.items()
            ]
            if own:
                rows.append(
                    Strong([say(kind), say("sum"), "", *map(_total, zip(*own.values(), strict=True))])
                )
        return rows

    def _table(self, name: str, rows: list[list[Any]]) -> Iterator[Block]:
        columns = self.form.tables[name]

        def text(value: Any, heading: str) -> str:
            return (
                "―"
                if value is None
                else value
                if isinstance(value, str)
                else yen(value)
                if heading.endswith("額")
                else f"{value:,}"
            )

        yield Heading(self.form.say(name))
        yield Paragraph(self.form.say(f"{name}_lead" if rows else "nothing", count=len(rows)), small=True)
        if rows:
            yield Table(
                columns,
                [
                    [
                        Cell(text(value, column.heading), strong=isinstance(row, Strong))
                        for value, column in zip(row, columns, strict=True)
                    ]
                    for row in rows[:MOST_ROWS_PRINTED]
                ],
            )
        if len(rows) > MOST_ROWS_PRINTED:
            yield Paragraph(self.form.say("more", count=len(rows) - MOST_ROWS_PRINTED), small=True)

    def _outline(self) -> list[tuple[str, str]]:
        say, cases = self.form.say, sum(sums[0] for sums in self.totals.values())
        return [
            (say("made_on"), era_date(self.made_on)),
            (say("size"), say("size_text", cases=cases, events=self.events)),
            (say("head"), f"{self.head[:32]}\n{self.head[32:]}"),
        ]

    def document(self) -> Document:
        blocks: list[Block] = [
            Title(self.form.title),
            Fields(self._outline()),
            Paragraph(self.form.say("scope"), small=True),
        ]
        for name, rows in {"totals": self._total_rows(), **self.rows}.items():
            blocks += self._table(name, rows)
        return Document(self.form.title, blocks, footer=self.form.say("audit_footer", hash=self.head[:16]))

    def workbook(self) -> bytes:
        sheets: list[Any] = [(self.form.say("outline"), [18, 75], [list(row) for row in self._outline()])]
        for name, rows in {"totals": self._total_rows(), **self.rows}.items():
            columns = self.form.tables[name]
            sheets.append(
                (
                    self.form.say(name),
                    [9 * column.width for column in columns],
                    [Strong(column.heading for column in columns), *rows],
                )
            )
        return workbook_of(sheets)

    def pdf(self, fonts: tuple[Path, ...]) -> bytes:
        from claims.documents.pdf import draw

        return draw(self.document(), fonts=fonts)
