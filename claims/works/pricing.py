"""Cost lines: the case's own, and the price book's for the repairs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from claims.errors import refusal
from claims.exact import Exact
from claims.messages import _
from claims.price_book import UNITS, Price, PriceBook
from claims.spellings import folded
from claims.works.model import WorksClaim
from claims.works.survey import Damage

# Repairs that renew a whole room or face, widest first, with the field that gives the area.
WHOLE_SURFACES = {
    "refinish_room": "room_area_m2",
    "refinish_face": "face_area_m2",
    "retile_surface": "face_area_m2",
}


@dataclass
class Line:
    """Without an amount, `path` names what is missing."""

    category: str
    name: str
    amount: int | None
    path: str
    quantity: Exact | None = None
    unit: str | None = None
    unit_price: int | None = None
    rate: Exact | None = None  # an overhead's, on the amount in `quantity`
    damages: list[str] = field(default_factory=list)
    from_book: bool = False
    taxable: bool | None = None
    payee: int = 0


def own_lines(case: WorksClaim) -> Iterator[Line]:
    names = [claimant.name for claimant in case.claimants]
    for row, cost in enumerate(case.costs):
        amount = cost.amount_yen
        if cost.quantity is not None and cost.unit_price_yen is not None:
            amount = int(cost.quantity * cost.unit_price_yen)
        yield Line(
            cost.category,
            cost.name,
            amount,
            f"costs.{row}",
            cost.quantity,
            cost.unit,
            cost.unit_price_yen,
            damages=cost.covers,
            taxable=cost.taxable,
            payee=names.index(cost.payee) + 1 if cost.payee else 0,
        )


def _surface(damage: Damage, action: str) -> tuple[str, ...]:
    room = damage.part, folded(damage.place)
    return room if action == "refinish_room" else (*room, folded(damage.face or ""))


def _jobs(damages: list[Damage], actions: Mapping[str, str | None]) -> list[tuple[str, list[Damage]]]:
    """A room or face is renewed once, and that takes in every other repair on it."""
    renewed: dict[tuple[str, ...], tuple[str, list[Damage]]] = {}
    single = []
    order = list(WHOLE_SURFACES)
    due = [(damage, action) for damage in damages if (action := actions[damage.id]) and action != "none"]
    for damage, action in sorted(
        due, key=lambda pair: order.index(pair[1]) if pair[1] in order else len(order)
    ):
        room = None if "closet" in damage.flags else renewed.get(_surface(damage, "refinish_room"))
        if job := room or (None if "closet" in damage.flags else renewed.get(_surface(damage, ""))):
            job[1].append(damage)
        elif action in WHOLE_SURFACES:
            renewed.setdefault(_surface(damage, action), (action, []))[1].append(damage)
        else:
            single.append((action, [damage]))
    rows = {damage.id: row for row, damage in enumerate(damages)}
    return sorted([*renewed.values(), *single], key=lambda job: rows[job[1][0].id])


def _agreed(job: list[Damage], name: str, rows: Mapping[str, int]) -> Any:
    given = [damage for damage in job if getattr(damage, name) is not None]
    for other in given[1:]:
        if folded(getattr(other, name)) != folded(getattr(given[0], name)):
            cause = _(
                "differs from damage {id} on the same face or room; name the face if it is another",
                id=given[0].id,
            )
            raise refusal(cause, f"damages.{rows[other.id]}.{name}")
    return getattr(given[0], name) if given else None


def _quantity(price: Price, job: list[Damage], rows: Mapping[str, int]) -> tuple[Exact | None, str]:
    after = job[0].after
    if price.unit == "m2":
        name = WHOLE_SURFACES.get(price.action, "repair_area_m2")
        return _agreed(job, name, rows), name
    if price.unit == "m":
        return after.length_m if after else None, "after.length_m"
    return (1 if price.action in WHOLE_SURFACES else (after and after.count) or 1), ""


def _round_down(amount: Exact, step: int) -> int:
    return amount // step * step


def book_lines(case: WorksClaim, actions: Mapping[str, str | None], book: PriceBook | None) -> list[Line]:
    damages = case.damages or []
    rows = {damage.id: row for row, damage in enumerate(damages)}
    covered = {name for cost in case.costs for name in cost.covers}
    jobs = [
        job
        for job in _jobs(damages, actions)
        if not any(d.id in covered and actions[d.id] == job[0] for d in job[1])
    ]
    if book is None:
        # A case written for a price book must not come out cheaper for the want of it.
        waiting = [damage.id for _action, job in jobs for damage in job if damage.finish]
        return (
            [Line("repair", "単価表", None, "price_book", damages=waiting, from_book=True)] if waiting else []
        )
    prices = {(price.part, price.action, folded(price.finish or "")): price for price in book.prices}
    lines = []
    for action, job in jobs:
        first, ids = job[0], [damage.id for damage in job]
        place = " ".join(filter(None, [first.place, None if action == "refinish_room" else first.face]))
        finish = _agreed([damage for damage in job if actions[damage.id] == action], "finish", rows)
        price = prices.get((first.part, action, folded(finish or "")))
        if price is None:
            lines.append(
                Line(
                    "repair",
                    f"{first.id} {place}",
                    None,
                    f"damages.{rows[first.id]}.finish",
                    damages=ids,
                    from_book=True,
                )
            )
            continue
        quantity, source = _quantity(price, job, rows)
        amount = (
            None if quantity is None else _round_down(quantity * price.unit_price_yen, book.round_down_to_yen)
        )
        lines.append(
            Line(
                "repair",
                f"{price.name}（{place}）",
                amount,
                f"damages.{rows[first.id]}.{source}",
                quantity,
                UNITS[price.unit],
                price.unit_price_yen,
                damages=ids,
                from_book=True,
            )
        )
    if lines and all(line.amount is not None for line in lines):
        lines += _overheads(sum(line.amount or 0 for line in lines), book)
    return lines


def _overheads(direct: int, book: PriceBook) -> Iterator[Line]:
    running = direct
    for row, overhead in enumerate(book.overheads):
        base = direct if overhead.base == "direct" else running
        rate = next(
            (band.rate for band in overhead.bands if band.up_to_yen is None or base <= band.up_to_yen), None
        )
        amount = None if rate is None else _round_down(base * rate, overhead.round_down_to_yen)
        yield Line(
            overhead.category,
            overhead.name,
            amount,
            f"price_book.overheads.{row}.bands",
            base,
            rate=rate,
            from_book=True,
        )
        running += amount or 0
