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
from claims.ledger.search import Search
from claims.ledger.store import Entry, Ledger
from claims.reports import maps
from claims.reports.maps_district import District
from claims.reports.register import STAGES, Register
from claims.reports.register_pages import Pages
from claims.web.context import Anyone, RequestContext, download, entry_of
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
def every_group(context: Anyone) -> Response:
    groups: dict[str, Group] = {}
    with context.ledger() as ledger:
        for key, kind, stage, _status, _outcome, count, _yen, number in ledger.index.tallies():
            if key not in groups:
                groups[key] = Group(key, isinstance(kind_named(kind), InRegister))
                with suppress(InputError):
                    groups[key].name = ledger.outline(entry_of(ledger, number)).group
            groups[key].stages[stage] += count
    return context.page("groups/groups", groups=list(groups.values()))


def _entries(context: RequestContext, ledger: Ledger, name: str, *, of_works: bool) -> list[Entry]:
    numbers = ledger.index.numbers(Search(group=name))
    entries = [
        each
        for each in filter(None, map(ledger.entry, numbers))
        if isinstance(kind_named(each.kind), InRegister) == of_works
    ]
    if not (name.strip() and entries):
        raise HTTPException(404)
    return entries


def _register(context: RequestContext, name: str) -> Pages:
    with context.ledger() as ledger:
        return Pages(Register(ledger, name, _entries(context, ledger, name, of_works=True)))


def _district(context: RequestContext, name: str, progress: jobs.Progress) -> District:
    district = District()
    with context.ledger() as ledger:
        for count, entry in enumerate(_entries(context, ledger, name, of_works=False)):
            progress(count)
            district.add(ledger.record(entry, images=False))
    return district


def _works(context: RequestContext, name: str) -> Response:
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


def _disaster(context: RequestContext, name: str, tallies: list[Any], progress: jobs.Progress) -> Response:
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
    if totals[0] <= MOST_MAPPED_IN_A_PAGE and (district := _district(context, name, progress)).places():
        figures = [maps.figure_of(district, next(iter(DWELLINGS.mapped)))]
    return context.page(
        "groups/disaster",
        name=name,
        rows=rows,
        totals=totals,
        label=DWELLINGS.amount_label,
        blocks=named(figures),
        is_large=totals[0] > MOST_MAPPED_IN_A_PAGE,
    )


@router.get("/groups/view")
def one_group(context: Anyone, name: Name) -> Response:
    with context.ledger() as ledger:
        tallies = ledger.index.tallies(name) if name.strip() else []
    if not tallies:
        raise HTTPException(404)
    if any(isinstance(kind_named(each[1]), InRegister) for each in tallies):
        return jobs.run(context, "処理台帳の作成", lambda _progress: _works(context, name))
    return jobs.run(
        context,
        "集計",
        lambda progress: _disaster(context, name, tallies, progress),
        sum(each[5] for each in tallies),
    )


@router.get("/groups/register.{suffix}")
def register(context: Anyone, suffix: str, name: Name) -> Response:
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
    def work(progress: jobs.Progress) -> Response:
        return download(
            maps.map_files(_district(context, name, progress), context.desk.office.fonts)[maps.PDF_NAME],
            "被害分布図.pdf",
        )

    return jobs.run(context, "地図の作成", work)
