"""The audit report: totals, overrides, findings against the cause check, and cases near a threshold."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from typing import Any, NamedTuple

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
from claims.reports.results import Sheet, Strong, table_sheet, workbook_of
from claims.reports.signed_head import vouching
from claims.reports.totals import Totals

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


class _Category(NamedTuple):
    """What the cases in one row of the totals have in common."""

    kind: str
    status: str
    outcome: str


class _OverrideUse(NamedTuple):
    """One parameter, changed to one value for one reason."""

    parameter: str
    value: str
    reason: str


def _in_order(categories: list[_Category], outcomes: Sequence[str]) -> list[_Category]:
    """Sorts by status, then the gravest outcome first. An outcome that the kind does not list comes last."""

    def rank(category: _Category) -> tuple[int, int]:
        gravity = outcomes.index(category.outcome) if category.outcome in outcomes else len(outcomes)
        return list(STATUSES).index(category.status), gravity

    return sorted(categories, key=rank)


def _cell_text(value: Any, heading: str) -> str:
    """Returns a value as it is printed. A number under a heading that ends in 額 is yen."""
    if value is None:
        return "―"
    if isinstance(value, str):
        return value
    return yen(value) if heading.endswith("額") else f"{value:,}"


class AuditReport:
    """The audit report on the current revision of each case. `rows` has each of its lists by name."""

    def __init__(self, ledger: Ledger, progress: Callable[[int], None] | None = None) -> None:
        require_whole_chain(ledger)
        self.form = form_named("audit")
        self.events, self.head = ledger.head()
        self.made_on = date.fromisoformat(events.now()[:10])
        self.totals: dict[_Category, Totals] = {}
        self.rows: dict[str, list[list[Any]]] = {name: [] for name in LISTS}
        self._override_rows: dict[_OverrideUse, list[str]] = {}
        self._override_counts: Counter[_OverrideUse] = Counter()
        self._edited: dict[Pack, list[str]] = {}  # the ids of the cases that each decided
        self._books = PriceBooks()
        ledger.index.rebuild()  # the duplicates that it reports must not rest on a file that anyone can edit
        for count, entry in enumerate(ledger.entries()):
            if progress:
                progress(count)
            record = ledger.record(entry, images=False)
            if ledger.progress(entry, record).is_withdrawn:
                entry = entry._replace(outcome=self.form.say("withdrawn"), yen=None)
            self._add_to_totals(entry, record)
            self._books.add(record)
            self._add_changed_rules(entry, record)
            self._add_discretion(entry, record)
            self._add_queries(entry, record)
            self._add_duplicates(ledger, entry, record)
        self.rows["overrides"] = [
            [*row, self._override_counts[use]] for use, row in self._override_rows.items()
        ]
        self.rows["edited"] = [
            [pack.spec.title.ja, edit.title.text("ja"), edit.change.text("ja"), some_of(ids), len(ids)]
            for pack, ids in self._edited.items()
            for edit in edits(pack)
        ]
        self.rows["price_books"] = self._books.rows()
        self.rows["price_changes"] = list(self._books.changes())

    def _add_to_totals(self, entry: Entry, record: Record) -> None:
        has_outcome = bool(outcomes_of(record.of_kind)) and entry.status != NEEDS_REVIEW
        category = _Category(entry.kind, entry.status, entry.outcome if has_outcome else "")
        own = Totals.of(1, entry.yen, is_approved=entry.state == events.APPROVED)
        if entry.yen is not None and own.approved_yen is None:
            own = own._replace(approved_yen=0)  # this report prints 0 yen, not a dash, until one is approved
        self.totals[category] = self.totals.get(category, Totals()).plus(own)

    def _add_changed_rules(self, entry: Entry, record: Record) -> None:
        """Notes the packs that no release had, and the parameters that the office overrode."""
        if not all(is_released(each["sha256"]) for each in record.body["packs"]):
            for pack in record.edited_packs():
                self._edited.setdefault(compiled(pack.text), []).append(entry.id)
        for key in record.body["overrides"]:
            override = record.settings().overrides[key]
            use = _OverrideUse(key, str(override.value), override.reason)
            if use not in self._override_rows:
                pack_name, _dot, parameter = key.partition(".")
                standard = record.library().pack(pack_name).spec.parameters[parameter]
                self._override_rows[use] = [standard.title.ja, str(standard.value), use.value, use.reason]
            self._override_counts[use] += 1

    def _add_discretion(self, entry: Entry, record: Record) -> None:
        """Notes an officer's findings, and the figures that lie near a threshold."""
        kind = record.of_kind
        if isinstance(kind, Awards):
            for name, row in kind.audited(record.case, record.result):
                self.rows[name].append([entry.id, *row])
        for note in record.result["notes"]:
            if "near_" in note["rule"]:
                self.rows["near"].append([entry.id, note["at"], note["title"]["ja"]])

    def _add_queries(self, entry: Entry, record: Record) -> None:
        """Notes each query, with how it was answered. An approval's reason lists the codes it ticked."""
        say = self.form.say
        for query in record.queries:
            if entry.state == events.APPROVED and query["code"] in entry.why:
                answer = say("ticked", name=entry.who)
            else:
                answer = say("unanswered")
            self.rows["queries"].append([entry.id, query_text(query), answer])
        for confirmed in record.result.get("confirmed", ()):
            answer = say(f"answered_by_{confirmed['by']}", reason=confirmed["reason"])
            self.rows["queries"].append([entry.id, query_text(confirmed), answer])

    def _add_duplicates(self, ledger: Ledger, entry: Entry, record: Record) -> None:
        kind = record.of_kind
        if isinstance(kind, HasDuplicates) and (others := ledger.duplicates(entry, record)):
            ids = "、".join(dict.fromkeys(other.id for other in others))
            self.rows[kind.duplicate_list].append([entry.id, entry.address, ids, entry.yen])

    def _total_rows(self) -> list[list[Any]]:
        """Returns a row for each status and outcome of each kind, and a sum for each kind."""
        say = self.form.say
        rows: list[list[Any]] = []
        for kind in every_kind():
            own = _in_order([each for each in self.totals if each.kind == kind.name], outcomes_of(kind))
            if not own:
                continue
            title = form_named(kind.name).listed_as
            rows += [[title, say(each.status), each.outcome, *self.totals[each]] for each in own]
            rows.append(Strong([title, say("sum"), "", *Totals.sum(self.totals[each] for each in own)]))
        return rows

    def _tables(self) -> dict[str, list[list[Any]]]:
        return {"totals": self._total_rows(), **self.rows}

    def _table(self, name: str, rows: list[list[Any]]) -> Iterator[Block]:
        """Yields one list under its heading. Only the workbook has all the rows of a long one."""
        columns = self.form.tables[name]

        def cells(row: list[Any]) -> list[Cell]:
            return [
                Cell(_cell_text(value, column.heading), strong=isinstance(row, Strong))
                for value, column in zip(row, columns, strict=True)
            ]

        yield Heading(self.form.say(name))
        yield Paragraph(self.form.say(f"{name}_lead" if rows else "nothing", count=len(rows)), small=True)
        if rows:
            yield Table(columns, [cells(row) for row in rows[:MOST_ROWS_PRINTED]])
        if len(rows) > MOST_ROWS_PRINTED:
            yield Paragraph(self.form.say("more", count=len(rows) - MOST_ROWS_PRINTED), small=True)

    def _outline(self) -> list[tuple[str, str]]:
        say = self.form.say
        cases = sum(each.cases for each in self.totals.values())
        return [
            (say("made_on"), era_date(self.made_on)),
            (say("size"), say("size_text", cases=cases, events=self.events)),
            (say("head"), f"{self.head[:32]}\n{self.head[32:]}"),
        ]

    def document(self) -> Document:
        """Returns the report as blocks, ready for printing."""
        blocks: list[Block] = [
            Title(self.form.title),
            Fields(self._outline()),
            Paragraph(self.form.say("scope"), small=True),
        ]
        for name, rows in self._tables().items():
            blocks += self._table(name, rows)
        return Document(
            self.form.title,
            blocks,
            footer=self.form.say("audit_footer", hash=self.head[:16]),
            bookmarked=True,
        )

    def workbook(self) -> bytes:
        """Returns the report as a workbook, with a worksheet for each list."""
        sheets = [Sheet(self.form.say("outline"), [18, 75], [list(row) for row in self._outline()])]
        sheets += [table_sheet(self.form, name, rows) for name, rows in self._tables().items()]
        return workbook_of(sheets)

    def pdf(self, office: Office) -> bytes:
        """Prints the report. It states the head, so once signed it vouches for the ledger up to there."""
        return vouching(self.document(), self.head, office)
