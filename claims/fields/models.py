"""The building blocks of every case model.

A field is declared once, with its Japanese heading, unit and range. Validation, the JSON Schema and
the documents all follow from that.
"""

import re
from collections.abc import Iterable, Iterator
from datetime import date
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from claims.base.errors import BadValueError
from claims.base.exact import Exact
from claims.base.messages import _
from claims.base.validation import ConflictsError, required, shortened
from claims.fields.scalars import Calendar, Quantity, Truth, Words

MAX_ROWS = 5000
MAX_YEN = 10**12

Name = Annotated[str, Words(500)]
Prose = Annotated[str, Words(5000)]
Flag = Annotated[bool, Truth()]
Day = Annotated[date, Calendar()]
Ratio = Annotated[Exact, Quantity("", 0, 1)]
Yen = Annotated[int, Quantity("円", 0, MAX_YEN, whole=True)]
Area = Annotated[Exact, Quantity("m2", 0, 10**6, above=True)]
Length = Annotated[Exact, Quantity("m", 0, 10**4, above=True)]


def needed(heading: str, note: str | None = None, **limits: Any) -> Any:
    """Declares a required field, with its Japanese heading and a note for whoever fills it in."""
    return Field(title=heading, description=note, **limits)


def optional(heading: str, default: Any = None, note: str | None = None, **limits: Any) -> Any:
    """Declares a field that may be left out. A callable `default` is called for each new model."""
    if callable(default):
        return Field(default_factory=default, title=heading, description=note, **limits)
    return Field(default, title=heading, description=note, **limits)


def _listed(written: Any) -> Any:
    """Reads one text, or a list of texts, as a list of names split at Japanese commas."""
    items = [written] if isinstance(written, str) else written
    if not isinstance(items, list) or not all(isinstance(item, str) for item in items):
        return written
    return [part for item in items for part in re.split("[、，]", item) if part.strip()]


Names = Annotated[list[Name], BeforeValidator(_listed)]  # 、 is what a Japanese keyboard gives for a comma
# For a list in which nothing and none are the same.
EmptyIsOmitted = AfterValidator(lambda rows: rows or None)


class NotObserved:
    """Marks a number for which a blank and a dash both mean that it does not apply."""


class DerivedFrom:
    """Marks rows that loading fills in from a linked file, the first of `sources`, and its neighbours."""

    def __init__(self, *sources: str) -> None:
        self.sources = sources


class Model(BaseModel):
    """The base of every part of a case: frozen, refusing unknown keys, and taking null as left out."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _null_is_omitted(cls, data: Any) -> Any:
        if isinstance(data, dict) and None in data.values():
            names = {field.alias or name for name, field in cls.model_fields.items()}
            return {key: value for key, value in data.items() if value is not None or key not in names}
        return data

    def written(self) -> dict[str, Any]:
        """Returns the canonical form, which reads back to an equal model."""
        return self.model_dump(exclude_none=True, by_alias=True)


class Checked(Model):
    """A model whose fields must also agree with each other."""

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a fault for each way in which the fields disagree."""
        raise NotImplementedError

    @model_validator(mode="after")
    def _agree(self) -> Self:
        if faults := list(self.conflicts()):
            raise ConflictsError(faults)
        return self


def in_order(model: Model, earlier: str, later: str) -> Iterator[BadValueError]:
    """Yields a fault if the date in the field `later` is before that in `earlier`."""
    first = getattr(model, earlier)
    second = getattr(model, later)
    if first is not None and second is not None and second < first:
        heading = type(model).model_fields[earlier].title
        yield BadValueError(
            _("is before {field} ({date})", field=earlier, heading=heading, date=first), later
        )


def one_way(model: Model, *names: str, needed: bool = False) -> Iterator[BadValueError]:
    """Yields a fault if several of these alternative fields are given, or none when one is `needed`."""
    given = [name for name in names if getattr(model, name) is not None]
    if len(given) > 1 or (needed and not given):
        headings = "、".join(str(type(model).model_fields[name].title) for name in names)
        cause = _("give exactly one of: {fields}", fields=", ".join(names), headings=headings)
        yield BadValueError(cause, given[-1] if given else names[0])


def together(model: Model, *names: str) -> Iterator[BadValueError]:
    """Yields a fault for each of these fields that is missing, unless all of them are."""
    missing = [name for name in names if getattr(model, name) is None]
    if len(missing) < len(names):
        yield from (BadValueError(required(), name) for name in missing)


def repeated(values: Iterable[object], field: str) -> list[BadValueError]:
    """Returns a fault, at its row and `field`, for each value that an earlier row already has."""
    first: dict[object, int] = {}
    return [
        BadValueError(_("{value} is used twice", value=shortened(value)), row, field)
        for row, value in enumerate(values)
        if first.setdefault(value, row) != row
    ]


class Finding(Model):
    """An officer's judgement of yes or no, with the reason."""

    value: Flag = needed("認定")
    reason: Prose = needed("理由")


class RatioFinding(Model):
    """An officer's judgement of a ratio, with the reason."""

    value: Ratio = needed("認定")
    reason: Prose = needed("理由")


class YenFinding(Model):
    """An officer's judgement of an amount, with the reason."""

    value: Yen = needed("認定")
    reason: Prose = needed("理由")


def value_of(finding: Any) -> Any:
    return None if finding is None else finding.value


class LinkedFile(Model):
    """A file that a case names, as `name` or `name#sha256`. Loading fills in the hash and content."""

    file: Name = needed("ファイル")
    sha256: Name | None = optional("ハッシュ値")
    content: dict[str, Any] | None = None

    @model_validator(mode="before")
    @classmethod
    def _read_name(cls, data: Any) -> Any:
        if not isinstance(data, str):
            return data
        pinned = re.fullmatch(r"(.+)#([0-9a-f]{64})", data)
        return {"file": pinned[1], "sha256": pinned[2]} if pinned else {"file": data}

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [handler(schema), {"type": "string"}]}


class Photograph(LinkedFile):
    """A linked photograph. In a workbook, it may also be pasted beside its row."""


class Attachment(LinkedFile):
    """A document that is kept with a case, such as an estimate. Nothing is read from it."""


class Coordinates(Model):
    """A position in JGD2011, in decimal degrees."""

    latitude: Annotated[Exact, Quantity("度", 20, 46)] = needed("緯度")
    longitude: Annotated[Exact, Quantity("度", 122, 154)] = needed("経度")


class StandingConfirmation(Model):
    """An office's answer to a query, for all its cases."""

    code: Name = needed("疑義の符号", "判定結果の疑義に付いている英字の符号")
    reason: Prose = needed("理由")


class Confirmation(StandingConfirmation):
    """An officer's answer to a query of one case, at one place or wherever it is raised."""

    at: Name | None = optional("箇所", note="空欄は、その符号の疑義すべて")


class CaseModel(Checked):
    """The fields that every kind of case has."""

    format: Annotated[int, Quantity("", 1, 1, whole=True)] = needed("形式")
    kind: str = needed("種別")
    id: Annotated[str, Words(100)] = needed("整理番号")
    decision_date: Day = needed("決定日")
    document_number: Name | None = optional("文書番号")
    remarks: Prose | None = optional("備考")
    location: Coordinates | None = optional("位置")
    confirmations: Annotated[list[Confirmation] | None, EmptyIsOmitted] = optional(
        "疑義への回答", max_length=MAX_ROWS
    )
