"""What is saved from a case: its PDF, papers, record, pictures and workbooks."""

import io
import zipfile
from dataclasses import replace
from pathlib import PureWindowsPath

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.base.output import file_stem
from claims.documents.photos import JPEG, PNG, as_jpeg, on_paper
from claims.intake import converting
from claims.kinds import BEFORE_SURVEY, NAMES, kind_named
from claims.kinds.abilities import inherited_part
from claims.ledger.events import APPROVED
from claims.ledger.link_resolver import links_in
from claims.records.rendering import has_papers
from claims.services.issuing import file_of
from claims.services.papers import Outgoing, PaperRun, files_of, merged
from claims.web.context import Anyone, Officer, RequestContext, download, entry_of
from claims.web.routes import jobs
from claims.web.routes.case_list import query_of
from claims.web.routes.cases import stored

router = APIRouter()
SMALL_PIXELS = 1000
MOST_CASES_PRINTED = 3000


@router.get("/cases/{number}/pdf")
def pdf(context: Anyone, number: int) -> Response:
    """Downloads a revision's document, marked as a draft or with its approver."""

    def work(_progress: jobs.Progress) -> Response:
        entry, record = stored(context, number)
        return download(file_of(record, entry, context.desk.office), f"{file_stem(entry.id)}.pdf")

    return jobs.run(context, "PDFの作成", work)


def _papers_of(context: RequestContext, run: PaperRun, number: int) -> list[Outgoing]:
    entry, record = stored(context, number)
    if not has_papers(entry.kind, entry.status):
        raise HTTPException(404)
    return run.papers_of(record, context.desk.office, entry)


@router.get("/cases/{number}/papers")
def all_papers(context: Anyone, number: int, duplex: bool = False) -> Response:
    """Downloads all the papers of a revision, in one PDF."""
    run = PaperRun()

    def work(_progress: jobs.Progress) -> Response:
        own = _papers_of(context, run, number)
        return download(merged(own, context.desk.office, duplex=duplex), f"{file_stem(own[0].id)}-papers.pdf")

    return jobs.run(context, "書面の作成", work, warnings=run.warnings)


@router.get("/cases/{number}/papers/{paper}")
def one_paper(context: Anyone, number: int, paper: str) -> Response:
    """Downloads one paper. The case's page, which links to it, shows any warning."""
    named = [each for each in _papers_of(context, PaperRun(), number) if each.paper.name == paper]
    if not named:
        raise HTTPException(404)
    name = named[0].file_name
    return download(files_of(named, context.desk.office)[name], name)


@router.get("/papers.pdf")
def many_papers(context: Anyone, duplex: bool = False) -> Response:
    """Downloads the papers of the revisions `n`, or else of the approved cases in the list as filtered."""
    with context.ledger() as ledger:
        query = replace(query_of(context), state=APPROVED)
        numbers = context.numbers("n") or ledger.index.numbers(query, MOST_CASES_PRINTED + 1)
    if len(numbers) > MOST_CASES_PRINTED:
        raise HTTPException(
            413, f"一度に印刷できるのは{MOST_CASES_PRINTED:,}件までです。絞り込んでください。"
        )
    run = PaperRun()

    def work(progress: jobs.Progress) -> Response:
        office = context.desk.office
        gathered = []
        with context.ledger() as ledger:
            for count, entry in enumerate(entry_of(ledger, each) for each in dict.fromkeys(numbers)):
                progress(count)
                if has_papers(entry.kind, entry.status) and not ledger.progress(entry).is_withdrawn:
                    # Only a survey's papers show its pictures.
                    record = ledger.record(entry, images=entry.kind == BEFORE_SURVEY)
                    gathered += run.papers_of(record, office, entry)
        if not gathered:
            raise HTTPException(409, "印刷できる承認済みの書面がありません。")
        return download(merged(gathered, office, duplex=duplex), "書面.pdf")

    return jobs.run(context, "書面の作成", work, len(numbers), run.warnings)


@router.get("/cases/{number}/record")
def record_file(context: Anyone, number: int) -> Response:
    """Downloads a revision's record as JSON."""
    entry, record = stored(context, number, images=False)
    return download(record.to_json(), f"{file_stem(entry.id)}.json")


def _kept(context: RequestContext, number: int, sha256: str) -> tuple[str, bytes]:
    """Returns the name and content of a picture or attachment, if this revision names it."""
    _entry, record = stored(context, number, images=False)
    with context.ledger() as ledger:
        content = ledger.contents.get(sha256) if sha256 in record.image_hashes else None
    if content is None:
        raise HTTPException(404)
    return next(each["file"] for each in links_in(record.case) if each["sha256"] == sha256), content


@router.get("/cases/{number}/photos/{sha256}")
def photo(context: Anyone, number: int, sha256: str, small: bool = False) -> Response:
    """Sends a picture of a revision, reduced if `small`. Any other attachment is downloaded."""
    name, content = _kept(context, number, sha256)
    if not content.startswith((JPEG, PNG)):
        return download(content, PureWindowsPath(name).name)
    content = as_jpeg(on_paper(content, SMALL_PIXELS)) if small else content
    return Response(content, media_type="image/png" if content.startswith(PNG) else "image/jpeg")


@router.get("/cases/{number}/workbook")
def workbook(context: Anyone, number: int) -> Response:
    """Downloads a revision's case as a workbook, which remembers the revision that it came from."""
    entry, record = stored(context, number, images=False)
    case = record.case
    content = converting.case_workbook(
        entry.kind, case, context.desk.office, inherited_part(record.of_kind, case), entry.sha256
    )
    return download(content, f"{file_stem(entry.id)}.xlsx")


@router.get("/cases/{number}/templates/{kind}")
def filled_templates(context: Officer, number: int, kind: str) -> Response:
    """Downloads the workbooks of the cases that this record leads to, zipped if there are several."""
    if kind not in NAMES:
        raise HTTPException(404)
    entry, record = stored(context, number, images=False)
    starts = converting.starts_from(
        kind, record.body, f"{entry.id}#{entry.sha256}", str, context.text("house")
    )

    def work(progress: jobs.Progress) -> Response:
        books: dict[str, bytes] = {}
        for start in starts:
            progress(len(books))
            name = f"{file_stem(start.case.get('id', kind_named(kind).title))}.xlsx"
            books[name] = converting.case_workbook(kind, start.case, context.desk.office, start.fixed)
        if len(books) == 1:
            return download(books[name], name)
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w") as folder:
            for name, book in books.items():
                folder.writestr(name, book)
        return download(content.getvalue(), f"{file_stem(entry.id)}-{kind_named(kind).title}.zip")

    return jobs.run(context, "様式の作成", work, len(starts))
