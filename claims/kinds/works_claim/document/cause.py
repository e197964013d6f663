"""The page of a determination that puts measured settlement beside the prediction."""

from collections.abc import Iterator
from typing import Any

from claims.documents.blocks import Banner, Block, PageBreak, Paragraph
from claims.documents.chart import Chart, legend
from claims.documents.figure import BLUE, GREY, RED, TEXT_WIDTH, Figure
from claims.documents.japanese import number
from claims.kinds import common
from claims.kinds.soil import document as soil
from claims.kinds.soil.cross_section import section
from claims.kinds.soil.document import fixed
from claims.kinds.view import DASH, Traced
from claims.kinds.works_claim.cause.check import ITEMS
from claims.kinds.works_claim.cause.model import ACTIVITIES
from claims.kinds.works_claim.document import View
from claims.kinds.works_claim.result import CauseCheck

BAND = "#dbe7f3"


def _comparison(view: View, pack: Traced, measured: str, low: str, high: str) -> dict[str, str]:
    if pack[low] is None:
        return {"measured": view.reading(pack[measured], "mm"), "low": DASH, "high": DASH}
    margins = [
        pack[low] - pack["tolerance"],
        pack[high] + pack["tolerance"],
        pack["tolerance"],
        -pack["tolerance"],
    ]
    around = [] if pack[measured] is None else [pack[measured] + sign * pack["tolerance"] for sign in (1, -1)]
    return {
        "measured": view.reading(pack[measured], "mm", limits=margins),
        "low": number(pack[low], limits=around),
        "high": number(pack[high], limits=around),
    }


def _earthquake(view: View) -> str:
    quake = view.case.ground.earthquake
    if quake is None:
        return ""
    text = view.say(
        "earthquake_seen", name=quake.name, day=view.day(quake.date), boils=view.presence(quake.sand_boils)
    )
    study = quake.study and quake.study.content
    return text + (
        view.say("study_seen", hash=quake.study.sha256[:12], **study) if study else view.say("no_study")
    )


def _evidence(view: View, pack: Traced, check: CauseCheck) -> dict[str, str]:
    ground = view.case.ground
    seen, position = ground.observations, ground.position
    levels = {
        name: view.reading(getattr(seen, f"water_{name}_m"), "m")
        for name in ("at_start", "at_damage", "lowest", "after")
    }
    inflow = view.presence(seen.inflow)
    if seen.inflow:
        inflow = view.say(
            "inflow_seen", day=view.day(seen.inflow_from_on), volume=view.reading(seen.inflow_m3_day, "m³/日")
        )
    difference = pack["measured_differential"]
    side = (
        "unknown"
        if difference is None
        else "even"
        if abs(difference) <= pack["tolerance"]
        else "near"
        if difference > 0
        else "far"
    )
    return {
        "water": view.say("water_seen", **levels, sank=view.presence(seen.ground_sank)),
        "course": view.say("course_seen", **levels),
        "timing": view.say(
            "timing_seen", start=view.day(ground.schedule.from_on), noticed=view.day(seen.damage_noticed_on)
        ),
        "inflow": inflow,
        "position": view.say(
            "position_seen",
            near=view.reading(position.near_m),
            far=view.reading(position.far_m),
            depth=view.reading(position.works_depth_m, "m"),
        ),
        "other_works": "　".join(filter(None, [view.presence(seen.other_works), seen.other_works_detail])),
        "amount": view.say("amount_seen", **_comparison(view, pack, "near_settlement_mm", "low", "high"))
        + view.say(
            "difference_seen",
            **_comparison(view, pack, "measured_differential", "differential_low", "differential_high"),
        ),
        "earthquake": _earthquake(view),
        "direction": view.say(f"direction_{side}"),
        "bending": view.say(
            "bending_seen",
            measured=view.reading(pack.get("measured_bending"), "mm"),
            footing=fixed(check.get("footing_bending_mm")),
            free=fixed(check.get("free_bending_mm")),
        ),
    }


