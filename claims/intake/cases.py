"""A checked case, with what is needed to point back into its file."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from claims.base.errors import InputError, Problem, refusal
from claims.base.messages import _
from claims.base.validation import validate
from claims.base.yamltext import Parsed
from claims.fields.lenient import read_stored
from claims.fields.models import CaseModel
from claims.fields.texts import dittos
from claims.intake.links import Fetch, LinkedFiles, LinkResolver, beside, no_files
from claims.intake.sources import Source, parsed_from, read_sources
from claims.intake.stored import MALFORMED, not_a_record
from claims.kinds import kind_named
from claims.kinds.abilities import Inherits, LinksFiles
from claims.kinds.body import CaseData
from claims.kinds.kind import Kind


@dataclass(frozen=True)
class Case:
    """A valid case, ready to be decided."""

    model: CaseModel
    parsed: Parsed
    images: dict[str, bytes] = field(default_factory=dict)
    path: Path | None = None
    as_stored: CaseData | None = None  # an earlier release may have spelt a value otherwise

    @property
    def id(self) -> str:
        return self.model.id

    @property
    def kind(self) -> str:
        return self.model.kind

    @property
    def data(self) -> CaseData:
        """The case in canonical form, as its record will hold it."""
        return self.as_stored or self.model.written()

    @property
    def warnings(self) -> list[Problem]:
        """The sheets, columns and rows of a spreadsheet that were passed over."""
        return InputError(self.parsed.warnings).in_file(self.path or "").problems

    def __repr__(self) -> str:
        return f"Case({self.kind} {self.id})"

    def located(self, error: InputError) -> InputError:
        """Returns an error found while deciding, with its dotted paths turned into places in the file."""
        problems = []
        for problem in error.problems:
            if not problem.file:
                location = tuple(
                    int(step) if step.isdigit() else step for step in problem.place.split(".") if step
                )
                problem = replace(problem, place=self.parsed.place(location))
            problems.append(problem)
        return InputError(problems).in_file(self.path or "")


def _kind_of(parsed: Parsed) -> Kind[CaseModel, Any]:
    if parsed.data is None and parsed.problems:
        raise InputError(parsed.problems)
    if not isinstance(parsed.data, dict):
        raise refusal(_("must be a set of named fields"), parsed.place(()))
    try:
        return kind_named(parsed.data.get("kind"))
    except InputError as error:
        raise refusal(error.problems[0].cause, parsed.place(("kind",))) from None


def checked(parsed: Parsed) -> CaseModel:
    return validate(_kind_of(parsed).model, parsed)


def newly_checked(parsed: Parsed) -> CaseModel:
    """Checks a case that someone has typed, which may also have a ditto mark in place of a value."""
    parsed.problems += dittos(parsed, _kind_of(parsed).model)
    return checked(parsed)


def stored_case(data: CaseData, images: Mapping[str, bytes], *, strict: bool = False) -> Case:
    """Returns the case that a record holds. Unless `strict`, today's validators do not apply to it."""
    parsed = Parsed(data)
    try:
        model = checked(parsed) if strict else read_stored(_kind_of(parsed).model, data)
    except MALFORMED:
        raise not_a_record() from None
    return Case(model, parsed, dict(images), as_stored=data)


def completed(parsed: Parsed, files: LinkedFiles) -> Parsed:
    """Returns the case with what it takes from the records that it names."""
    if isinstance(kind := _kind_of(parsed), Inherits):
        parsed.data = kind.complete(parsed.data, files)
        if files.problems:
            raise InputError([*parsed.problems, *files.problems])
    return parsed


def case_from(
    parsed: Parsed, fetch: Fetch = no_files, path: Path | None = None, resolver: LinkResolver | None = None
) -> Case:
    """Checks a case, and reads the files that it names through `fetch`, or else from what is stored."""
    try:
        files = LinkedFiles(fetch, parsed, resolver)
        model = newly_checked(completed(parsed, files))
        try:
            if isinstance(kind := kind_named(model.kind), LinksFiles):
                model = kind.link(model, files)
        except InputError as error:
            files.problems += Case(model, parsed).located(error).problems
        if files.problems:
            raise InputError(files.problems)
        return Case(model, parsed, files.images, path)
    except InputError as error:
        raise error.in_file(path or "") from None


def case_of(source: Source, path: Path, resolver: LinkResolver | None = None) -> Case:
    """Checks one case of the file at `path`, with the files that lie beside it."""
    try:
        return case_from(parsed_from(source), beside(path.parent), path, resolver)
    except InputError as error:
        raise error.in_file(path) from None


def load_cases(path: Path) -> list[Case]:
    """Returns every case in a file, or refuses the file with the problems of them all."""
    cases = []
    problems = []
    for source in read_sources(path):
        try:
            cases.append(case_of(source, path))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return cases


def load_case(path: Path) -> Case:
    """Returns the case in a file that has just one."""
    cases = load_cases(path)
    if len(cases) > 1:
        raise refusal(_("holds {count} cases; read it with load_all", count=len(cases)), file=path)
    return cases[0]
