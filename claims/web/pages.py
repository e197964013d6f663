"""Prepares a record's document for showing in a page."""

from collections.abc import Iterable
from dataclasses import replace

from claims.documents.blocks import Block
from claims.kinds.view import View
from claims.records.record import Record
from claims.records.rendering import view_of


def page_view(record: Record) -> View:
    """Returns a record's view in which each picture's hash stands in for it, since a page links to them."""
    return view_of(replace(record, images={sha256: sha256.encode() for sha256 in record.image_hashes}))


def named(blocks: Iterable[Block]) -> list[tuple[str, Block]]:
    """Pairs each block with the name of its class, by which the template picks its markup."""
    return [(type(block).__name__, block) for block in blocks]
