"""What a document says, apart from how it is drawn. All text is plain text, never markup."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from claims.documents.figure import Figure

Align = Literal["left", "center", "right"]


@dataclass(frozen=True)
class Title:
    """The name of a document, large and centred."""

    text: str


@dataclass(frozen=True)
class Heading:
    """A heading, which stays with what follows it. Level 1 opens a section, and level 2 a part of one."""

    text: str
    level: Literal[1, 2] = 1


@dataclass(frozen=True)
class Paragraph:
    """Running text. A `marker` such as "(1)" hangs in front of it."""

    text: str
    align: Align = "left"
    small: bool = False
    marker: str = ""


@dataclass(frozen=True)
class Banner:
    """The outcome in a box: one large line, and an optional smaller one."""

    text: str
    detail: str = ""


@dataclass(frozen=True)
class Cell:
    """A table's cell. `rule` is the trace key that explains it, and `number` its value for a spreadsheet."""

    text: str
    align: Align | None = None
    span: int = 1
    strong: bool = False
    rule: str = ""
    number: int | None = None
    file: str = ""  # the hash of an attachment that it names


@dataclass(frozen=True)
class Column:
    """A column of a table, with the alignment of the cells that give none of their own."""

    heading: str
    width: float = 1  # relative to the other columns
    align: Align = "left"


@dataclass(frozen=True)
class Table:
    """A ruled table whose headings repeat on each page."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[str | Cell]]


@dataclass(frozen=True)
class Fields:
    """Labelled values in a ruled box. `roomy` sets them large, for a certificate."""

    rows: Sequence[tuple[str, str | Cell]]
    roomy: bool = False


@dataclass(frozen=True)
class Letterhead:
    """Number and date at the top right, addressees at the left, the issuer at the right."""

    number: str
    date: str
    addressees: Sequence[str] = ()
    issuer: Sequence[str] = ()


@dataclass(frozen=True)
class Seals:
    """A row of empty boxes for seals, each under its label, with a few lines of text at their left."""

    labels: Sequence[str]
    beside: Sequence[str] = ()


@dataclass(frozen=True)
class Photo:
    """A photograph with its caption. Without `image`, the frame shows the text `absent` instead."""

    caption: str
    image: bytes | None
    absent: str = ""


@dataclass(frozen=True)
class Photos:
    """Photographs side by side."""

    photos: Sequence[Photo]


@dataclass(frozen=True)
class Drawing:
    """A plan or elevation across the page. A mark is a text with its shares from the left and the top."""

    picture: Photo
    marks: Sequence[tuple[str, float, float]] = ()


@dataclass(frozen=True)
class PageBreak:
    """Starts a new page, unless the page is still empty or has `room` points left."""

    room: float | None = None


Block = (
    Title
    | Heading
    | Paragraph
    | Banner
    | Table
    | Fields
    | Letterhead
    | Seals
    | Photos
    | Drawing
    | Figure
    | PageBreak
)


@dataclass(frozen=True)
class Document:
    """One paper: its blocks in order, and what each of its pages carries."""

    title: str
    blocks: Sequence[Block]
    author: str = ""
    footer: str = ""  # at the foot of each page, beside "n / m"
    stamp: str = ""  # boxed at the head of each page, such as 案
    bookmarked: bool = False  # its title and headings make the reader's table of contents
