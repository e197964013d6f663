"""Nothing is stored or approved that could not be printed."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from claims.base.errors import BadValueError, InputError, Problem, refusal
from claims.base.hashing import canonical
from claims.base.messages import language
from claims.base.yamltext import dotted
from claims.documents import photos
from claims.documents.fonts import Fonts, is_ordinary, unprintable
from claims.fields.headings import heading_of
from claims.fields.texts import texts_in
from claims.intake.office import Office
from claims.kinds import kind_named
from claims.records.record import Record

_of_settings = lru_cache(maxsize=16)(unprintable)


def check_texts(record: Record, fonts: Sequence[Path]) -> None:
    case, settings = record.data["case"], record.content(record.data["settings"])
    problems = []
    for location, text in (
        () if is_ordinary(canonical(case).decode()) else texts_in(case, record.of_kind.model)
    ):
        if cause := unprintable(text, fonts):
            path = dotted(location)
            problems.append(
                Problem(
                    cause, heading_of(kind_named(record.kind).model, path) if language() == "ja" else path
                )
            )
    if cause := _of_settings(settings, tuple(fonts)):
        problems.append(Problem(cause, "office"))
    if problems:
        raise InputError(problems)


def check_photographs(record: Record) -> None:
    """Intake does this, but an earlier release's did not."""
    for sha256, content in record.images.items():
        try:
            if not content.startswith(photos.DOCUMENTS):
                photos.printable(content)
        except BadValueError as fault:
            raise refusal(fault.cause, sha256[:12]) from None


def check_settings(office: Office) -> None:
    Fonts(office.fonts)
    settings = office.settings
    for text in [
        *(text for _location, text in texts_in(settings.written(), type(settings))),
        *office.wording.values(),
    ]:
        if cause := unprintable(text, office.fonts):
            raise refusal(cause)
