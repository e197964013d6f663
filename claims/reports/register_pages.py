"""A register as a document, and as a workbook."""

from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import Any

from claims.documents.blocks import Block, Cell, Document, Fields, Heading, PageBreak, Paragraph, Table, Title
from claims.documents.form import form_named
from claims.documents.japanese import era_date, fiscal_year
from claims.kinds.project_map import settlement_chart, street_map
from claims.kinds.workflow import AGREED, BORNE, EXPLAINED, PAID, WITHDRAWN, Street
from claims.reports.register import STAGES, Register
from claims.reports.results import Strong, workbook_of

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
    return "―" if value is None else f"{value:,}" if isinstance(value, int | float) else str(value)


class Pages:
    def __init__(self, register: Register) -> None:
        self.register, self.form = register, form_named("register")
        self.say = self.form.say
        self.data = [line.data(register.today) for line in register.lines]

    def _houses(self) -> Iterator[list[Any]]:
        for each in self.data:
            yield [
                each["house"],
                each["address"],
                "、".join(each["names"]),
                each["distance_m"],
                "、".join(
                    self.say(one["status"]) + self.say("unapproved") * (one["state"] != "approved")
                    for one in each["surveys"]
                )
                or None,
                STAGES[each["stage"]].text("ja"),
                "、".join(claim["id"] for claim in each["claims"]) or None,
                _day(each["deadline"]),
                each["approved_yen"],
                each["paid_yen"] or None,
                each["borne_yen"] or None,
            ]
        sums = [
            sum(each[key] or 0 for each in self.data) for key in ("approved_yen", "paid_yen", "borne_yen")
        ]
        yield Strong([self.say("total"), self.say("house_count", count=len(self.data)), *[""] * 6, *sums])

    def _people(self) -> Iterator[list[Any]]:
        for line in self.register.lines:
            for claim in line.claims:
                for party in claim.progress.parties:
                    steps = [
                        claim.progress.done(kind, party) for kind in (EXPLAINED, AGREED, PAID, WITHDRAWN)
                    ]
                    amount = None if claim.owed is None or steps[-1] else party.yen
                    yield [
                        line.house.number or None,
                        claim.entry.id,
                        party.name,
                        amount,
                        *(_day(each.on if each else None) for each in steps),
                    ]

    def _years(self) -> Iterator[list[Any]]:
        years = self.register.years()
        yield from ([fiscal_year(year), *values] for year, values in years.items())
        if years:
            yield Strong([self.say("total"), *map(sum, zip(*years.values(), strict=True))])

    def _stages(self) -> Iterator[list[Any]]:
        return ([STAGES[stage].text("ja"), count] for stage, count in self.register.stages().items())

    def _unanswered(self) -> Iterator[list[Any]]:
        for each in self.data:
            for key in ("unanswered", "awaiting_consent"):
                if each[key]:
                    yield [each["house"], each["address"], "、".join(each[key]), self.say(f"what_{key}")]

    def _borne(self) -> Iterator[list[Any]]:
        for claim in (
            claim for line in self.register.lines for claim in line.claims if claim.stage != WITHDRAWN
        ):
            yield from (
                [claim.entry.id, each.name, _day(each.on), each.yen, each.note]
                for each in claim.progress.of_type(BORNE)
            )

    def _outliers(self) -> Iterator[list[Any]]:
        for house in (line.evidence for line in self.register.lines):
            if house.predicted and house.excess_mm:
                expected = f"{house.predicted.low}～{house.predicted.high}"
                way = self.say("over" if house.excess_mm > 0 else "under")
                yield [house.number or None, house.address, house.near_m, house.measured_mm, expected, way]

    def rows(self, name: str) -> list[list[Any]]:
        return list(getattr(self, f"_{name}")())

    def _outline(self) -> list[tuple[str, str]]:
        register = self.register
        deadlines = sorted({each["deadline"] for each in self.data if each["deadline"]})
        rows = {
            "works": register.name,
            "projects": "、".join(
                each.id + self.say("unapproved") * (each.state != "approved") for each in register.projects
            ),
            "deadline": "、".join(_text(_day(each)) for each in deadlines) or self.say("deadline_open"),
            "made_on": _text(_day(register.today)),
            "head": register.head[:16],
        }
        return [(self.say(key), value) for key, value in rows.items() if value]

    def _table(self, name: str, shown: str = "") -> Iterator[Block]:
        """`shown` names a table with only some of the workbook's columns."""
        columns, rows = self.form.tables[shown or name], self.rows(name)
        headings = [each.heading for each in self.form.tables[name]]
        kept = [headings.index(each.heading) for each in columns]
        yield Heading(self.say(name))
        if lead := self.form.text.get(f"{name}_lead") if rows else self.say("nothing"):
            yield Paragraph(lead, small=True)
        if rows:
            yield Table(
                columns,
                [[Cell(_text(row[at]), strong=isinstance(row, Strong)) for at in kept] for row in rows],
            )

    def figures(self) -> Iterator[Block]:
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
        yield Fields(self._outline())
        for name in (
            "stages",
            "years",
            "unanswered",
            *["borne"] * any(each["borne_yen"] for each in self.data),
        ):
            yield from self._table(name)

    def document(self) -> Document:
        blocks = [Title(self.form.title), *self.totals(), *self.figures(), PageBreak(room=200)]
        blocks += [*self._table("houses", "houses_printed"), *self._table("people")]
        return Document(self.form.title, blocks, footer=self.register.name, bookmarked=True)

    def pdf(self, fonts: Sequence[Path]) -> bytes:
        from claims.documents.pdf import draw

        return draw(self.document(), fonts=fonts)

    def workbook(self) -> bytes:
        sheets: list[Any] = []
        for name in SHEETS:
            columns = self.form.tables[name]
            rows = [Strong(each.heading for each in columns), *self.rows(name)]
            sheets.append((self.say(name), [9 * each.width for each in columns], rows))
        return workbook_of([*sheets, (self.say("outline"), [18, 60], map(list, self._outline()))])
