"""Photographs, turned upright and reduced to what a printer can use."""

import hashlib
from dataclasses import dataclass

from claims.base.errors import BadValueError, Problem
from claims.documents.photos import as_jpeg, on_paper

DOTS_PER_POINT = 200 / 72


@dataclass(frozen=True)
class Picture:
    """A photograph as it is embedded. `name` is what a page's operators call it."""

    name: str
    width: int
    height: int
    jpeg: bytes
    source: str  # the hash of the photograph that it was made from


class Album:
    """The pictures of one document. One that is shown twice is stored once."""

    def __init__(self) -> None:
        self.pictures: dict[tuple[bytes, int], Picture] = {}
        self.problems: list[Problem] = []

    def add(self, image: bytes, caption: str, longest_side: float) -> Picture | None:
        """Returns the picture for a frame of this size in points.

        If it is unusable, notes a problem instead.
        """
        pixels = round(longest_side * DOTS_PER_POINT)
        key = image, pixels
        if key not in self.pictures:
            try:
                self.pictures[key] = _prepare(f"P{len(self.pictures) + 1}", image, pixels)
            except BadValueError as error:
                self.problems.append(Problem(error.cause, caption))
        return self.pictures.get(key)


def _prepare(name: str, content: bytes, pixels: int) -> Picture:
    paper = on_paper(content, pixels)
    return Picture(name, paper.width, paper.height, as_jpeg(paper), hashlib.sha256(content).hexdigest())
