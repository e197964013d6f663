"""Rewrites cases and price books in another format, and makes the templates."""

import io
import json
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import reduce
from pathlib import Path
from typing import Any

import yaml
from pydantic import BaseModel

from claims.base.errors import InputError, Problem, refusal
from claims.base.messages import _
from claims.base.resources import shipped
from claims.base.validation import not_one_of, validate
from claims.base.yamltext import Parsed, parse_yaml
from claims.engine.model import Overlay, Override
from claims.fields.models import Model
from claims.fields.spellings import folded
from claims.intake.cases import checked, completed, load_case, newly_checked
from claims.intake.links import LinkedFiles, LinkResolver, beside
from claims.intake.office import (
    Office,
    OfficeBook,
    OfficeFile,
    model_of,
    named_in,
    parse_settings,
    read_model,
    read_office,
)
from claims.intake.sheets.layout import Guide, Leaf, Rows, walk
from claims.intake.sources import WORKBOOKS, parsed_from, read_sources, sources_in
from claims.intake.text import MAX_CASE_BYTES, parse_document, read_bytes
from claims.kinds import DWELLING_DAMAGE, NAMES, ROW_KINDS, WORKS_CLAIM, kind_named
from claims.kinds.abilities import starts_of
from claims.kinds.body import CaseData, RecordBody
from claims.kinds.dwelling_damage.templates import TEMPLATES, Template
from claims.kinds.settings import PriceBook
from claims.kinds.workflow import Start

FORMATS = (".yaml", ".yml", ".json", ".jsonl", ".xlsx", ".csv")
PRICE_BOOK = "price_book"
OFFICE = "office"
TITLES: dict[type[Model], str] = {PriceBook: "単価表", OfficeBook: "機関の設定"}
GROUPS_IN_A_TEMPLATE = 7
_DECIMAL = re.compile(r"-?(0|[1-9][0-9]*)\.[0-9]*[1-9]")


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _represent_text(dumper: yaml.SafeDumper, text: str) -> yaml.Node:
    """Writes decimals and dates without quotes, as our reader leaves every scalar as typed."""
    if _DECIMAL.fullmatch(text):
        tag = "float"
    elif re.fullmatch(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", text):
        tag = "timestamp"
    else:
        tag = "str"
    return dumper.represent_scalar(f"tag:yaml.org,2002:{tag}", text)


_Dumper.add_representer(str, _represent_text)


def _essence(data: Any) -> Any:
    """Returns a case without its empty groups, and without what loading reads from linked files."""
    if isinstance(data, list):
        return list(map(_essence, data))
    if not isinstance(data, dict):
        return data
    linked = "file" in data
    return {
        key: kept
        for key, value in data.items()
        if (kept := _essence(value)) != {} and not (linked and key == "content")
    }


def guide_for(name: str, office: Office | None) -> Guide:
    """Returns the notes of a workbook, with the words of the price book that its cells offer."""
    contents = parse_yaml((shipped("forms") / "workbooks.yaml").read_text(encoding="utf-8")).data.get(name)
    book = office.settings.price_book if office and name == WORKS_CLAIM else None
    if book is None:
        return Guide(contents, {})
    offered = {
        ("damages", "finish"): [price.finish for price in book.prices if price.finish],
        ("costs", "name"): [price.name for price in book.work_prices or ()],
    }
    return Guide(contents, {key: list(dict.fromkeys(words)) for key, words in offered.items() if words})


def templates_of(kind: str) -> Mapping[str, Template]:
    """Returns the lists of that kind which have only one survey sheet's columns, by name."""
    return TEMPLATES if kind == DWELLING_DAMAGE else {}


def _spreadsheet(
    models: list[Model],
    cases: list[CaseData],
    suffix: str,
    *,
    rows: bool,
    groups: int,
    guide: Guide,
    sheet: Template | None,
) -> bytes:
    from claims.intake.sheets import writing

    model = type(models[0])
    kinds = {case.get("kind") for case in cases}
    title = TITLES.get(model) or kind_named(models[0].written()["kind"]).title
    cases = [{**case, "kind": title} for case in cases]
    if suffix == ".xlsx" and len(models) == 1 and not rows:
        return writing.workbook(model, title, cases[0] if cases else {"format": 1, "kind": title}, guide)
    if len(kinds) > 1 or getattr(models[0], "kind", "") not in ROW_KINDS:
        raise refusal(_("one row a house is for one kind at a time, of: {kinds}", kinds=", ".join(ROW_KINDS)))
    only = sheet.columns if sheet else ()
    if suffix == ".csv":
        return writing.rows_csv(model, cases, groups, only)
    return writing.rows_workbook(model, f"{title}（{sheet.title}）" if sheet else title, cases, groups, only)


def _encoded(
    models: list[Model],
    suffix: str,
    *,
    rows: bool = False,
    blank: bool = False,
    groups: int = 1,
    office: Office | None = None,
    sheet: Template | None = None,
) -> bytes:
    if suffix not in FORMATS:
        raise refusal(not_one_of(suffix, FORMATS))
    if isinstance(models[0], OfficeBook) and suffix != ".xlsx":
        raise refusal(not_one_of(suffix, [".xlsx"]))
    cases = [] if blank else [_essence(model.written()) for model in models]
    if suffix in (".xlsx", ".csv"):
        guide = guide_for(
            OFFICE if isinstance(models[0], OfficeBook) else getattr(models[0], "kind", ""), office
        )
        return _spreadsheet(models, cases, suffix, rows=rows, groups=groups, guide=guide, sheet=sheet)
    if suffix == ".jsonl":
        return "".join(json.dumps(case, ensure_ascii=False) + "\n" for case in cases).encode()
    data = cases[0] if len(cases) == 1 else cases
    if suffix == ".json":
        return json.dumps(data, ensure_ascii=False, indent=2).encode() + b"\n"
    return yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=1000, encoding="utf-8")


