"""The audit report: totals, overrides, findings against the cause check, and cases near a threshold."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from typing import Any

from claims.base.exact import total
from claims.documents.blocks import Block, Cell, Document, Fields, Heading, Paragraph, Table, Title
from claims.documents.form import form_named
from claims.documents.japanese import era_date, yen
from claims.engine.library import compiled
from claims.engine.pack import Pack
from claims.engine.released import edits, is_released
from claims.intake.office import Office
from claims.kinds import every_kind
from claims.kinds.abilities import Awards, HasDuplicates, outcomes_of
from claims.kinds.statuses import NEEDS_REVIEW, STATUSES
from claims.kinds.view import query_text
from claims.ledger import events
from claims.ledger.store import Entry, Ledger
from claims.ledger.verifying import require_whole_chain
from claims.records.record import Record
from claims.reports.price_books import PriceBooks, some_of
from claims.reports.results import Strong, workbook_of
from claims.reports.signed_head import vouching

MOST_ROWS_PRINTED = 300
LISTS = (
    "edited",
    "queries",
    "overrides",
    "price_books",
    "price_changes",
    "findings",
    "against_check",
    "second_payments",
    "second_certificates",
    "second_surveys",
    "near",
)


def _rank(status: str, outcome: str, outcomes: Sequence[str]) -> tuple[int, int]:
    return list(STATUSES).index(status), [*outcomes, outcome].index(outcome)


class AuditReport:
    """Of the current revision of each case."""

    def __init__(self, ledger: Ledger, progress: Callable[[int], None] | None = None) -> None:
        require_whole_chain(ledger)
        self.form = form_named("audit")
        self.events, self.head = ledger.head()
        self.made_on = date.fromisoformat(events.now()[:10])
        self.totals: dict[tuple[str, str, str], list[Any]] = {}
        self.rows: dict[str, list[list[Any]]] = {name: [] for name in LISTS}
        self._overrides: dict[tuple[str, str, str], list[Any]] = {}
        self._edited: dict[Pack, list[str]] = {}
        self._books = PriceBooks()
        ledger.index.rebuild()  # the duplicates that it reports must not rest on a file that anyone can edit
        for count, entry in enumerate(ledger.entries()):
            if progress:
                progress(count)
            record = ledger.record(entry, images=False)
            if ledger.progress(entry, record).is_withdrawn:
                entry = entry._replace(outcome=self.form.say("withdrawn"), yen=None)
            self._add(entry, record)
            kind = record.of_kind
            if isinstance(kind, HasDuplicates) and (others := ledger.duplicates(entry, record)):
                ids = "、".join(dict.fromkeys(other.id for other in others))
                self.rows[kind.duplicate_list].append([entry.id, entry.address, ids, entry.yen])
        self.rows["overrides"] = list(self._overrides.values())
        self.rows["edited"] = [
            [pack.spec.title.ja, edit.title.text("ja"), edit.change.text("ja"), some_of(ids), len(ids)]
            for pack, ids in self._edited.items()
            for edit in edits(pack)
        ]
        self.rows["price_books"], self.rows["price_changes"] = self._books.rows(), list(self._books.changes())

    def _add(self, entry: Entry, record: Record) -> None:
        say, result = self.form.say, record.result
        outcome = entry.outcome if outcomes_of(record.of_kind) and entry.status != NEEDS_REVIEW else ""
        sums = self.totals.setdefault((entry.kind, entry.status, outcome), [0, 0, None, None])
        approved = entry.state == events.APPROVED
        own = 1, int(approved), entry.yen, entry.yen and approved * entry.yen
        sums[:] = map(total, zip(sums, own, strict=True))
        self._books.add(record)
        if not all(is_released(each["sha256"]) for each in record.data["packs"]):
            for pack in record.edited_packs():
                self._edited.setdefault(compiled(pack.text), []).append(entry.id)
        for key in record.data["overrides"]:
            override = record.settings().overrides[key]
            identity = key, str(override.value), override.reason
            if identity not in self._overrides:
                name, _dot, parameter = key.partition(".")
                standard = record.library().pack(name).spec.parameters[parameter]
                self._overrides[identity] = [
                    standard.title.ja,
                    str(standard.value),
                    str(override.value),
                    override.reason,
                    0,
                ]
            self._overrides[identity][-1] += 1
        if isinstance(record.of_kind, Awards):
            for name, row in record.of_kind.audited(record.case, result):
                self.rows[name].append([entry.id, *row])
        for query in (*record.queries, *result.get("confirmed", ())):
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
        for kind in every_kind():
            title, own = form_named(kind.name).listed_as, [key for key in self.totals if key[0] == kind.name]
            own.sort(key=lambda key: _rank(key[1], key[2], outcomes_of(kind)))
            rows += [[title, say(key[1]), key[2], *self.totals[key]] for key in own]
            if own:
                sums = map(total, zip(*(self.totals[key] for key in own), strict=True))
                rows.append(Strong([title, say("sum"), "", *sums]))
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
        return Document(
            self.form.title,
            blocks,
            footer=self.form.say("audit_footer", hash=self.head[:16]),
            bookmarked=True,
        )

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

    def pdf(self, office: Office) -> bytes:
        """It states the head, so once signed it vouches for the ledger up to here."""
        return vouching(self.document(), self.head, office)
