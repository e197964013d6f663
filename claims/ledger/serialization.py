"""Records as the ledger stores them: canonical JSON, compressed, with their texts and pictures apart."""

import zlib
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

import orjson

from claims.base.hashing import canonical, sha256_of
from claims.engine.trace import PackTrace
from claims.kinds.body import RecordBody
from claims.ledger.search import Listing, listing_of
from claims.records.record import MAX_RECORD_BYTES, Record

WORTH_A_DICTIONARY = 4  # similar records packed together
LARGEST_DICTIONARY = 2**15  # zlib's window


class Stored(NamedTuple):
    """The columns of `records` that are evidence. All but the last two must agree with the body."""

    sha256: str
    case_id: str
    kind: str
    replaces_id: str | None  # for a resurvey, the id and hash of the record that it replaces
    replaces_sha256: str | None
    dictionary: str | None
    body: bytes

    def identifies(self, record: Record) -> bool:
        """Says whether these columns name the record that was unpacked from them."""
        return (self.case_id, self.kind, self.replaces_id, self.replaces_sha256) == _identity(record)


STORED_COLUMNS = ", ".join(Stored._fields)


class Packed(NamedTuple):
    """Records ready to be written, with their listings and contents by hash."""

    rows: list[Stored]
    listings: dict[str, Listing]
    contents: dict[str, bytes]


def _identity(record: Record) -> tuple[str, str, str | None, str | None]:
    earlier = record.result.get("replaces") or {}
    return record.id, record.kind, earlier.get("id"), earlier.get("sha256")


class _Compressor:
    """Compresses the bodies of records that have the same packs and settings.

    Such records differ little, so where there are several, the first serves as zlib's dictionary.
    """

    def __init__(self, first_body: bytes, count: int) -> None:
        self.dictionary: str | None = None
        self._primed = zlib.compressobj()
        if count >= WORTH_A_DICTIONARY and len(first_body) < LARGEST_DICTIONARY:
            self.dictionary = sha256_of(first_body)
            window_bits = min(max(9, (len(first_body) + 1024).bit_length()), zlib.MAX_WBITS)
            self._primed = zlib.compressobj(3, wbits=window_bits, memLevel=5, zdict=first_body)

    def compress(self, body: bytes) -> bytes:
        compressor = self._primed.copy()
        return compressor.compress(body) + compressor.flush()


class BodyWriter:
    """Writes canonical bodies. Records decided with a memo share traces, and each is serialized once."""

    def __init__(self) -> None:
        self._written: dict[int, orjson.Fragment] = {}
        self._kept: list[PackTrace] = []  # so that no other trace can take the id of one of these

    def write(self, body: RecordBody) -> bytes:
        """Returns the same bytes as `canonical` would."""
        for trace in body["trace"]:
            if id(trace) not in self._written:
                self._written[id(trace)] = orjson.Fragment(canonical(trace))
                self._kept.append(trace)
        return canonical({**body, "trace": [self._written[id(trace)] for trace in body["trace"]]})


def pack(records: Sequence[Record]) -> Packed:
    """Prepares records for writing. This is most of the work of storing them, so workers do it."""
    packed = Packed([], {}, {})
    counts = Counter(tuple(record.contents) for record in records)
    compressors: dict[tuple[str, ...], _Compressor] = {}
    writer = BodyWriter()
    for record in records:
        body = writer.write(record.body)
        texts = tuple(record.contents)
        if texts not in compressors:
            packed.contents.update({sha256: text.encode() for sha256, text in record.contents.items()})
            compressors[texts] = _Compressor(body, counts[texts])
            if dictionary := compressors[texts].dictionary:
                packed.contents[dictionary] = body
        compressor = compressors[texts]
        sha256 = sha256_of(body)
        packed.rows.append(
            Stored(sha256, *_identity(record), compressor.dictionary, compressor.compress(body))
        )
        packed.listings[sha256] = listing_of(record)
        packed.contents.update(record.images)
    return packed


def unpacked_body(row: Stored, contents: Mapping[str, bytes]) -> bytes:
    """Returns the canonical body.

    Raises ValueError unless it has the row's hash, and KeyError if its dictionary is missing.
    """
    try:
        decompressor = zlib.decompressobj(zdict=contents[row.dictionary] if row.dictionary else b"")
        body = decompressor.decompress(row.body, MAX_RECORD_BYTES)
    except (zlib.error, TypeError) as error:
        raise ValueError(error) from None
    if sha256_of(body) != row.sha256:
        raise ValueError(row.sha256)
    return body


def without_trace(body: bytes) -> Any:
    """Parses a body as far as its trace, which with the workings is most of it and sorts last.

    Where the cut does not leave the rest whole, as when a case has a key of that name, all is parsed.
    """
    with suppress(orjson.JSONDecodeError):
        data = orjson.loads(body.partition(b',"trace":')[0] + b"}")
        if "settings" in data:
            return data
    return orjson.loads(body)


@lru_cache(maxsize=256)
def _text(content: bytes) -> str:
    return content.decode()


def record_from(data: Any, contents: Mapping[str, bytes], *, images: bool = False) -> Record:
    """Returns a parsed body as a record with its packs and settings. Raises KeyError if one is missing."""
    hashes = [data["settings"], *(each["sha256"] for each in data["packs"])]
    record = Record(data, {sha256: _text(contents[sha256]) for sha256 in hashes})
    if not images:
        return record
    return Record(data, record.contents, {sha256: contents[sha256] for sha256 in record.image_hashes})


def unpack(row: Stored, contents: Mapping[str, bytes]) -> Record:
    """Returns the record without its pictures. Raises ValueError or KeyError where the ledger is damaged."""
    return record_from(orjson.loads(unpacked_body(row, contents)), contents)