def case_workbook(
    kind: str,
    case: CaseData,
    office: Office | None,
    fixed: CaseData | None = None,
    origin: str = "",
) -> bytes:
    """Returns a case as a workbook. It need not be whole. The cells of `fixed` are locked."""
    from claims.intake.sheets import writing

    of_kind = kind_named(kind)
    guide = replace(guide_for(kind, office), fixed=_essence(fixed or {}), origin=origin)
    data = _essence(case) | {"format": 1, "kind": of_kind.title}
    for rows in (each for each in walk(of_kind.model) if isinstance(each, Rows)):
        held = reduce(lambda group, step: group.get(step, {}), rows.path[:-1], data)
        if any(held.get(name) for name in rows.derived_from[1:]):  # they are made again from these
            held.pop(rows.path[-1], None)
    return writing.workbook(of_kind.model, of_kind.title, data, guide)


def starts_from(
    kind: str, record: RecordBody, link: str, link_to: Callable[[str], str], house: str = ""
) -> list[Start]:
    """Returns the cases of that kind that a record leads to; with `house`, only that house's."""
    found = list(starts_of(kind_named(kind), record, link, link_to))
    if not found:
        raise refusal(_("no {kind} can be begun from a record of {found}", kind=kind, found=record["kind"]))
    if house:
        chosen = [each for each in found if folded(each.name) == folded(house)]
    else:
        chosen = [each for each in found if each.is_due]
    if not chosen:
        raise refusal(_("the project has no house {house}", house=house or "-"), "--house")
    return chosen


def settings_in(path: Path) -> type[BaseModel] | None:
    """Returns the model of the settings that a file holds, or None for anything else, such as a case."""
    try:
        if path.name.lower().endswith(WORKBOOKS):
            from claims.intake.sheets.forms import form_labels
            from claims.intake.sheets.xlsx import workbook_sheets

            names = form_labels(workbook_sheets(io.BytesIO(read_bytes(path, MAX_CASE_BYTES))))
            marks: dict[str, type[Model]] = {"機関名": OfficeBook, "単価の出典": PriceBook}
            return None if "種別" in names else next((marks[name] for name in marks if name in names), None)
        if path.suffix.lower() not in (".yaml", ".yml", ".json"):
            return None
        data = parse_document(path.name, read_bytes(path, MAX_CASE_BYTES), forgiving=True).data
    except InputError:
        return OfficeFile if path.stem == OFFICE else None
    if not isinstance(data, dict) or data.keys() & {"kind", "id"}:
        return None
    for model in (PriceBook, Overlay, OfficeFile):
        if data.keys() & model.model_fields.keys():
            return model
    return None


def change_rows(overrides: Mapping[str, Override]) -> list[CaseData]:
    """Returns the changed parameters as the rows of the settings workbook."""
    return [
        {
            "parameter": name,
            "value": str(each.value).lower() if type(each.value) is bool else each.value,
            "reason": each.reason,
        }
        for name, each in overrides.items()
    ]


