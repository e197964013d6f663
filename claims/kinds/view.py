"""A record as the sections of a document read it."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from datetime import date
from importlib import import_module
from typing import Any, Generic

from typing_extensions import TypeVar

from claims.base.exact import Exact
from claims.documents import japanese
from claims.documents.blocks import Block, Cell, Fields, Heading, Paragraph, Table
from claims.documents.form import Form, form_named, outward
from claims.engine.library import Library
from claims.engine.pack import Pack
from claims.engine.released import is_released
from claims.engine.trace import PackTrace, values_in
from claims.engine.values import read_traced
from claims.kinds.body import RecordBody
from claims.kinds.results import Result
from claims.kinds.settings import Settings

DASH = "―"
R = TypeVar("R", bound=Result, default=Any)
W = TypeVar("W", default=Any)
C = TypeVar("C", default=Any)


class Traced:
    """One pack's values, read back from the trace. What is unknown or does not apply is None."""

    def __init__(self, pack: Pack, trace: PackTrace) -> None:
        self.pack = pack
        self.scope = trace.get("scope", "")
        self.labels = trace["rows"]
        self.entries = trace["rules"]
        self.written = values_in(trace)

    def __getitem__(self, key: str) -> Any:
        if key in self.pack.parameters:
            return self.pack.parameters[key]
        written = self.written.get(key)
        wanted = self.pack.type_of(key)

        def read(value: Any) -> Any:
            if value is None or isinstance(value, dict):
                return None
            return read_traced(value, wanted)

        return list(map(read, written)) if isinstance(written, list) else read(written)

    def get(self, key: str) -> Any:
        """Returns the value, or None where an earlier release's pack lacks the name."""
        return self[key] if self.pack.declares(key) else None

    def rows(self, name: str) -> list[dict[str, Any]]:
        """Returns each row of a list with its values by name, its label `at` and its index `row`."""
        keys = [key for key in [*self.pack.spec.inputs, *self.pack.spec.rules] if key.startswith(f"{name}.")]
        columns = {key.partition(".")[2]: self[key] for key in keys}
        return [
            {"at": label, "row": row, **{field: values and values[row] for field, values in columns.items()}}
            for row, label in enumerate(self.labels[name])
        ]

    def term(self, code: str | None) -> str:
        """Returns the pack's Japanese for one of its codes."""
        return DASH if code is None else self.pack.spec.terms.get(code, code)

    def source(self, key: str) -> str:
        """Returns the citation of a rule or a parameter."""
        return (self.pack.spec.rules.get(key) or self.pack.spec.parameters[key]).source

    def cell(self, text: str, key: str, row: int | None = None, **style: Any) -> Cell:
        """Returns a figure that the desk can open into its rule."""
        return Cell(text, rule=f"{self.pack.name}.{key}" + ("" if row is None else f".{row}"), **style)


@dataclass(frozen=True)
class Review:
    """Where a record stands in a ledger. It shows on the paper, and is no part of the record."""

    approver: str = ""
    approved_on: date | None = None
    superseded: bool = False

    def written(self) -> str:
        """Returns it as JSON, for a PDF's properties."""
        return json.dumps([self.approver, self.approved_on and str(self.approved_on), self.superseded])

    @classmethod
    def read(cls, written: str) -> "Review":
        """Reads what `written` gave. Raises ValueError or TypeError for anything else."""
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


def section_function(kind: str, name: str) -> Callable[..., Any]:
    """Returns the function that a form names, such as `document.summary` or `common.notes`.

    The name is taken within the kind's folder, unless it begins with `common`.
    """
    module, _dot, function = name.rpartition(".")
    if module != "common":
        module = f"{kind}.{module}"
    found: Callable[..., Any] = getattr(import_module(f"claims.kinds.{module}"), function)
    return found


class View(Generic[R, W, C]):
    """A record with its form's wording. `data` is its body, and `images` has its photographs by hash.

    The type arguments are those of its result, its workings and its case.
    """

    def __init__(
        self,
        data: RecordBody[R, W],
        sha256: str,
        case: C,
        settings: Settings,
        library: Library,
        images: Mapping[str, bytes],
        review: Review | None = None,
    ) -> None:
        self.data = data
        self.sha256 = sha256
        self.case = case
        self.settings = settings
        self.images = images
        self.review = review
        self.result = data["result"]
        self.workings = data["workings"]
        shared: Result = self.result
        self.queries = shared.get("queries", [])
        self.form: Form = form_named(data["kind"])
        self.say = self.form.say
        self.title = self.form.titles.get(str(self.result.get("status")), self.form.title)
        self.runs = [Traced(library.pack(trace["pack"]), trace) for trace in data["trace"]]
        # Each pack's run for the whole case, or else its first for a part.
        self.packs: dict[str, Traced] = {}
        for run in sorted(self.runs, key=lambda run: bool(run.scope)):
            self.packs.setdefault(run.pack.name, run)

    def section(self, name: str) -> list[Block]:
        """Returns the blocks of a section that the form names. An argument may follow it, after a colon."""
        function, *arguments = name.split(":")
        return list(section_function(self.data["kind"], function)(self, *arguments))

    def papers(self, wording: Mapping[str, str]) -> list[Paper]:
        """Returns what goes out, worded from the outward form, so that nothing internal slips in."""
        if not self.form.papers:
            return []
        view = copy(self)
        view.form = outward(wording)
        view.say = view.form.say
        return list(section_function(self.data["kind"], self.form.papers)(view))

    def edited(self) -> list[Pack]:
        """Returns its packs that no release had."""
        return [each.pack for each in self.packs.values() if not is_released(each.pack.sha256)]

    def pack_with(self, rule: str) -> Traced:
        """Returns the pack that holds a rule, as releases differ in which that is."""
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
        """Returns labelled values. Each keyword names its label, and a row without a value is left out."""
        return Fields([(self.say(key), value) for key, value in rows.items() if value is not None])

    def day(self, day: date | str | None) -> str:
        """Returns a date in its era."""
        if day is None:
            return DASH
        return japanese.era_date(date.fromisoformat(day) if isinstance(day, str) else day)

    def reading(self, value: Exact | None, unit: str = "", *, limits: Iterable[Exact] = ()) -> str:
        """Returns a surveyed value, as exactly as it is likely to have been read."""
        if value is None:
            return self.say("not_surveyed")
        return japanese.number(value, 2, limits=limits, trim=True) + unit

    def presence(self, present: bool | None, absent: str = "not_surveyed") -> str:
        """Returns 有 or 無. Where it is not known, returns the form's text for `absent`."""
        if present is None:
            return self.say(absent)
        return self.say("present" if present else "absent")


def numbered(texts: Iterable[str], *, small: bool = False) -> list[Paragraph]:
    """Returns paragraphs marked (1), (2) and so on. One alone has no number."""
    texts = list(texts)
    if len(texts) == 1:
        return [Paragraph(texts[0], small=small)]
    return [Paragraph(text, small=small, marker=f"({number})") for number, text in enumerate(texts, 1)]


def query_text(query: Mapping[str, Any]) -> str:
    """Returns a query or an open point in Japanese, after its place."""
    return (f"［{query['at']}］" if query["at"] else "") + str(query["title"]["ja"])


def short_code(sha256: str) -> str:
    """Returns the code by which the office finds a paper's record. It can be read out on the telephone."""
    return f"{sha256[:4]}-{sha256[4:8]}".upper()
