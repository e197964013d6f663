"""Cases by their works or their disaster: the register, totals, counts by grade and the map."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Query
from starlette.responses import Response

from claims.base.errors import InputError
from claims.base.exact import total
from claims.documents.figure import Figure
from claims.kinds import kind_named
from claims.kinds.abilities import InRegister
from claims.kinds.dwelling_damage.kind import KIND as DWELLINGS
from claims.ledger.events import APPROVED
from claims.ledger.store import Entry, Ledger
from claims.reports import maps
from claims.reports.maps_district import District
from claims.reports.register import STAGES, Register
from claims.reports.register_pages import Pages
from claims.web import search_index
from claims.web.context import Anyone, Visit, download, entry_of
from claims.web.pages import named
from claims.web.routes import jobs

router = APIRouter()
Name = Annotated[str, Query(min_length=1, max_length=500)]
MOST_MAPPED_IN_A_PAGE, HOUSES_A_PAGE = 3000, 200


@dataclass
class Group:
    name: str
    is_works: bool
    stages: Counter[str] = field(default_factory=Counter)


@router.get("/groups")
def every_group(visit: Anyone) -> Response:
    groups: dict[str, Group] = {}
    with visit.ledger() as ledger:
        for key, kind, stage, _status, _outcome, count, _yen, number in visit.desk.listing.tallies(ledger):
            if key not in groups:
                groups[key] = Group(key, isinstance(kind_named(kind), InRegister))
                with suppress(InputError):
                    groups[key].name = ledger.outline(entry_of(ledger, number)).group
            groups[key].stages[stage] += count
    return visit.page("groups", groups=list(groups.values()))


def _entries(visit: Visit, ledger: Ledger, name: str, *, of_works: bool) -> list[Entry]:
    numbers = visit.desk.listing.numbers(ledger, search_index.Query(group=name, sort="number"))
    entries = [
        each
        for each in filter(None, map(ledger.entry, numbers))
        if isinstance(kind_named(each.kind), InRegister) == of_works
    ]
    if not (name.strip() and entries):
        raise HTTPException(404)
    return entries


def _register(visit: Visit, name: str) -> Pages:
    with visit.ledger() as ledger:
        return Pages(Register(ledger, name, _entries(visit, ledger, name, of_works=True)))


def _district(visit: Visit, name: str, progress: jobs.Progress) -> District:
    district = District()
    with visit.ledger() as ledger:
        for count, entry in enumerate(_entries(visit, ledger, name, of_works=False)):
            progress(count)
            district.add(ledger.record(entry, images=False))
    return district


def _works(visit: Visit, name: str) -> Response:
    pages = _register(visit, name)
    lines = list(zip(pages.register.lines, pages.data, strict=True))
    last = (len(lines) - 1) // HOUSES_A_PAGE + 1
    number = min(visit.number("page") or 1, last)
    return visit.page(
        "works",
        name=pages.register.name,
        register=pages.register,
        lines=lines[(number - 1) * HOUSES_A_PAGE : number * HOUSES_A_PAGE],
        number=number,
        pages=last,
        blocks=named([*pages.totals(), *pages.figures()]),
        stage_names={stage: each.text("ja") for stage, each in STAGES.items()},
    )


def _disaster(visit: Visit, name: str, tallies: list[Any], progress: jobs.Progress) -> Response:
    rows: dict[tuple[str, str], list[Any]] = {
        (status, outcome): [0, 0, None, None]
        for status, outcome in dict.fromkeys(
            [
                *(("certified", each) for each in DWELLINGS.outcomes()),
                *((each[3], each[4]) for each in tallies),
            ]
        )
    }
    for _group, _kind, stage, status, outcome, count, yen, _number in tallies:
        own = count, count * (stage == APPROVED), yen, yen if stage == APPROVED else None
        rows[status, outcome] = list(map(total, zip(rows[status, outcome], own, strict=True)))
    totals: list[Any] = list(map(total, zip(*rows.values(), strict=True)))
    figures: list[Figure] = []
    if totals[0] <= MOST_MAPPED_IN_A_PAGE and (district := _district(visit, name, progress)).places():
        figures = [maps.figure_of(district, next(iter(DWELLINGS.mapped)))]
    return visit.page(
        "disaster",
        name=name,
        rows=rows,
        totals=totals,
        label=DWELLINGS.amount_label,
        blocks=named(figures),
        is_large=totals[0] > MOST_MAPPED_IN_A_PAGE,
    )


@router.get("/groups/view")
def one_group(visit: Anyone, name: Name) -> Response:
    with visit.ledger() as ledger:
        tallies = visit.desk.listing.tallies(ledger, name) if name.strip() else []
    if not tallies:
        raise HTTPException(404)
    if any(isinstance(kind_named(each[1]), InRegister) for each in tallies):
        return jobs.run(visit, "処理台帳の作成", lambda _progress: _works(visit, name))
    return jobs.run(
        visit,
        "集計",
        lambda progress: _disaster(visit, name, tallies, progress),
        sum(each[5] for each in tallies),
    )


@router.get("/groups/register.{suffix}")
def register(visit: Anyone, suffix: str, name: Name) -> Response:
    if suffix not in ("pdf", "xlsx"):
        raise HTTPException(404)

    def work(_progress: jobs.Progress) -> Response:
        pages = _register(visit, name)
        return download(
            pages.pdf(visit.desk.office.fonts) if suffix == "pdf" else pages.workbook(), f"処理台帳.{suffix}"
        )

    return jobs.run(visit, "処理台帳の作成", work)


@router.get("/groups/map.pdf")
def map_file(visit: Anyone, name: Name) -> Response:
    def work(progress: jobs.Progress) -> Response:
        return download(
            maps.map_files(_district(visit, name, progress), visit.desk.office.fonts)[maps.PDF_NAME],
            "被害分布図.pdf",
        )

    return jobs.run(visit, "地図の作成", work)
