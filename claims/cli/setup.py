"""The commands `claims init` and `claims schema`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.output import write_files
from claims.base.resources import shipped
from claims.cli.common import LangOption, command, emit, say


def init(folder: Annotated[Path, typer.Argument()] = Path(), lang: LangOption = None) -> None:
    """Make a folder ready to use, with office settings and samples. Existing files are kept."""
    from claims.intake import converting
    from claims.intake.office import OFFICE_FILES, OFFICE_FOLDER, office_in

    with command():
        source = shipped("samples")
        samples = {
            folder / "samples" / path.relative_to(source): path
            for path in sorted(source.rglob("*"))
            if path.is_file()
        }
        new = {target: path.read_bytes() for target, path in samples.items() if not target.exists()}
        settings = office_in(folder) or folder / OFFICE_FOLDER / OFFICE_FILES[0]
        files = dict(new)
        if not settings.exists():
            files[settings] = converting.template(converting.OFFICE)
        write_files(files)
        say(
            _(
                "Wrote {count} files to {folder}; kept {kept} that were there.",
                count=len(new),
                folder=folder / "samples",
                kept=len(samples) - len(new),
            )
        )
        say(_("Enter your office's name and prices in {path}, then run: claims check", path=settings))
        say(_("To try it: claims decide {sample}", sample=folder / "samples" / "works-correction.yaml"))


def schema(
    name: Annotated[
        str | None, typer.Argument(help="A kind of case, or record, office, price_book, overlay or pack.")
    ] = None,
    result: Annotated[bool, typer.Option("--result", help="Describe the kind's result instead.")] = False,
    lang: LangOption = None,
) -> None:
    """Print a JSON Schema; by default that of any case."""
    from pydantic import BaseModel, TypeAdapter
    from pydantic.json_schema import models_json_schema

    from claims.base.validation import not_one_of
    from claims.engine.model import Overlay, PackText
    from claims.intake.office import OfficeFile
    from claims.intake.stored import RecordShape
    from claims.kinds import NAMES, kind_named
    from claims.kinds.settings import PriceBook

    with command():
        cases: dict[str, type[BaseModel]] = {kind: kind_named(kind).model for kind in NAMES}
        models: dict[str, type[BaseModel]] = {
            **cases,
            "record": RecordShape,
            "office": OfficeFile,
            "price_book": PriceBook,
            "overlay": Overlay,
            "pack": PackText,
        }
        if result:
            body = TypeAdapter(kind_named(name).result).json_schema()
        elif name is None:
            references, body = models_json_schema([(model, "validation") for model in cases.values()])
            body["oneOf"] = list(references.values())
        elif name in models:
            body = models[name].model_json_schema()
        else:
            raise refusal(not_one_of(name, models))
        document = {"$schema": "https://json-schema.org/draft/2020-12/schema", **body}
        emit(json.dumps(document, ensure_ascii=False, indent=2).encode() + b"\n")
