"""Sections that every kind of document has."""

from collections.abc import Iterator, Sequence
from typing import Any

from claims.documents.blocks import Block, Letterhead, Paragraph, Seals
from claims.engine.values import write_value
from claims.fields.headings import heading_of
from claims.kinds.view import View, numbered, query_text


def letterhead(view: View, addressees: Sequence[str] = (), issuer: str = "") -> Letterhead:
    settings, case = view.settings, view.case
    number = case.document_number or view.say(
        "document_number" if settings.document_prefix else "case_number",
        prefix=settings.document_prefix,
        id=case.id,
    )
    issuers = [line for line in (settings.name or issuer, settings.head) if line]
    return Letterhead(number, view.day(case.decision_date), addressees, issuers)


def approval(view: View) -> Iterator[Block]:
    if view.review and view.review.approver:
        text = view.say("approved", name=view.review.approver, date=view.day(view.review.approved_on))
        yield Paragraph(text, "right", small=True)


def seals(view: View) -> Iterator[Block]:
    yield from approval(view)
    labels = view.say("seals").split() if view.settings.seals is None else view.settings.seals
    if labels:
        yield Seals(labels)


def queries(view: View) -> Iterator[Block]:
    rows = [
        [
            query_text(query),
            _field(view, query["field"]),
            query.get("reason") or view.say("unanswered", code=query["code"]),
        ]
        for query in (*view.queries, *view.result.get("confirmed", ()))
    ]
    if rows:
        yield view.heading("queries")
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


def readings(view: View) -> Iterator[Block]:
    def parameter(key: str) -> tuple[str, str]:
        name, _dot, rest = key.partition(".")
        return name, rest

    overridden = view.data["overrides"]
    rows = []
    for key in view.data["readings"]:
        pack, name = parameter(key)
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


def basis(view: View) -> Iterator[Block]:
    yield view.heading("basis")
    specs = [traced.pack.spec for traced in view.packs.values()]
    sources = list(
        dict.fromkeys(view.say("source", source=spec.source, provenance=spec.provenance.ja) for spec in specs)
    )
    yield from numbered(sources, small=True)
    yield view.table(
        "packs",
        (
            [
                spec.title.ja,
                spec.pack if spec.edition == "undated" else f"{spec.pack} {spec.edition}",
                view.day(spec.confirmed_in_force) if spec.confirmed_in_force else view.say("unconfirmed"),
                view.packs[spec.pack].pack.sha256[:16],
            ]
            for spec in specs
        ),
    )
    yield view.remark("record", hash=view.sha256, version=view.data["product"])
    yield view.remark("disclaimer")
