"""Lays out a register as a document and as a workbook."""

from collections.abc import Iterator, Sequence
from dataclasses import astuple
from datetime import date
from pathlib import Path
from typing import Any

from claims.documents.blocks import Block, Cell, Document, Fields, Heading, PageBreak, Paragraph, Table, Title
from claims.documents.form import form_named
from claims.documents.japanese import era_date, fiscal_year
from claims.kinds.project_map import settlement_chart, street_map
from claims.kinds.workflow import AGREED, BORNE, EXPLAINED, PAID, WITHDRAWN, Street
from claims.ledger.events import APPROVED
from claims.reports.register import STAGES, Register
from claims.reports.results import Sheet, Strong, table_sheet, workbook_of

# The map's groups, each with its colour and its stages.
GROUPS = {
    "group_outside": ("#ffffff", "outside_zone"),
    "group_before": ("#e6e6e6", "zone_open to_survey survey_in_review"),
    "group_surveyed": ("#cfe0f1", "surveyed declined"),
    "group_waiting": ("#fbe9a6", "awaiting_reply"),
    "group_claimed": ("#f2b38c", "needs_review returned decided approved explained agreed part_paid"),
    "group_paid": ("#9fd3ab", "paid"),
    "group_closed": ("#b9c0c9", "no_damage lapsed not_payable withdrawn"),
}
SHEETS = ("houses", "people", "years", "stages", "unanswered", "borne", "outliers")


def _day(written: str | None) -> date | None:
    return date.fromisoformat(written) if written else None


def _text(value: Any) -> str:
    if isinstance(value, date):
        return era_date(value)
    if value is None:
        return "―"
    return f"{value:,}" if isinstance(value, int | float) else str(value)


