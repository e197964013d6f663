"""A record's document, for a page."""

from collections.abc import Iterable
from dataclasses import replace

from claims.documents.blocks import Block
from claims.kinds.view import View
from claims.records.record import Record
from claims.records.rendering import view_of


def page_view(record: Record) -> View:
    """A page links to its pictures, so each one's hash stands in for it."""
    return view_of(replace(record, images={sha256: sha256.encode() for sha256 in record.image_hashes}))


def named(blocks: Iterable[Block]) -> list[tuple[str, Block]]:
    return [(type(block).__name__, block) for block in blocks]