def as_workbook(path: Path) -> OfficeBook:
    """Returns the settings in one piece, with what their other files hold."""
    office = read_office(path)
    written = read_model(model_of(path), path).written()
    return OfficeBook.model_validate(
        written
        | office.settings.written()
        | {
            "wording": [{"name": name, "text": text} for name, text in office.wording.items()],
            "overlays": [name for name in written["overlays"] if named_in(path, name).is_dir()],
            "overrides": change_rows(office.settings.overrides),
        }
    )


def encoded(model: Model, suffix: str) -> bytes:
    """Returns settings in a file format. They are read back and compared, so nothing can be lost."""
    content = _encoded([model], suffix)
    if _essence(validate(type(model), parse_settings(type(model), suffix, content)).written()) != _essence(
        model.written()
    ):
        raise refusal(_("this format cannot hold the case exactly, so nothing was written"))
    return content


def _whole(parsed: Parsed, path: Path, resolver: LinkResolver | None) -> Model:
    """Checks a case, and opens the records that it names only if it is not whole without them."""
    with suppress(InputError):
        return newly_checked(replace(parsed, problems=list(parsed.problems)))
    return newly_checked(completed(parsed, LinkedFiles(beside(path.parent), parsed, resolver)))


def _read(path: Path, resolver: LinkResolver | None) -> list[Model]:
    if (model := settings_in(path)) and issubclass(model, Model):
        return [as_workbook(path) if model is OfficeFile else read_model(model, path)]
    models: list[Model] = []
    problems = []
    for source in read_sources(path):
        try:
            parsed = parsed_from(source)
            models.append(_whole(parsed, path, resolver))
            problems += [
                Problem(_("a pasted picture cannot be carried over. Save it as a file, and name that"), place)
                for place in parsed.pasted
            ]
            problems += parsed.warnings  # what was not read would be lost
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems).in_file(path)
    return models


def converted(path: Path, target: Path, resolver: LinkResolver | None = None) -> bytes:
    """Returns a file in the format of `target`. It is read back and compared, so nothing can be lost."""
    models = _read(path, resolver)
    try:
        if type(models[0]) in TITLES:
            return encoded(models[0], target.suffix.lower())
        content = _encoded(models, target.suffix.lower())
        again = [checked(parsed_from(source)) for source in sources_in(target.name, io.BytesIO(content))]
        if [_essence(model.written()) for model in again] != [_essence(model.written()) for model in models]:
            raise refusal(_("this format cannot hold the case exactly, so nothing was written"))
    except InputError as error:
        raise error.in_file(target) from None
    return content


def _example(kind: str) -> Model:
    """Returns a sample, made to stand without the files beside it."""
    if kind == PRICE_BOOK:
        return read_model(PriceBook, shipped("samples") / "office" / "price-book.yaml")
    if kind == OFFICE:  # nobody's name, so that no paper goes out in a fictitious mayor's
        sample = as_workbook(shipped("samples") / "office" / "office.yaml")
        return sample.model_copy(
            update=dict.fromkeys(["name", "head", "document_prefix", "adopted_by", "contact"])
        )
    model = kind_named(kind).model
    data = load_case(shipped("samples") / kind_named(kind).example).data
    files = {
        each.path[0]
        for each in walk(model)
        if isinstance(each, Leaf) and each.is_file and len(each.path) == 1
    }
    return model.model_validate(
        {key: value for key, value in data.items() if key not in {*files, "laboratory"}}
    )


def _example_of(sheet: Template, example: Model) -> Model:
    data = example.written()
    for path, value in sheet.example.items():
        *groups, key = path.split(".")
        reduce(lambda held, group: held.setdefault(group, {}), groups, data)[key] = value
    return type(example).model_validate(data)


def template(
    kind: str,
    suffix: str = ".xlsx",
    *,
    rows: bool = False,
    blank: bool = False,
    office: Office | None = None,
    sheet: str = "",
) -> bytes:
    """Returns a file to fill in, with an example unless `blank`. With `sheet`, it has only those columns."""
    if kind not in (known := [*NAMES, PRICE_BOOK, OFFICE]):
        raise refusal(not_one_of(kind, known))
    if (blank or sheet) and suffix not in (".xlsx", ".csv"):
        raise refusal(not_one_of(suffix, [".xlsx", ".csv"]))
    sheets = templates_of(kind)
    if sheet and sheet not in sheets:
        raise refusal(not_one_of(sheet, list(sheets) or ["-"]), "--sheet")
    example = _example_of(sheets[sheet], _example(kind)) if sheet else _example(kind)
    return _encoded(
        [example],
        suffix,
        rows=rows or bool(sheet),
        blank=blank,
        groups=GROUPS_IN_A_TEMPLATE,
        office=office,
        sheet=sheets.get(sheet),
    )
