"""Bad input, described by file, place and cause."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from claims.base.messages import Message, _


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong with the input, shown as `file: place: cause`."""

    cause: Message
    place: str = ""
    file: str = ""

    def __str__(self) -> str:
        return ": ".join(part for part in (self.file, self.place, str(self.cause)) if part)


class InputError(Exception):
    """Something the user can put right. `problems` lists everything that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    def in_file(self, file: object) -> "InputError":
        """Returns the same error, with this file given to each problem that names none."""
        return InputError(replace(problem, file=problem.file or str(file)) for problem in self.problems)


def refusal(cause: Message, place: str = "", file: object = "") -> InputError:
    """Returns an InputError of one problem, for the caller to raise."""
    return InputError([Problem(cause, place, str(file))])


class BadValueError(ValueError):
    """A refused value, raised where its file is not known. `path` leads to it from the model at hand."""

    def __init__(self, cause: Message, *path: str | int) -> None:
        super().__init__(cause, *path)
        self.cause = cause
        self.path = path

    def __str__(self) -> str:
        return str(self.cause)


def missing_extra(name: str) -> Message:
    """Says how to install an extra from the files at hand, since the project is on no index."""
    return _(
        'Add the extra {name}: pip install ".[{name}]" in the folder of the source, or '
        'pip install "FILE.whl[{name}]" with the wheel',
        name=name,
    )
