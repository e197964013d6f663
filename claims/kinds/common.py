"""Sections that every kind of document has."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from claims.documents.blocks import Banner, Block, Seals, Title
from claims.documents.japanese import era_month
from claims.engine.library import latest
from claims.engine.released import edits
from claims.engine.values import write_value
from claims.fields.headings import heading_of
from claims.fields.spellings import folded
from claims.kinds.view import Traced, View, numbered, query_text, short_code


def document_number(view: View) -> str:
    prefix = view.settings.document_prefix
    return str(
        view.case.document_number
        or view.say("document_number" if prefix else "case_number", prefix=prefix, id=view.case.id)
    )


def signatory(view: View, authority: str = "") -> list[str]:
    """見本市長 already says 見本市."""
    name, head = view.settings.name or authority, view.settings.head or ""
    return [line for line in ("" if folded(name) in folded(head) else name, head) if line]


def opening(view: View, authority: str = "") -> Iterator[Block]:
    """The head of the office's own file, with the boxes for those who must stamp it."""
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
    """The close of a paper that goes out."""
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
    return view.form.text.get(f"field_{field}") or heading_of(type(view.case), field)


def notes(view: View) -> Iterator[Block]:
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


def open_points(view: View, points: list[dict[str, Any]] | None = None) -> Iterator[Block]:
    yield view.table(
        "open_points",
        (
            [
                str(number),
                view.say(
                    "note_at",
                    text=point["title"]["ja"],
                    at=view.form.text.get(point["at"], point["at"])
                    if point["field"].startswith("findings.")
                    else point["at"],
                )
                if point["at"]
                else point["title"]["ja"],
                _field(view, point["field"]),
                "、".join(view.say(f"figure_{key}") for key in point["affects"]),
            ]
            for number, point in enumerate(points or view.result["open"], 1)
        ),
    )


def _has_any(written: Any, idle: tuple[Any, ...]) -> bool:
    return any(each not in idle for each in (written if isinstance(written, list) else [written]))


def _played_a_part(view: View, traced: Traced, name: str) -> bool:
    """A rule that read it applied, or raised its alert, and the matter that it bears on arose."""
    readers = (entry for entry in traced.entries if name in entry["inputs"])
    if not any(
        _has_any(entry["value"], (None, False) if traced.pack.spec.rules[entry["rule"]].alert else (None,))
        for entry in readers
    ):
        return False
    own, today = (
        each.spec.parameters.get(name) for each in (traced.pack, latest(traced.pack) or traced.pack)
    )
    for key in (own and own.matters) or (today and today.matters) or ():
        other, _dot, rule = key.partition(".")
        written, key = (view.packs[other].written, rule) if other in view.packs else (traced.written, key)
        if key in written and not _has_any(written[key], (None, False)):
            return False
    return True


def readings(view: View) -> Iterator[Block]:
    def parameter(key: str) -> tuple[str, str]:
        name, _dot, rest = key.partition(".")
        return name, rest

    overridden = view.data["overrides"]
    rows = []
    for key in view.data["readings"]:
        pack, name = parameter(key)
        runs = [run for run in view.runs if run.pack.name == pack]
        if key not in overridden and not any(_played_a_part(view, run, name) for run in runs):
            continue
        each = view.packs[pack].pack.spec.parameters[name]
        text = (each.reading.ja if each.reading else "") + (
            view.say("overridden") if key in overridden else ""
        )
        rows.append([each.title.ja, text, each.source])
    if rows:
        yield view.heading("readings")
        yield view.remark("readings_lead")
        yield view.table("readings", rows)
    rows = []
    for pack, name in map(parameter, overridden):
        traced = view.packs[pack]
        each = traced.pack.spec.parameters[name]
        shown = [
            f"{write_value(value)}{each.unit}" for value in (each.value, traced.pack.overrides[name].value)
        ]
        rows.append([each.title.ja, *shown, traced.pack.overrides[name].reason])
    if rows:
        yield view.heading("overrides")
        yield view.table("overrides", rows)


def _edition(view: View, edition: str) -> str:
    try:
        return view.say("pack_edition", month=era_month(date.fromisoformat(f"{edition}-15")))
    except ValueError:
        return view.say("undated") if edition == "undated" else edition


def basis(view: View) -> Iterator[Block]:
    yield view.heading("basis")
    packs, edited = [traced.pack for traced in view.packs.values()], view.edited()
    altered = {pack.spec.source for pack in edited}
    sources = {
        pack.spec.source: view.say(
            "source_edited" if pack.spec.source in altered else "source",
            source=pack.spec.source,
            provenance=pack.spec.provenance.ja,
        )
        for pack in reversed(packs)
    }
    yield from numbered(
        [sources[each] for each in dict.fromkeys(pack.spec.source for pack in packs)], small=True
    )
    yield view.table(
        "packs",
        (
            [
                pack.spec.title.ja,
                _edition(view, pack.spec.edition) + (view.say("pack_edited") if pack in edited else ""),
                view.day(pack.spec.confirmed_in_force)
                if pack.spec.confirmed_in_force
                else view.say("unconfirmed"),
                pack.sha256[:16],
            ]
            for pack in packs
        ),
    )
    yield view.remark("record", hash=view.sha256, version=view.data["product"])
    yield view.remark("disclaimer")
