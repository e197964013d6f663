"""The page of a determination that puts measured settlement beside the prediction."""

from collections.abc import Iterator

from claims.base.exact import Exact
from claims.documents.blocks import Banner, Block, Cell, PageBreak, Paragraph
from claims.documents.chart import Chart, legend
from claims.documents.figure import BLUE, GREY, RED, TEXT_WIDTH, Figure, Point
from claims.documents.japanese import number
from claims.kinds import common
from claims.kinds.soil import document as soil
from claims.kinds.soil.cross_section import section
from claims.kinds.soil.document import fixed
from claims.kinds.view import DASH, Traced
from claims.kinds.works_claim.cause.check import ITEMS
from claims.kinds.works_claim.cause.model import ACTIVITIES, CauseGround, Earthquake, Observations
from claims.kinds.works_claim.document import WorksView
from claims.kinds.works_claim.result import CauseCheck

BAND = "#dbe7f3"


def _comparison(view: WorksView, pack: Traced, measured: str, low: str, high: str) -> dict[str, str]:
    """Writes a measured value and its predicted range, given their names in the pack.

    Each has enough digits that the reader's comparison, with the tolerance, comes out as the pack's did.
    """
    if pack[low] is None:
        return {"measured": view.reading(pack[measured], "mm"), "low": DASH, "high": DASH}
    tolerance = pack["tolerance"]
    margins = [pack[low] - tolerance, pack[high] + tolerance, tolerance, -tolerance]
    around = [] if pack[measured] is None else [pack[measured] + tolerance, pack[measured] - tolerance]
    return {
        "measured": view.reading(pack[measured], "mm", limits=margins),
        "low": number(pack[low], limits=around),
        "high": number(pack[high], limits=around),
    }


def _amount(view: WorksView, pack: Traced) -> str:
    near_end = _comparison(view, pack, "near_settlement_mm", "low", "high")
    across = _comparison(view, pack, "measured_differential", "differential_low", "differential_high")
    return view.say("amount_seen", **near_end) + view.say("difference_seen", **across)


def _earthquake(view: WorksView, quake: Earthquake | None) -> str:
    if quake is None:
        return ""
    text = view.say(
        "earthquake_seen", name=quake.name, day=view.day(quake.date), boils=view.presence(quake.sand_boils)
    )
    study = quake.study
    if study and study.content:
        return text + view.say("study_seen", hash=(study.sha256 or "")[:12], **study.content)
    return text + view.say("no_study")


def _inflow(view: WorksView, seen: Observations) -> str:
    if not seen.inflow:
        return view.presence(seen.inflow)
    volume = view.reading(seen.inflow_m3_day, "m³/日")
    return view.say("inflow_seen", day=view.day(seen.inflow_from_on), volume=volume)


def _lower_side(pack: Traced) -> str:
    """Returns which end of the building sank more, as the end of a key in the form."""
    difference = pack["measured_differential"]
    if difference is None:
        return "unknown"
    if abs(difference) <= pack["tolerance"]:
        return "even"
    return "near" if difference > 0 else "far"


def _evidence(view: WorksView, ground: CauseGround, pack: Traced, check: CauseCheck) -> dict[str, str]:
    """Returns what was observed, in words, for each item of the check."""
    seen = ground.observations
    position = ground.position
    levels = {
        name: view.reading(getattr(seen, f"water_{name}_m"), "m")
        for name in ("at_start", "at_damage", "lowest", "after")
    }
    return {
        "water": view.say("water_seen", **levels, sank=view.presence(seen.ground_sank)),
        "course": view.say("course_seen", **levels),
        "timing": view.say(
            "timing_seen", start=view.day(ground.schedule.from_on), noticed=view.day(seen.damage_noticed_on)
        ),
        "inflow": _inflow(view, seen),
        "position": view.say(
            "position_seen",
            near=view.reading(position.near_m),
            far=view.reading(position.far_m),
            depth=view.reading(position.works_depth_m, "m"),
        ),
        "other_works": "　".join(filter(None, [view.presence(seen.other_works), seen.other_works_detail])),
        "amount": _amount(view, pack),
        "earthquake": _earthquake(view, ground.earthquake),
        "direction": view.say(f"direction_{_lower_side(pack)}"),
        "bending": view.say(
            "bending_seen",
            measured=view.reading(pack.get("measured_bending"), "mm"),
            footing=fixed(check.get("footing_bending_mm")),
            free=fixed(check.get("free_bending_mm")),
        ),
    }


def _evidence_table(view: WorksView, ground: CauseGround, pack: Traced, check: CauseCheck) -> Block:
    evidence = _evidence(view, ground, pack, check)
    rows: list[list[str | Cell]] = []
    for item, rule in ITEMS.items():
        if weight := check["items"].get(item):
            verdict = pack.cell(pack.term(weight), rule, strong=weight == "contradicts")
            rows.append([view.say(f"cause_{item}"), evidence[item], verdict])
    return view.table("cause", rows)


def _scaled(central: list[list[float]], low: Exact, high: Exact) -> list[list[float]]:
    """Returns rows of x and the low, central and high value. Release 0.1 stored only the central one."""
    return [[x, y * float(low), y, y * float(high)] for x, y in central]