def _rows(workings: dict[str, Any], name: str, low: float, high: float) -> list[Any]:
    """Of x, and the low, central and high value. Release 0.1 stored only the central one."""
    return workings.get(f"{name}_range") or [[x, y * low, y, y * high] for x, y in workings[name]]


def _banded(
    figure: Figure, left: float, rows: list[Any], measured: list[Any], titles: dict[str, Any]
) -> Chart:
    low, curve, high = ([(row[0], row[column]) for row in rows] for column in (1, 2, 3))
    values = [0, *(y for _x, y in [*low, *high, *measured])]
    chart = Chart(
        figure,
        left,
        16,
        234,
        142,
        (curve[0][0], curve[-1][0]),
        (min(values), max(values)),
        y_down=True,
        **titles,
    )
    chart.band(low, high, BAND)
    chart.line(curve, BLUE)
    chart.dots(map(tuple, measured), RED)
    return chart


def _figure(view: View, pack: Traced) -> Figure:
    workings, figure = view.workings["cause"], Figure(TEXT_WIDTH, 160)
    high, near = float(pack["high_factor"]), pack["near_settlement_mm"]
    in_time = {
        "title": view.say("near_end"),
        "x_title": view.say("days_axis"),
        "y_title": view.say("settlement_axis"),
    }
    chart = _banded(
        figure,
        0,
        _rows(workings, "curve", float(pack["low_factor"]), high),
        [] if near is None else [(workings["survey_day"], float(near))],
        in_time,
    )
    chart.rule_x(workings["survey_day"], GREY, view.say("survey_day"))
    across = {
        "title": view.say("across"),
        "x_title": view.say("distance_axis"),
        "y_title": view.say("difference_axis"),
    }
    _banded(
        figure,
        244,
        _rows(workings, "across", float(pack["stiff_frame_factor"]), high),
        workings["measured"],
        across,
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


def _scope(view: View, check: CauseCheck) -> Block:
    """What the calculation covers, and what it does not."""
    ground = view.case.ground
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


def page(view: View) -> Iterator[Block]:
    check = view.result.get("cause_check")
    if not check:
        return
    pack, ground, finding = view.packs["works-cause"], view.case.ground, view.case.findings.caused_by_works
    yield PageBreak(room=420)
    yield view.heading("cause")
    yield Banner(view.say(f"cause_{check['conclusion']}"), view.say("cause_advises"))
    if check["against_finding"]:
        yield view.paragraph(
            "against_finding",
            finding=view.say("found" if finding.value else "not_found"),
            reason=finding.reason,
        )
    yield _scope(view, check)
    evidence = _evidence(view, pack, check)
    yield view.table(
        "cause",
        (
            [
                view.say(f"cause_{item}"),
                evidence[item],
                pack.cell(
                    pack.term(check["items"][item]), rule, strong=check["items"][item] == "contradicts"
                ),
            ]
            for item, rule in ITEMS.items()
            if item in check["items"]
        ),
    )
    if check.get("open"):
        yield view.paragraph("cause_open")
        yield from common.open_points(view, list(map(dict, check["open"])))
    else:
        yield _figure(view, pack)
        key = "still_settling" if check["settlement_ongoing"] else "settled"
        yield view.paragraph(key, low=fixed(check["to_come_low_mm"]), high=fixed(check["to_come_high_mm"]))
    if check["survey_radius_m"] is not None:
        yield view.remark("zone_text", distance=check["survey_radius_m"])
    yield view.subheading("ground")
    change = soil.change_text(view, ground.change, view.workings["cause"]).replace("\n", "。")
    until = ground.schedule.water_returned_on
    yield Paragraph(
        view.say("cause_change", change=change, until=view.day(until)) if until else change, small=True
    )
    yield from soil.layers(view, ground, view.workings["cause"])
    if not check.get("open"):
        house = float(ground.position.near_m), float(ground.position.far_m)
        yield from section(view, ground, ground.change, view.workings["cause"], house)