class RegisterPages:
    """A register's tables and figures. `data` has the plain values of each of its lines."""

    def __init__(self, register: Register) -> None:
        self.register = register
        self.form = form_named("register")
        self.say = self.form.say
        self.data = [line.data(register.today) for line in register.lines]

    def _marked(self, text: str, state: str) -> str:
        """Adds a mark to the text of a record that is not yet approved."""
        return text if state == APPROVED else text + self.say("unapproved")

    def _houses(self) -> Iterator[list[Any]]:
        for each in self.data:
            surveys = [self._marked(self.say(one["status"]), one["state"]) for one in each["surveys"]]
            yield [
                each["house"],
                each["address"],
                "、".join(each["names"]),
                each["distance_m"],
                "、".join(surveys) or None,
                STAGES[each["stage"]].text("ja"),
                "、".join(claim["id"] for claim in each["claims"]) or None,
                _day(each["deadline"]),
                each["approved_yen"],
                each["paid_yen"] or None,
                each["borne_yen"] or None,
            ]
        sums = [
            sum(each["approved_yen"] or 0 for each in self.data),
            sum(each["paid_yen"] for each in self.data),
            sum(each["borne_yen"] for each in self.data),
        ]
        yield Strong([self.say("total"), self.say("house_count", count=len(self.data)), *[""] * 6, *sums])

    def _people(self) -> Iterator[list[Any]]:
        for line in self.register.lines:
            for claim in line.claims:
                for party in claim.progress.parties:
                    steps = [
                        claim.progress.done(kind, party) for kind in (EXPLAINED, AGREED, PAID, WITHDRAWN)
                    ]
                    has_withdrawn = claim.progress.done(WITHDRAWN, party) is not None
                    amount = None if claim.owed is None or has_withdrawn else party.yen
                    yield [
                        line.house.number or None,
                        claim.entry.id,
                        party.name,
                        amount,
                        *(_day(each.on if each else None) for each in steps),
                    ]

    def _years(self) -> Iterator[list[Any]]:
        years = {year: astuple(totals) for year, totals in self.register.years().items()}
        yield from ([fiscal_year(year), *values] for year, values in years.items())
        if years:
            yield Strong([self.say("total"), *map(sum, zip(*years.values(), strict=True))])

    def _stages(self) -> Iterator[list[Any]]:
        return ([STAGES[stage].text("ja"), count] for stage, count in self.register.stages().items())

    def _unanswered(self) -> Iterator[list[Any]]:
        for each in self.data:
            waiting = {"unanswered": each["unanswered"], "awaiting_consent": each["awaiting_consent"]}
            for what, names in waiting.items():
                if names:
                    yield [each["house"], each["address"], "、".join(names), self.say(f"what_{what}")]

    def _borne(self) -> Iterator[list[Any]]:
        for claim in self.register.claims():
            if claim.stage != WITHDRAWN:
                for step in claim.progress.of_type(BORNE):
                    yield [claim.entry.id, step.name, _day(step.on), step.yen, step.note]

    def _outliers(self) -> Iterator[list[Any]]:
        """Yields the houses whose measured settlement lies outside the predicted range."""
        for house in (line.evidence for line in self.register.lines):
            if house.predicted and house.excess_mm:
                expected = f"{house.predicted.low}～{house.predicted.high}"
                way = self.say("over" if house.excess_mm > 0 else "under")
                yield [house.number or None, house.address, house.near_m, house.measured_mm, expected, way]

    def rows(self, name: str) -> list[list[Any]]:
        """Returns the rows of one of the `SHEETS`, without its headings."""
        makers = {
            "houses": self._houses,
            "people": self._people,
            "years": self._years,
            "stages": self._stages,
            "unanswered": self._unanswered,
            "borne": self._borne,
            "outliers": self._outliers,
        }
        return list(makers[name]())

    def _outline(self) -> list[tuple[str, str]]:
        register = self.register
        deadlines = sorted({each["deadline"] for each in self.data if each["deadline"]})
        rows = {
            "works": register.name,
            "projects": "、".join(self._marked(each.id, each.state) for each in register.projects),
            "deadline": "、".join(_text(_day(each)) for each in deadlines) or self.say("deadline_open"),
            "made_on": _text(_day(register.today)),
            "head": register.head[:16],
        }
        return [(self.say(key), value) for key, value in rows.items() if value]

    def _table(self, name: str, shown: str = "") -> Iterator[Block]:
        """Yields a table under its heading. `shown` names one that has only some of its columns."""
        columns = self.form.tables[shown or name]
        rows = self.rows(name)
        headings = [each.heading for each in self.form.tables[name]]
        kept = [headings.index(each.heading) for each in columns]
        yield Heading(self.say(name))
        lead = self.form.text.get(f"{name}_lead") if rows else self.say("nothing")
        if lead:
            yield Paragraph(lead, small=True)
        if rows:
            yield Table(
                columns,
                [[Cell(_text(row[at]), strong=isinstance(row, Strong)) for at in kept] for row in rows],
            )

    def figures(self) -> Iterator[Block]:
        """Yields the street map and the chart of settlement, where the records have what they need."""
        register = self.register
        groups = {
            stage: self.say(name) for name, (_fill, stages) in GROUPS.items() for stage in stages.split()
        }
        fills = {self.say(name): fill for name, (fill, _stages) in GROUPS.items()}
        curves = [each.curve for each in register.streets if each.curve]
        street = Street(
            [route for each in register.streets for route in each.routes],
            curves[0] if len(curves) == 1 else (),
        )
        houses = [
            (line.house, groups[each["stage"]]) for line, each in zip(register.lines, self.data, strict=True)
        ]
        if figure := street_map(street, houses, fills, self.say("map_caption")):
            yield from (Heading(self.say("map")), figure)
        if figure := settlement_chart(street, [line.evidence for line in register.lines], self.form):
            yield from (Heading(self.say("chart")), figure)
            if any(each["excess_mm"] for each in self.data):
                yield from self._table("outliers")

    def totals(self) -> Iterator[Block]:
        """Yields the outline and the short tables, with which both the PDF and the desk's page begin."""
        yield Fields(self._outline())
        for name in ("stages", "years", "unanswered"):
            yield from self._table(name)
        if any(each["borne_yen"] for each in self.data):
            yield from self._table("borne")

    def document(self) -> Document:
        blocks = [Title(self.form.title), *self.totals(), *self.figures(), PageBreak(room=200)]
        blocks += [*self._table("houses", "houses_printed"), *self._table("people")]
        return Document(self.form.title, blocks, footer=self.register.name, bookmarked=True)

    def pdf(self, fonts: Sequence[Path]) -> bytes:
        from claims.documents.pdf import draw

        return draw(self.document(), fonts=fonts)

    def workbook(self) -> bytes:
        """Returns the register as a workbook, with every column of every table."""
        sheets = [table_sheet(self.form, name, self.rows(name)) for name in SHEETS]
        sheets.append(Sheet(self.say("outline"), [18, 60], map(list, self._outline())))
        return workbook_of(sheets)