def _banded_chart(
    figure: Figure,
    left: float,
    rows: list[list[float]],
    measured: list[Point],
    *,
    title: str,
    x_title: str,
    y_title: str,
) -> Chart:
    """Draws the measured points over a prediction, whose rows are x and the low, central and high value."""
    low, central, high = ([(row[0], row[column]) for row in rows] for column in (1, 2, 3))
    xs = [x for x, _y in central]
    ys = [0, *(y for _x, y in [*low, *high, *measured])]
    chart = Chart(
        figure,
        left=left,
        bottom=16,
        width=234,
        height=142,
        x=(xs[0], xs[-1]),
        y=(min(ys), max(ys)),
        x_title=x_title,
        y_title=y_title,
        title=title,
        y_down=True,
    )
    chart.band(low, high, BAND)
    chart.line(central, BLUE)
    chart.dots(measured, RED)
    return chart


def _figure(view: WorksView, pack: Traced) -> Figure:
    """Draws the near end's settlement by day, beside the settlement across the building."""
    workings = view.workings["cause"]
    figure = Figure(TEXT_WIDTH, 160)
    high = pack["high_factor"]
    near = pack["near_settlement_mm"]
    by_day = _banded_chart(
        figure,
        0,
        workings.get("curve_range") or _scaled(workings["curve"], pack["low_factor"], high),
        [] if near is None else [(workings["survey_day"], float(near))],
        title=view.say("near_end"),
        x_title=view.say("days_axis"),
        y_title=view.say("settlement_axis"),
    )
    by_day.rule_x(workings["survey_day"], GREY, view.say("survey_day"))
    _banded_chart(
        figure,
        244,
        workings.get("across_range") or _scaled(workings["across"], pack["stiff_frame_factor"], high),
        [(distance, settlement) for distance, settlement in workings["measured"]],
        title=view.say("across"),
        x_title=view.say("distance_axis"),
        y_title=view.say("difference_axis"),
    )
    legend(
        figure,
        (150, 4),
        [
            (view.say("measured"), RED, "dot"),
            (view.say("calculated"), BLUE, "line"),
            (view.say("predicted"), BAND, "area"),
        ],
    )
    return figure


def _scope(view: WorksView, ground: CauseGround, check: CauseCheck) -> Block:
    """Returns the box that says what the calculation covers, and what it does not."""
    left_out = "、".join(ACTIVITIES[each] for each in check.get("not_modelled", ()))
    listed = (
        view.say(
            "activity",
            type=ACTIVITIES[each.type],
            start=view.day(each.from_on),
            end=view.day(each.until_on) if each.until_on else "",
        )
        for each in ground.activities or ()
    )
    old_fill = check.get("old_fill_mm")
    return view.fields(
        activities="\n".join(listed) or view.say("activities_unlisted"),
        modelled="、".join(view.say(f"modelled_{each}") for each in ground.modelled()) or view.say("absent"),
        not_modelled=view.say("not_modelled_text", types=left_out) if left_out else None,
        old_fill=None if old_fill is None else view.say("old_fill_text", mm=fixed(old_fill)),
        **soil.findings(view, check),
    )


def _ground(view: WorksView, ground: CauseGround, check: CauseCheck) -> Iterator[Block]:
    """Yields the change and the layers, and a cross section if the prediction could be made."""
    workings = view.workings["cause"]
    yield view.subheading("ground")
    change = soil.change_text(view, ground.change, workings).replace("\n", "。")
    if until := ground.schedule.water_returned_on:
        change = view.say("cause_change", change=change, until=view.day(until))
    yield Paragraph(change, small=True)
    yield from soil.layers(view, ground, workings)
    if not check.get("open"):
        house = (float(ground.position.near_m), float(ground.position.far_m))
        yield from section(view, ground, ground.change, workings, house)


def page(view: WorksView) -> Iterator[Block]:
    """Yields the conclusion, the evidence, the charts and the ground, if the cause was checked."""
    check = view.result.get("cause_check")
    ground = view.case.ground
    if not check or ground is None:
        return
    pack = view.packs["works-cause"]
    yield PageBreak(room=420)
    yield view.heading("cause")
    yield Banner(view.say(f"cause_{check['conclusion']}"), view.say("cause_advises"))
    finding = view.case.findings.caused_by_works
    if finding and check["against_finding"]:
        found = view.say("found" if finding.value else "not_found")
        yield view.paragraph("against_finding", finding=found, reason=finding.reason)
    yield _scope(view, ground, check)
    yield _evidence_table(view, ground, pack, check)
    if check.get("open"):
        yield view.paragraph("cause_open")
        yield from common.open_points(view, check["open"])
    else:
        yield _figure(view, pack)
        key = "still_settling" if check["settlement_ongoing"] else "settled"
        yield view.paragraph(key, low=fixed(check["to_come_low_mm"]), high=fixed(check["to_come_high_mm"]))
    if check["survey_radius_m"] is not None:
        yield view.remark("zone_text", distance=check["survey_radius_m"])
    yield from _ground(view, ground, check)
