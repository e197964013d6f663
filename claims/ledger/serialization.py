"""Records as the ledger stores them."""

import zlib
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import orjson

from claims.base.hashing import canonical, sha256_of
from claims.fields.spellings import folded
from claims.kinds import WORKS_CLAIM
from claims.kinds.works_claim.duplicates import first_released_key
from claims.records.record import MAX_RECORD_BYTES, Record

WORTH_A_DICTIONARY = 4  # similar records packed together
GROUP = "@"
_TRACE_STARTS = b',"trace":[{"pack":'


class Stored(NamedTuple):
    """A row of `records`, without its number."""

    sha256: str
    case_id: str
    kind: str
    status: str
    name: str
    address: str
    outcome: str
    yen: int | None
    subject: str | None
    replaces_id: str | None  # for a resurvey, the id and hash of the record that it replaces
    replaces_sha256: str | None
    dictionary: str | None
    body: bytes


class Packed(NamedTuple):
    rows: list[Stored]
    contents: dict[str, bytes]


def _subject(record: Record) -> str | None:
    """Its keys for finding duplicates, and last its works or disaster. Release 0.1 stored one key or none."""
    if record.measuring == 1:
        return first_released_key(record.body) if record.kind == WORKS_CLAIM else None
    return " ".join([*record.duplicate_keys, GROUP + folded(record.group)])


def listed(record: Record) -> tuple[Any, ...]:
    earlier = record.result.get("replaces") or {}
    return record.id, record.kind, *record.summary, _subject(record), earlier.get("id"), earlier.get("sha256")


def pack(records: Sequence[Record]) -> Packed:
    """Records decided under the same packs differ little, so the first serves as a zlib dictionary."""
    shapes = [tuple(record.contents) for record in records]
    counts = {shape: shapes.count(shape) for shape in set(shapes)}
    primed: dict[tuple[str, ...], tuple[str | None, Any]] = {}
    packed = Packed([], {})
    traces: dict[int, orjson.Fragment] = {}  # records decided with a memo share most of theirs
    for record, shape in zip(records, shapes, strict=True):
        for trace in record.data["trace"]:
            if id(trace) not in traces:
                traces[id(trace)] = orjson.Fragment(canonical(trace))
        body = canonical({**record.data, "trace": [traces[id(each)] for each in record.data["trace"]]})
        if shape not in primed:
            packed.contents.update({sha256: text.encode() for sha256, text in record.contents.items()})
            primed[shape] = None, zlib.compressobj()
            if counts[shape] >= WORTH_A_DICTIONARY and len(body) < 2**15:
                packed.contents[sha256_of(body)] = body
                primed[shape] = (
                    sha256_of(body),
                    zlib.compressobj(
                        3,
                        wbits=max(9, (len(body) + 1024).bit_length() if len(body) < 2**14 else 15),
                        memLevel=5,
                        zdict=body,
                    ),
                )
        dictionary, fresh = primed[shape]
        compressor = fresh.copy()
        packed.rows.append(
            Stored._make(
                (sha256_of(body), *listed(record), dictionary, compressor.compress(body) + compressor.flush())
            )
        )
        packed.contents.update(record.images)
    return packed


def unpacked_body(row: Stored, contents: Mapping[str, bytes]) -> bytes:
    """Raises ValueError unless the body has the row's hash, and KeyError if its dictionary is missing."""
    try:
        body = zlib.decompressobj(zdict=contents[row.dictionary] if row.dictionary else b"").decompress(
            row.body, MAX_RECORD_BYTES
        )
    except (zlib.error, TypeError) as error:
        raise ValueError(error) from None
    if sha256_of(body) != row.sha256:
        raise ValueError(row.sha256)
    return body


def without_trace(body: bytes) -> dict[str, Any]:
    """The trace and workings come last in a body, and are most of it."""
    data: dict[str, Any] = orjson.loads(body.partition(_TRACE_STARTS)[0] + b"}")
    return data


def text_hashes(data: dict[str, Any]) -> list[str]:
    return [data["settings"], *(each["sha256"] for each in data["packs"])]


def unpack(row: Stored, contents: Mapping[str, bytes], *, images: bool = True) -> Record:
    """Raises ValueError or KeyError where the ledger is damaged."""
    data = orjson.loads(unpacked_body(row, contents))
    texts = {sha256: contents[sha256].decode() for sha256 in text_hashes(data)}
    return Record(
        data, texts, {sha256: contents[sha256] for sha256 in Record(data, {}).image_hashes} if images else {}
    )
