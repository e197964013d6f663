"""A document's title, fixed wording, table headings and order of sections, read from forms/."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator

from claims.base.errors import BadValueError
from claims.base.messages import _
from claims.base.resources import shipped
from claims.base.validation import unknown_name, validate
from claims.base.yamltext import parse_yaml
from claims.documents.blocks import Column

PLACE = re.compile(r"\{[a-z_]+\}")


def _column(written: list[Any]) -> Column:
    """Reads a column that is written `[heading, width]` or `[heading, width, align]`."""
    heading, width, *align = written
    return Column(heading, float(width), *align)


class Form(BaseModel, extra="forbid"):
    """One file of forms/. `text` has its wording by key, and `tables` the columns of each table."""

    title: str = ""
    titles: dict[str, str] = {}  # by status, where the title must tell them apart
    listed_as: str = ""  # a kind's name in lists
    sections: list[str] = []
    beside: dict[str, list[str]] = {}  # by finding, the sections to have in view when making it
    borrows: dict[str, list[str]] = {}  # by pack, all that is used of one that was written for another kind
    papers: str = ""  # the function that makes what goes out
    text: dict[str, str] = {}
    tables: dict[str, list[Annotated[Column, BeforeValidator(_column)]]] = {}

    def say(self, key: str, /, **values: object) -> str:
        """Returns the wording under `key`, with the values filled in."""
        return self.text[key].format(**values)


def _read(name: str) -> Form:
    return validate(Form, parse_yaml((shipped("forms") / f"{name}.yaml").read_text(encoding="utf-8")))


@cache
def form_named(name: str) -> Form:
    """Returns a form, with the wording that all forms share added to its own."""
    common = _read("common")
    own = _read(name)
    return own.model_copy(update={"text": common.text | own.text, "tables": common.tables | own.tables})


def outward(wording: Mapping[str, str]) -> Form:
    """Returns the form of the papers that go out, with an office's own words in place of ours."""
    form = form_named("papers")
    return form.model_copy(update={"text": form.text | dict(wording)})


def check_wording(name: str, text: str) -> None:
    """Refuses an office's text unless it has the same places as ours, so that no amount is dropped."""
    ours = _outward_texts()
    if name not in ours:
        raise BadValueError(unknown_name(name, ours))
    wanted = set(PLACE.findall(ours[name]))
    has_stray_brace = not set("{}").isdisjoint(PLACE.sub("", text))
    if set(PLACE.findall(text)) != wanted or has_stray_brace:
        places = " ".join(sorted(wanted)) or "-"
        raise BadValueError(_("must have these places in braces, and no others: {places}", places=places))


@cache
def _outward_texts() -> dict[str, str]:
    return _read("papers").text
