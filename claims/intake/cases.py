"""A checked case, with what is needed to point back into its file."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from claims.errors import InputError, refusal
from claims.fields import CaseModel
from claims.intake.links import Fetch, LinkedFiles, beside, no_files
from claims.intake.text import MAX_CASE_BYTES, parse_document, read_bytes
from claims.kinds import kind_named
from claims.messages import _
from claims.validation import validate
from claims.yamltext import Parsed


@dataclass(frozen=True)
class Case:
    """A valid case, ready to be decided."""

    _model: CaseModel
    _parsed: Parsed
    _images: dict[str, bytes] = field(default_factory=dict)
    path: Path | None = None

    @property
    def id(self) -> str:
        return self._model.id

    @property
    def kind(self) -> str:
        return self._model.kind

    @property
    def data(self) -> dict[str, Any]:
        """The case in canonical form, as its record will hold it."""
        return self._model.written()

    def __repr__(self) -> str:
        return f"Case({self.kind} {self.id})"

    def _located(self, error: InputError) -> InputError:
        """An error found while deciding, with its dotted paths turned into places in the file."""
        problems = [
            problem
            if problem.file
            else replace(
                problem,
                place=self._parsed.place(
                    tuple(int(step) if step.isdigit() else step for step in problem.place.split(".") if step)
                ),
            )
            for problem in error.problems
        ]
        return InputError(problems).in_file(self.path or "")


def checked(parsed: Parsed) -> CaseModel:
    if not isinstance(parsed.data, dict):
        raise refusal(_("must be a set of named fields"), parsed.place(()))
    return validate(kind_named(parsed.data.get("kind")).model, parsed)


def case_from(parsed: Parsed, fetch: Fetch = no_files, path: Path | None = None) -> Case:
    try:
        model = checked(parsed)
        link = kind_named(model.kind).link
        if link is None:
            return Case(model, parsed, path=path)
        files = LinkedFiles(fetch, parsed)
        try:
            model = link(model, files)
        except InputError as error:
            files.problems += Case(model, parsed)._located(error).problems
        if files.problems:
            raise InputError(files.problems)
        return Case(model, parsed, files.images, path)
    except InputError as error:
        raise error.in_file(path or "") from None


def load_case(path: Path) -> Case:
    try:
        parsed = parse_document(path.name, read_bytes(path, MAX_CASE_BYTES))
    except InputError as error:
        raise error.in_file(path) from None
    return case_from(parsed, beside(path.parent), path)
