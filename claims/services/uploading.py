"""Takes files of cases into a ledger. A bad case is reported, and the others go on."""

import io
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import PureWindowsPath
from typing import NamedTuple

from claims.base.errors import InputError, Problem, refusal
from claims.base.messages import Message, _
from claims.base.yamltext import Parsed
from claims.intake.cases import case_from
from claims.intake.links import no_files
from claims.intake.office import Office
from claims.intake.sources import Source, parsed_from, sources_in
from claims.ledger.link_resolver import LedgerResolver
from claims.ledger.store import Ledger
from claims.ledger.writing import ADDED, Appender
from claims.records.deciding import decide
from claims.records.record import Record
from claims.services.case_lines import CaseLine, line_of
from claims.services.revising import decide_afresh
from claims.services.upload_merge import carry_over, origin_of

DEFAULT_REASON = "ファイルの取込み"
ID_HEADING = "整理番号"


class UploadedFile(NamedTuple):
    """A file that someone sent. Its name has no folders, and is never used as a path."""

    name: str
    content: bytes


class UploadedCase(NamedTuple):
    """One case of a file, not yet checked."""

    file: str
    source: Source
    origin: str  # the hash of the record that its workbook was saved from, or ""


@dataclass(frozen=True)
class Upload:
    """The cases that someone sent, and what they asked to have done with them."""

    cases: Sequence[UploadedCase]
    unreadable: Sequence[Problem] = ()  # of the files whose cases could not be read
    attachments: Sequence[UploadedFile] = ()
    why: str = ""
    replace: bool = False  # even an approved case, another person's, or someone's later change
    forget: bool = False  # do not carry over what was entered since the file was made


@dataclass
class UploadResult:
    """What came of an upload. `lines` has the cases that are in the ledger, and `added` counts the new."""

    lines: list[CaseLine] = field(default_factory=list)
    added: int = 0
    errors: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)


def read_cases(files: Sequence[UploadedFile], most: int) -> tuple[list[UploadedCase], list[Problem]]:
    """Returns up to `most` of the cases in the files, and the problems of the files that cannot be read."""
    unreadable: list[Problem] = []

    def every_case() -> Iterator[UploadedCase]:
        for name, content in files:
            origin = origin_of(content)
            try:
                for source in sources_in(name, io.BytesIO(content)):
                    yield UploadedCase(name, source, origin)
            except InputError as error:
                unreadable.extend(error.in_file(name).problems)

    return list(islice(every_case(), most)), unreadable


def take_in(
    ledger: Ledger, office: Office, who: str, upload: Upload, progress: Callable[[int], None]
) -> UploadResult:
    """Decides and stores each case of an upload. `progress` is told how many are done."""
    run = _UploadRun(ledger, office, who, upload)
    for count, case in enumerate(upload.cases):
        progress(count)
        run.take(case)
    if not run.result.errors:  # a refused case may have named them
        run.note_unused_attachments()
    return run.result


class _AttachmentFetcher:
    """Gives one case the files that it names: only those that came with the upload, never the server's."""

    def __init__(self, attachments: Mapping[str, bytes], used: set[str]) -> None:
        self._attachments = attachments
        self._used = used
        self._asked: dict[str, str] = {}  # the name in the case, by bare name

    def __call__(self, name: str) -> bytes:
        bare = PureWindowsPath(name).name
        if self._asked.setdefault(bare, name) != name:
            raise refusal(_("has the same bare name as another file, and an upload keeps no folders"))
        if bare not in self._attachments:
            return no_files(name)
        self._used.add(bare)
        return self._attachments[bare]


class _UploadRun:
    """Takes in the cases of one upload, and gathers the result."""

    def __init__(self, ledger: Ledger, office: Office, who: str, upload: Upload) -> None:
        self._ledger = ledger
        self._office = office
        self._who = who
        self._upload = upload
        self._appender = Appender(
            ledger, who, upload.why or DEFAULT_REASON, resubmit=upload.replace, attended=True
        )
        self._resolver = LedgerResolver(ledger)
        self._attachments = dict(upload.attachments)
        self._used: set[str] = set()
        self.result = UploadResult(errors=list(upload.unreadable))

    def take(self, case: UploadedCase) -> None:
        """Decides and stores one case, or notes why it is refused."""
        result = self.result
        try:
            parsed = parsed_from(case.source)
            result.notices += InputError(parsed.warnings).in_file(case.file).problems
            record, notices = self._decide(parsed, case.origin)
            receipt = self._appender.add_record(record, self._ledger.current(record.id))
        except InputError as error:
            for problem in error.problems:
                place = ID_HEADING if problem.place == "id" else problem.place
                result.errors.append(Problem(problem.cause, place, case.file))
            return
        entry = self._ledger.entry(receipt.number)
        assert entry  # it has just been stored
        result.lines.append(line_of(self._ledger, entry))
        if receipt.outcome == ADDED:
            result.added += 1
            notices += receipt.notices
        elif receipt.notices:  # the ledger's own notice names an option of the command line
            notices = [
                _(
                    "is the same as a returned or replaced revision, so nothing changed. To submit it "
                    "again, tick the box"
                )
            ]
        result.notices += [Problem(each, record.id, case.file) for each in notices]

    def note_unused_attachments(self) -> None:
        cause = _("was attached, but no case names it, so it was not stored")
        unused = [name for name in self._attachments if name not in self._used]
        self.result.notices += [Problem(cause, file=name) for name in unused]

    def _decide(self, parsed: Parsed, origin: str) -> tuple[Record, list[Message]]:
        """Decides a case with what was entered since its file was made. The notices say what that was."""
        ledger = self._ledger
        case_id = parsed.data.get("id") if isinstance(parsed.data, dict) else None
        current = ledger.current(str(case_id).strip())
        earlier = ledger.record(current, images=False).case if current else None
        fetch = _AttachmentFetcher(self._attachments, self._used)
        case = case_from(
            parsed, fetch, resolver=LedgerResolver(ledger, earlier) if earlier else self._resolver
        )
        if current is None or current.kind != case.kind or self._upload.forget:
            return decide(case, self._office), []
        carried = carry_over(ledger, ledger.revisions(current.id), case.data, origin, self._who)
        if carried.disputed and not self._upload.replace:
            raise refusal(
                _(
                    "the file and someone's later change disagree on: {names}. To let the file stand, tick "
                    "the box and send it again",
                    names=carried.disputed,
                )
            )
        if carried.case == case.data:
            return decide(case, self._office), carried.notices
        record = decide_afresh(ledger, self._office, carried.case, earlier, fetch, parsed.pasted)
        return record, carried.notices
