"""Sections that every kind of document has."""

from collections.abc import Iterator, Sequence
from datetime import date

from claims.documents.blocks import Banner, Block, Seals, Title
from claims.documents.japanese import era_month
from claims.engine.pack import Pack
from claims.engine.released import edits
from claims.engine.trace import OpenPoint
from claims.engine.values import write_value
from claims.fields.headings import heading_of
from claims.fields.spellings import folded
from claims.kinds.relevant_readings import played_a_part
from claims.kinds.view import View, numbered, query_text, short_code


def document_number(view: View) -> str:
    """Returns the case's own document number, or else one made from its id."""
    prefix = view.settings.document_prefix
    usual = view.say("document_number" if prefix else "case_number", prefix=prefix, id=view.case.id)
    return str(view.case.document_number or usual)


def signatory(view: View, authority: str = "") -> list[str]:
    """Returns the lines that name the office and its head. A head such as 見本市長 names both."""
    name = view.settings.name or authority
    head = view.settings.head or ""
    lines = [head] if folded(name) in folded(head) else [name, head]
    return [line for line in lines if line]


def opening(view: View, authority: str = "") -> Iterator[Block]:
    """Yields the head of the office's own file, with the boxes for those who must stamp it."""
    beside = [view.settings.name or authority, document_number(view), view.day(view.case.decision_date)]
    if view.review and view.review.approver:
        beside.append(view.say("approved", name=view.review.approver, date=view.day(view.review.approved_on)))
    labels = view.say("seals").split() if view.settings.seals is None else view.settings.seals
    yield Seals(labels, list(filter(None, beside)))
    yield Title(view.title)
    if packs := view.edited():
        yield Banner(view.say("edited"), view.say("edited_detail"))
        rows = [
            [pack.spec.title.ja, edit.title.text("ja"), edit.change.text("ja")]
            for pack in packs
            for edit in edits(pack)
        ]
        yield view.table("edits", rows)


def contact(view: View, authority: str = "") -> Iterator[Block]:
    """Yields the close of a paper that goes out."""
    whom = view.settings.contact or view.settings.name or authority or view.say("issuing_office")
    yield view.fields(contact=whom, reference=view.say("reference_text", code=short_code(view.sha256)))
    if packs := view.edited():
        yield view.remark("edited_rules", packs="、".join(pack.spec.title.ja for pack in packs))


def queries(view: View) -> Iterator[Block]:
    """Yields the table of queries, those that stand first."""
    answered = [(query, view.say("unanswered")) for query in view.queries]
    answered += [(query, query["reason"]) for query in view.result.get("confirmed", ())]
    rows = [[query_text(query), _field(view, query["field"]), answer] for query, answer in answered]
    if rows:
        yield view.subheading("queries")
        yield view.remark("queries_lead")
        yield view.table("queries", rows)


def _field(view: View, field: str) -> str:
    """Returns what the paper calls a field of the case."""
    return view.form.text.get(f"field_{field}") or heading_of(type(view.case), field)


def notes(view: View) -> Iterator[Block]:
    """Yields each note once, with all the places that it is about, and then the case's remarks."""
    places: dict[str, list[str]] = {}
    for note in view.result["notes"]:
        places.setdefault(note["title"]["ja"], []).append(note["at"])
    texts = [
        view.say("note_at", text=text, at="、".join(at)) if any(at) else text for text, at in places.items()
    ]
    if view.case.remarks:
        texts.append(view.say("remarks", text=view.case.remarks))
    if texts:
        yield view.heading("notes")
        yield from numbered(texts, small=True)


def _open_point_text(view: View, point: OpenPoint) -> str:
    """Returns what is missing, with its place if it has one."""
    title = point["title"]["ja"]
    at = point["at"]
    if not at:
        return title
    if point["field"].startswith("findings."):
        at = view.form.text.get(at, at)
    return view.say("note_at", text=title, at=at)


def open_points(view: View, points: Sequence[OpenPoint] | None = None) -> Iterator[Block]:
    """Yields the table of what must still be supplied: `points`, or else those of the result."""
    rows = [
        [
            str(number),
            _open_point_text(view, point),
            _field(view, point["field"]),
            "、".join(view.say(f"figure_{key}") for key in point["affects"]),
        ]
        for number, point in enumerate(points or view.result["open"], 1)
    ]
    yield view.table("open_points", rows)


def _reading_row(view: View, key: str) -> list[str]:
    pack, _dot, name = key.partition(".")
    parameter = view.packs[pack].pack.spec.parameters[name]
    text = parameter.reading.ja if parameter.reading else ""
    if key in view.data["overrides"]:
        text += view.say("overridden")
    return [parameter.title.ja, text, parameter.source]


def _override_row(view: View, key: str) -> list[str]:
    pack_name, _dot, name = key.partition(".")
    pack = view.packs[pack_name].pack
    parameter = pack.spec.parameters[name]
    override = pack.overrides[name]
    values = [f"{write_value(value)}{parameter.unit}" for value in (parameter.value, override.value)]
    return [parameter.title.ja, *values, override.reason]


def readings(view: View) -> Iterator[Block]:
    """Yields the readings that played a part or were overridden, and then the office's overrides."""
    overridden = view.data["overrides"]
    printed = [key for key in view.data["readings"] if key in overridden or played_a_part(view, key)]
    if printed:
        yield view.heading("readings")
        yield view.remark("readings_lead")
        yield view.table("readings", [_reading_row(view, key) for key in printed])
    if overridden:
        yield view.heading("overrides")
        yield view.table("overrides", [_override_row(view, key) for key in overridden])


def _edition(view: View, edition: str) -> str:
    """Returns an edition in Japanese. One that is neither a month nor undated is left as it is."""
    try:
        return view.say("pack_edition", month=era_month(date.fromisoformat(f"{edition}-15")))
    except ValueError:
        return view.say("undated") if edition == "undated" else edition


def _sources(view: View, packs: list[Pack], edited: list[Pack]) -> list[str]:
    """Returns each source once, with the provenance that the first of its packs gives."""
    altered = {pack.spec.source for pack in edited}
    texts: dict[str, str] = {}
    for pack in packs:
        source = pack.spec.source
        wording = "source_edited" if source in altered else "source"
        texts.setdefault(source, view.say(wording, source=source, provenance=pack.spec.provenance.ja))
    return list(texts.values())


def _pack_row(view: View, pack: Pack, *, is_edited: bool) -> list[str]:
    edition = _edition(view, pack.spec.edition)
    if is_edited:
        edition += view.say("pack_edited")
    confirmed_on = pack.spec.confirmed_in_force
    confirmed = view.day(confirmed_on) if confirmed_on else view.say("unconfirmed")
    return [pack.spec.title.ja, edition, confirmed, pack.sha256[:16]]


def basis(view: View) -> Iterator[Block]:
    """Yields the sources, the packs and the record on which the paper rests."""
    packs = [traced.pack for traced in view.packs.values()]
    edited = view.edited()
    yield view.heading("basis")
    yield from numbered(_sources(view, packs, edited), small=True)
    yield view.table("packs", [_pack_row(view, pack, is_edited=pack in edited) for pack in packs])
    yield view.remark("record", hash=view.sha256, version=view.data["product"])
    yield view.remark("disclaimer")
