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
from claims.records.record import Record

_of_settings = lru_cache(maxsize=16)(unprintable)


def check_texts(record: Record, fonts: Sequence[Path]) -> None:
    """Refuses a record whose case or settings have a character that none of the fonts has."""
    problems = []
    if not is_ordinary(canonical(record.case).decode()):  # most cases are, and are spared the walk
        model = record.of_kind.model
        for location, text in texts_in(record.case, model):
            if cause := unprintable(text, fonts):
                path = dotted(location)
                problems.append(Problem(cause, heading_of(model, path) if language() == "ja" else path))
    if cause := _of_settings(record.content(record.body["settings"]), tuple(fonts)):
        problems.append(Problem(cause, "office"))
    if problems:
        raise InputError(problems)


def check_photographs(record: Record) -> None:
    """Refuses a record with a picture that cannot be printed, as an earlier release's intake let some in."""
    for sha256, content in record.images.items():
        try:
            if not content.startswith(photos.DOCUMENTS):
                photos.printable(content)
        except BadValueError as fault:
            raise refusal(fault.cause, sha256[:12]) from None


def check_settings(office: Office) -> None:
    """Refuses an office whose fonts cannot be read, or whose own texts could not be printed."""
    Fonts(office.fonts)
    settings = office.settings
    texts = [text for _location, text in texts_in(settings.written(), type(settings))]
    for text in [*texts, *office.wording.values()]:
        if cause := unprintable(text, office.fonts):
            raise refusal(cause)
