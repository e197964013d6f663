"""Release 0.1's way of measuring a works claim, kept so that its records replay.

Its faults are part of those records, so nothing here is ever corrected, and nothing else uses it.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from claims.base.errors import refusal
from claims.base.exact import Exact
from claims.base.messages import _
from claims.engine.run import Facts, Run
from claims.engine.session import Session
from claims.engine.unknown import Unknown, known
from claims.engine.values import write_value
from claims.fields.models import value_of
from claims.fields.spellings import folded
from claims.kinds.kind import Outcome
from claims.kinds.settings import Settings
from claims.kinds.works_claim import facts, geometry
from claims.kinds.works_claim.costs.price_book import UNITS, Price, PriceBook
from claims.kinds.works_claim.geometry import Location, less
from claims.kinds.works_claim.model import WorksClaim
from claims.kinds.works_claim.survey import FLAGS, Damage, LevelLine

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


def _highest_and_lowest(line: LevelLine, path: str) -> list[Location]:
    read = [point for point in line.points if point.after_mm is not None]
    if len(read) < 2:
        return []
    top, bottom = (pick(read, key=lambda point: point.after_mm or 0) for pick in (max, min))
    return [
        Location(
            "I-3", line.at, less(top.before_mm, bottom.before_mm), less(top.after_mm, bottom.after_mm), path
        )
    ]


def _change_of(damage: Damage) -> str | None:
    """None where the two surveys cannot be compared."""
    if damage.after is None:
        return None
    after = damage.after.measures()
    if not any(after.values()):
        return "unchanged"
    if damage.before is None:
        return None
    before = damage.before.measures()
    if not any(before.values()):
        return "new"
    if any(after[name] > before[name] for name in after.keys() & before.keys()):
        return "grown"
    return "unchanged" if after.keys() == before.keys() else None


def _repair_facts(case: WorksClaim) -> Facts:
    rows = []
    for row, damage in enumerate(case.damages or ()):
        change = _change_of(damage)
        in_question = "chosen_repair" if change else "after" if damage.after is None else "before"
        rows.append(
            {
                "at": damage.id,
                "path": f"{row}.{in_question}",
                "part": damage.part,
                "type": damage.type,
                "change": change,
                "chosen": value_of(damage.chosen_repair) or "standard",
                **{flag: flag in damage.flags for flag in FLAGS},
            }
        )
    return {
        **facts.findings(case, "well_maintained"),
        "damages_surveyed": None if case.damages is None else True,
        "age_years": case.building.age_years,
        "damages": rows,
    }


def _amount_facts(case: WorksClaim, lines: list[Line]) -> Facts:
    categories = {line.category for line in lines}
    unassigned = any(line.category == "repair" and not line.damages for line in lines)
    return {
        **facts.findings(case, "beyond_repair", "other_causes", "authority_share"),
        **{
            f"{method}_unpriced": 0 if method in categories else None
            for method in ("repair", "correction", "rebuild")
        },
        "priced_twice": unassigned and any(line.from_book for line in lines),
        "age_reduction": value_of(case.findings.age_reduction_yen),
        "tax_rate": case.consumption_tax_rate,
        "costs": [{**vars(line), "at": line.name, "stated_taxable": line.taxable} for line in lines],
        "claimants": [
            {
                "at": each.name,
                "number": number,
                "share": each.share or 0,
                "bears_tax": each.bears_consumption_tax,
            }
            for number, each in enumerate(case.claimants, 1)
        ],
    }


def _repairs(case: WorksClaim, run: Run) -> dict[str, dict[str, Any]]:
    repairs = {}
    for row, damage in enumerate(case.damages or ()):
        standard = known(run["damages.standard"][row])
        permitted = [known(run[key][row]) for key in ("damages.proviso", "damages.entrance_proviso")]
        repairs[damage.id] = {
            "change": known(run["damages.change"][row]) or "unknown",
            "standard": standard,
            "action": standard and (value_of(damage.chosen_repair) or standard),
            "permitted": [action for action in permitted if action],
        }
    return repairs


def _amounts(run: Run) -> dict[str, Any]:
    refused = run["status"] == "not_payable"
    payments = [0 if refused else payment for payment in run["claimants.payment"]]
    return {
        "method": None if refused else run["method"],
        "deduction_yen": 0 if refused else run["deduction"],
        "age_reduction_yen": 0 if refused else run["reduction_for_age"],
        "tax_yen": run["tax"],
        "total_yen": run["total"],
        "payments_yen": None if run["status"] == "needs_review" else payments,
    }


def decide(case: WorksClaim, session: Session, settings: Settings) -> Outcome[Any]:
    locations = geometry.locations(case.measurements, case.signs, _highest_and_lowest)
    entitlement = session.run("works-entitlement", facts.entitlement(case))
    criteria = session.run("correction-criteria", facts.criteria(case, locations))
    session.run("correction-deduction", facts.deduction(case))
    repairs = _repairs(case, session.run("works-repairs", _repair_facts(case)))
    actions = {name: repair["action"] for name, repair in repairs.items()}
    lines = [*own_lines(case), *book_lines(case, actions, settings.price_book)]
    amount = session.run("works-amount", _amount_facts(case, lines))
    housing = {"housing_claimed": any(cost.temporary_housing for cost in case.costs)}
    danger = session.run("correction-danger", facts.danger(case, locations) | housing)

    figures = {
        "status": amount["status"],
        "claim_deadline": entitlement["claim_deadline"],
        "in_time": entitlement["in_time"],
        "correction_required": criteria["correction_required"],
        "extent": None
        if known(amount["method"]) == "rebuild" or amount["status"] == "not_payable"
        else criteria["extent"],
        **_amounts(amount),
        **{
            key: danger[key]
            for key in ("foundation_total_loss", "emergency_measures", "temporary_housing_allowed")
        },
        "stage": danger["stage"],
        "over_structural_reference": danger["over_structural_reference"],
    }
    result = {key: write_value(known(value)) for key, value in figures.items()}
    hanging = {key: figures[key] for key in ("in_time", "correction_required", "method", "deduction_yen")}
    hanging["total_yen"] = amount["ready"]
    under_review = isinstance(amount["ready"], Unknown)
    result["open"] = (
        [point for point in session.open_points(hanging) if "total_yen" in point["affects"]]
        if under_review
        else []
    )
    result["criteria"] = dict(zip(criteria.labels["items"], criteria["items.state"], strict=True))
    result["repairs"] = repairs
    result["left_out"] = [
        line.name for line, included in zip(lines, amount["costs.included"], strict=True) if included is False
    ]
    workings: dict[str, Any] = {
        "lines": [{key: write_value(value) for key, value in vars(line).items()} for line in lines]
    }
    result["cause_check"] = None
    if case.ground:
        from claims.kinds.works_claim.cause import check as cause  # brings in numpy

        result["cause_check"], workings["cause"] = cause.check(
            case, case.ground, session, as_first_released=True
        )
    result["notes"] = session.notes()
    return Outcome(result, workings)
