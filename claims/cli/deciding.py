"""claims decide."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.cli.common import (
    Engine,
    EngineOption,
    Files,
    JsonOption,
    LangOption,
    OfficeOption,
    Offices,
    RulesOption,
    cases_in,
    command,
    emit,
    expanded,
    say,
    warn,
)
from claims.errors import InputError, refusal
from claims.messages import _
from claims.output import file_stem, same_file_key, write_files

if TYPE_CHECKING:
    from claims.records.record import Record


class OutputFolder:
    """Writes each record's PDF and JSON, and never loses an earlier one."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._written: dict[str, tuple[str, Path]] = {}

    def claim_name(self, record: "Record", source: Path) -> None:
        sha256, other = self._written.setdefault(same_file_key(file_stem(record.id)), (record.sha256, source))
        if sha256 != record.sha256:
            raise refusal(
                _("{id} is also the id of a different case in {other}", id=record.id, other=other), "id"
            )

    def write(self, record: "Record") -> Path:
        from claims.documents.rendering import render_pdf

        pdf, json = (self.folder / f"{file_stem(record.id)}.{suffix}" for suffix in ("pdf", "json"))
        files = {pdf: render_pdf(record, record._fonts), json: record.to_json()}
        write_files(self._earlier(record, pdf, json) | files)
        return pdf

    def _earlier(self, record: "Record", pdf: Path, json: Path) -> dict[Path, bytes]:
        """Copies of a different record that has this name."""
        from claims.records.record import read_record

        existing = next((path for path in (json, pdf) if path.is_file()), None)
        if existing is None:
            return {}
        try:
            earlier = read_record(existing)
        except InputError:
            raise refusal(
                _("exists and is not a record, so it is left alone; choose another --out"), file=existing
            ) from None
        if earlier.sha256 == record.sha256:
            return {}
        kept = self.folder / "replaced"
        warn(_("{id}: the earlier record with this id is kept in {folder}", id=record.id, folder=kept))
        return {
            kept / f"{path.stem}.{earlier.sha256[:12]}{path.suffix}": path.read_bytes()
            for path in (pdf, json)
            if path.is_file()
        }


def decide(
    files: Files,
    out: Annotated[Path | None, typer.Option(help="Folder for the PDF and record; by default out.")] = None,
    report: Annotated[Path | None, typer.Option(help="Also write the results as .xlsx or .csv.")] = None,
    json: JsonOption = False,
    engine: EngineOption = Engine.exact,
    office: OfficeOption = None,
    rules: RulesOption = None,
    lang: LangOption = None,
) -> None:
    """Decide each case, and write its PDF and record."""
    from claims.cli.summary import summary
    from claims.engine.library import Library
    from claims.records import deciding

    with command() as status:
        Library({}, engine=engine.value)
        offices = Offices(office, rules)
        folder = OutputFolder(out or Path("out")) if out or not json else None
        results = None
        if report:
            from claims.documents.results import Results

            if any(report.resolve() == path.resolve() for path in expanded(files)):
                raise refusal(_("is one of the inputs, so it cannot take the results"), file=report)
            results = Results(report)
        for path, case in ((file, each) for file in expanded(files) for each in cases_in(file, status)):
            with status.guard(path):
                settings = offices.of(path)
                record = deciding.decide(case, settings, engine.value)
                written = None
                if folder:
                    folder.claim_name(record, path)
                    written = folder.write(record)
                if results:
                    results.add(record)
                if json:
                    emit(record.to_json())
                    continue
                say(summary(record))
                if settings.path:
                    say(_("  settings: {path}", path=settings.path))
                say(f"  → {written}")
        if results:
            write_files(results.files())
