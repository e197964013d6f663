"""An officer fetches blank workbooks, and uploads filled ones."""

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.intake import converting
from claims.kinds import NAMES, ROW_KINDS, kind_named
from claims.services.uploading import Upload, UploadResult, read_cases, take_in
from claims.web.context import Officer, RequestContext, download, see
from claims.web.routes import jobs

router = APIRouter()
MOST_CASES = 5000


def _form(context: RequestContext, status: int = 200, **values: object) -> Response:
    return context.page(
        "cases/upload",
        status,
        kinds=list(NAMES),
        sheets={name: converting.templates_of(name) for name in NAMES},
        row_kinds=ROW_KINDS,
        most=MOST_CASES,
        **{"taken": None, **values},
    )


@router.get("/upload")
def upload_form(context: Officer) -> Response:
    """Shows the form for uploading, with links to the templates."""
    return _form(context)


@router.get("/templates/{kind}")
def template(
    context: Officer, kind: str, rows: bool = False, blank: bool = False, sheet: str = ""
) -> Response:
    """Downloads a workbook to fill in: for one case, for one a row, or for one survey sheet."""
    if kind not in (ROW_KINDS if rows else NAMES):
        raise HTTPException(404)
    if sheet:
        survey_sheets = converting.templates_of(kind)
        if sheet not in survey_sheets:
            raise HTTPException(404)
        part = f"（{survey_sheets[sheet].title}）"
    else:
        part = "（一覧）" if rows else ""
    content = converting.template(kind, rows=rows, blank=blank, office=context.desk.office, sheet=sheet)
    return download(content, f"{kind_named(kind).title}{part}.xlsx")


def _result_page(context: RequestContext, result: UploadResult) -> Response:
    """Goes straight to a single new case of which there is nothing to say, and otherwise lists them all."""
    is_one_new_case = len(result.lines) == result.added == 1
    if is_one_new_case and not (result.errors or result.notices):
        (line,) = result.lines
        if line.record and not line.record.queries:
            return see(f"/cases/{line.entry.number}")
    return _form(context, 200 if result.lines else 422, taken=result)


@router.post("/upload")
def upload(context: Officer) -> Response:
    """Decides and stores the cases in the uploaded files, and shows what came of each."""
    files = context.files("cases")
    attachments = context.files("attachments")
    if not files:
        return _form(context, 422, problems=["事案のファイルを選んでください。"])
    if len({each.name for each in attachments}) < len(attachments):
        return _form(context, 422, problems=["添付ファイルに同じ名前のものがあります。"])
    cases, unreadable = read_cases(files, MOST_CASES + 1)
    if len(cases) > MOST_CASES:
        problem = f"一度に取り込めるのは{MOST_CASES:,}件までです。分けて送信してください。"
        return _form(context, 413, problems=[problem])
    sent = Upload(
        cases,
        unreadable,
        attachments,
        why=context.text("why"),
        replace=bool(context.text("replace")),
        forget=bool(context.text("forget")),
    )

    def work(progress: jobs.Progress) -> Response:
        office = context.desk.offices.for_deciding()
        with context.ledger() as ledger:
            result = take_in(ledger, office, context.user.name, sent, progress)
        return _result_page(context, result)

    return jobs.run(context, "取込み", work, len(cases))
