"""A document's title, fixed wording, table headings and order of sections, read from forms/."""

from functools import cache
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator

from claims.base.resources import shipped
from claims.base.validation import validate
from claims.base.yamltext import parse_yaml
from claims.documents.blocks import Column


def _column(written: list[Any]) -> Column:
    """`[heading, width]` or `[heading, width, align]`."""
    return Column(written[0], float(written[1]), *written[2:])


class Form(BaseModel, extra="forbid"):
    title: str = ""
    titles: dict[str, str] = {}  # by status, where the title must tell them apart
    listed_as: str = ""  # a kind's name in lists
    sections: list[str] = []
    paper_only: list[str] = []  # sections that the desk leaves out
    text: dict[str, str] = {}
    tables: dict[str, list[Annotated[Column, BeforeValidator(_column)]]] = {}

    def say(self, key: str, /, **values: object) -> str:
        return self.text[key].format(**values)


def _read(name: str) -> Form:
    return validate(Form, parse_yaml((shipped("forms") / f"{name}.yaml").read_text(encoding="utf-8")))


@cache
def form_named(name: str) -> Form:
    """A form, with the wording that all of them share."""
    common, own = _read("common"), _read(name)
    return own.model_copy(update={"text": common.text | own.text, "tables": common.tables | own.tables})
