"""Cases by their works or their disaster: the register, totals, counts by grade and the map."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Annotated

from fastapi import APIRouter, HTTPException, Query
from starlette.responses import Response

from claims.base.errors import InputError
from claims.documents.figure import Figure
from claims.kinds import kind_named
from claims.kinds.abilities import InRegister
from claims.kinds.dwelling_damage.kind import KIND as DWELLINGS
from claims.ledger.events import APPROVED
from claims.ledger.index import Tally
from claims.ledger.search import Search
from claims.ledger.store import Entry, Ledger
from claims.reports import maps
from claims.reports.maps_district import District
from claims.reports.register import STAGES, Register
from claims.reports.register_pages import RegisterPages
from claims.reports.totals import Totals
from claims.web.context import Anyone, RequestContext, download, entry_of
from claims.web.pages import named
from claims.web.routes import jobs

router = APIRouter()
Name = Annotated[str, Query(min_length=1, max_length=500)]
MOST_MAPPED_IN_A_PAGE = 3000
HOUSES_A_PAGE = 200


@dataclass
class Group:
    """One works or disaster in the list, with how many of its cases are at each stage."""

    name: str
    is_works: bool
    stages: Counter[str] = field(default_factory=Counter)


@router.get("/groups")
def every_group(context: Anyone) -> Response:
    """Lists the works and the disasters that the ledger has cases of."""
    groups: dict[str, Group] = {}
    with context.ledger() as ledger:
        for key, kind, stage, _status, _outcome, count, _yen, number in ledger.index.tallies():
            if key not in groups:
                groups[key] = Group(key, isinstance(kind_named(kind), InRegister))
                with suppress(InputError):
                    groups[key].name = ledger.outline(entry_of(ledger, number)).group
            groups[key].stages[stage] += count
    return context.page("groups/groups", groups=list(groups.values()))


def _entries(ledger: Ledger, name: str, *, of_works: bool) -> list[Entry]:
    """Returns the current revisions of a works or of a disaster, or answers 404 if it has none."""
    numbers = ledger.index.numbers(Search(group=name))
    entries = [
        each
        for each in filter(None, map(ledger.entry, numbers))
        if isinstance(kind_named(each.kind), InRegister) == of_works
    ]
    if not (name.strip() and entries):
        raise HTTPException(404)
    return entries


def _register(context: RequestContext, name: str) -> RegisterPages:
    with context.ledger() as ledger:
        return RegisterPages(Register(ledger, name, _entries(ledger, name, of_works=True)))


def _district(context: RequestContext, name: str, progress: jobs.Progress) -> District:
    district = District()
    with context.ledger() as ledger:
        for count, entry in enumerate(_entries(ledger, name, of_works=False)):
            progress(count)
            district.add(ledger.record(entry, images=False))
    return district


def _works(context: RequestContext, name: str) -> Response:
    """Shows a works' register, with one page of its houses."""
    pages = _register(context, name)
    lines = list(zip(pages.register.lines, pages.data, strict=True))
    last = (len(lines) - 1) // HOUSES_A_PAGE + 1
    number = min(context.number("page") or 1, last)
    return context.page(
        "groups/works",
        name=pages.register.name,
        register=pages.register,
        lines=lines[(number - 1) * HOUSES_A_PAGE : number * HOUSES_A_PAGE],
        number=number,
        pages=last,
        blocks=named([*pages.totals(), *pages.figures()]),
        stage_names={stage: each.text("ja") for stage, each in STAGES.items()},
    )


def _totals_by_outcome(tallies: list[Tally]) -> dict[tuple[str, str], Totals]:
    """Adds up a disaster's cases by status and outcome. Every grade has a row, even one with no case."""
    rows = {("certified", grade): Totals() for grade in DWELLINGS.outcomes()}
    for tally in tallies:
        own = Totals.of(tally.cases, tally.yen, is_approved=tally.stage == APPROVED)
        key = (tally.status, tally.outcome)
        rows[key] = rows.get(key, Totals()).plus(own)
    return rows


def _disaster(context: RequestContext, name: str, tallies: list[Tally], progress: jobs.Progress) -> Response:
    """Shows a disaster's counts by grade, with a map unless the cases are too many for a page."""
    rows = _totals_by_outcome(tallies)
    totals = Totals.sum(rows.values())
    is_large = totals.cases > MOST_MAPPED_IN_A_PAGE
    figures: list[Figure] = []
    if not is_large and (district := _district(context, name, progress)).places():
        figures = [maps.figure_of(district, next(iter(DWELLINGS.mapped)))]
    return context.page(
        "groups/disaster",
        name=name,
        rows=rows,
        totals=totals,
        label=DWELLINGS.amount_label,
        blocks=named(figures),
        is_large=is_large,
    )


@router.get("/groups/view")
def one_group(context: Anyone, name: Name) -> Response:
    """Shows the register of a works, or the counts and map of a disaster."""
    with context.ledger() as ledger:
        tallies = ledger.index.tallies(name) if name.strip() else []
    if not tallies:
        raise HTTPException(404)
    if any(isinstance(kind_named(each.kind), InRegister) for each in tallies):
        return jobs.run(context, "処理台帳の作成", lambda _progress: _works(context, name))
    return jobs.run(
        context,
        "集計",
        lambda progress: _disaster(context, name, tallies, progress),
        sum(each.cases for each in tallies),
    )


@router.get("/groups/register.{suffix}")
def register(context: Anyone, suffix: str, name: Name) -> Response:
    """Downloads a works' register as a PDF or a workbook."""
    if suffix not in ("pdf", "xlsx"):
        raise HTTPException(404)

    def work(_progress: jobs.Progress) -> Response:
        pages = _register(context, name)
        return download(
            pages.pdf(context.desk.office.fonts) if suffix == "pdf" else pages.workbook(),
            f"処理台帳.{suffix}",
        )

    return jobs.run(context, "処理台帳の作成", work)


@router.get("/groups/map.pdf")
def map_file(context: Anyone, name: Name) -> Response:
    """Downloads a disaster's maps as a PDF."""

    def work(progress: jobs.Progress) -> Response:
        return download(
            maps.map_files(_district(context, name, progress), context.desk.office.fonts)[maps.PDF_NAME],
            "被害分布図.pdf",
        )

    return jobs.run(context, "地図の作成", work)
