"""A record as the sections of a document read it."""

import json
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from importlib import import_module
from typing import Any, Generic

from typing_extensions import TypeVar

from claims.base.exact import Exact, simplest
from claims.documents import japanese
from claims.documents.blocks import Block, Cell, Fields, Heading, Paragraph, Table
from claims.documents.form import Form, form_named, outward
from claims.engine.library import Library
from claims.engine.pack import Pack
from claims.engine.released import is_released
from claims.engine.values import read_value
from claims.kinds.results import Result
from claims.kinds.settings import Settings

DASH = "―"
R = TypeVar("R", bound=Result, default=Any)
W = TypeVar("W", default=Any)
C = TypeVar("C", default=Any)


class Traced:
    """One pack's values, read back from the trace. What is unknown or does not apply is None."""

    def __init__(self, pack: Pack, trace: dict[str, Any]) -> None:
        self.pack = pack
        self.labels: dict[str, list[str]] = trace["rows"]
        self.entries: list[dict[str, Any]] = trace["rules"]
        self.written: dict[str, Any] = {}
        for entry in trace["rules"]:
            self.written |= entry["inputs"]
            self.written[entry["rule"]] = entry["value"]

    def __getitem__(self, key: str) -> Any:
        if key in self.pack.parameters:
            return self.pack.parameters[key]
        written, kind = self.written.get(key), self.pack.type_of(key)

        def read(value: Any) -> Any:
            if value is None or isinstance(value, dict):
                return None
            # A calculated fraction may be longer than any that a person is allowed to type.
            return simplest(Fraction(value)) if kind.kind == "number" else read_value(value, kind)

        return list(map(read, written)) if isinstance(written, list) else read(written)

    def get(self, key: str) -> Any:
        """None also where an earlier release's pack lacks the name."""
        return self[key] if self.pack.declares(key) else None

    def rows(self, name: str) -> list[dict[str, Any]]:
        keys = [key for key in [*self.pack.spec.inputs, *self.pack.spec.rules] if key.startswith(f"{name}.")]
        columns = {key.partition(".")[2]: self[key] for key in keys}
        return [
            {"at": label, "row": row, **{field: values and values[row] for field, values in columns.items()}}
            for row, label in enumerate(self.labels[name])
        ]

    def term(self, code: str | None) -> str:
        return DASH if code is None else self.pack.spec.terms.get(code, code)

    def source(self, key: str) -> str:
        return (self.pack.spec.rules.get(key) or self.pack.spec.parameters[key]).source

    def cell(self, text: str, key: str, row: int | None = None, **style: Any) -> Cell:
        """A figure that can be opened into its rule."""
        return Cell(text, rule=f"{self.pack.name}.{key}" + ("" if row is None else f".{row}"), **style)


@dataclass(frozen=True)
class Review:
    """Where a record stands in a ledger. It shows on the paper, and is no part of the record."""

    approver: str = ""
    approved_on: date | None = None
    superseded: bool = False

    def written(self) -> str:
        return json.dumps([self.approver, self.approved_on and str(self.approved_on), self.superseded])

    @classmethod
    def read(cls, written: str) -> "Review":
        """Raises ValueError or TypeError for anything else."""
        approver, day, superseded = json.loads(written)
        return cls(str(approver), date.fromisoformat(day) if approver else None, bool(superseded))


@dataclass(frozen=True)
class Paper:
    """What goes out to one person. `name` ends its file's name."""

    name: str
    title: str
    blocks: Sequence[Block]
    person: str
    address: str


class View(Generic[R, W, C]):
    """`data` is the record's body, and `images` its photographs by hash."""

    def __init__(
        self,
        data: dict[str, Any],
        sha256: str,
        case: C,
        settings: Settings,
        library: Library,
        images: Mapping[str, bytes],
        review: Review | None = None,
    ) -> None:
        self.data, self.sha256, self.images, self.review = data, sha256, images, review
        self.case, self.settings = case, settings
        self.result: R = data["result"]
        self.queries: list[dict[str, Any]] = data["result"].get("queries", [])
        self.workings: W = data["workings"]
        self.form: Form = form_named(data["kind"])
        self.title = self.form.titles.get(str(data["result"].get("status")), self.form.title)
        self.packs = {trace["pack"]: Traced(library.pack(trace["pack"]), trace) for trace in data["trace"]}
        self.say = self.form.say

    def _function(self, name: str) -> Any:
        """Within the kind's folder, or in `common`."""
        module, _dot, function = name.rpartition(".")
        module = module if module == "common" else f"{self.data['kind']}.{module}"
        return getattr(import_module(f"claims.kinds.{module}"), function)

    def section(self, name: str) -> list[Block]:
        """An argument may follow the name, after a colon."""
        function, *arguments = name.split(":")
        return list(self._function(function)(self, *arguments))

    def papers(self, wording: Mapping[str, str]) -> list[Paper]:
        """They are worded from the outward form alone, so that nothing of the office's file can slip in."""
        view = copy(self)
        view.form = outward(wording)
        view.say = view.form.say
        return list(self._function(self.form.papers)(view)) if self.form.papers else []

    def edited(self) -> list[Pack]:
        return [each.pack for each in self.packs.values() if not is_released(each.pack.sha256)]

    def pack_with(self, rule: str) -> Traced:
        """Releases differ in which pack holds a rule."""
        return next(each for each in self.packs.values() if rule in each.pack.spec.rules)

    def heading(self, key: str, /, **values: object) -> Heading:
        return Heading(self.say(key, **values))

    def subheading(self, key: str, /, **values: object) -> Heading:
        return Heading(self.say(key, **values), 2)

    def paragraph(self, key: str, /, **values: object) -> Paragraph:
        return Paragraph(self.say(key, **values))

    def remark(self, key: str, /, **values: object) -> Paragraph:
        return Paragraph(self.say(key, **values), small=True)

    def table(self, key: str, rows: Iterable[Sequence[str | Cell]]) -> Table:
        return Table(self.form.tables[key], list(rows))

    def fields(self, **rows: str | Cell | None) -> Fields:
        """Each keyword names its label in the form. A row without a value is left out."""
        return Fields([(self.say(key), value) for key, value in rows.items() if value is not None])

    def day(self, day: date | str | None) -> str:
        if day is None:
            return DASH
        return japanese.era_date(date.fromisoformat(day) if isinstance(day, str) else day)

    def reading(self, value: Exact | None, unit: str = "", *, limits: Iterable[Exact] = ()) -> str:
        """A surveyed value, as exactly as it is likely to have been read."""
        if value is None:
            return self.say("not_surveyed")
        return japanese.number(value, 2, limits=limits, trim=True) + unit

    def presence(self, present: bool | None, absent: str = "not_surveyed") -> str:
        return self.say(absent if present is None else "present" if present else "absent")


def numbered(texts: Iterable[str], *, small: bool = False) -> list[Paragraph]:
    """One alone has no number."""
    texts = list(texts)
    return [
        Paragraph(text, small=small, marker=f"({number})" * (len(texts) > 1))
        for number, text in enumerate(texts, 1)
    ]


def query_text(query: Mapping[str, Any]) -> str:
    return (f"［{query['at']}］" if query["at"] else "") + str(query["title"]["ja"])


def short_code(sha256: str) -> str:
    """By which the office finds a paper's record: short enough to read out on the telephone."""
    return f"{sha256[:4]}-{sha256[4:8]}".upper()
