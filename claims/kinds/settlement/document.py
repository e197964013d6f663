"""The consolidation calculation sheet."""

from collections.abc import Iterator
from typing import Any

from claims.documents.blocks import Banner, Block, Cell, PageBreak, Paragraph
from claims.documents.chart import Chart
from claims.documents.figure import BLUE, GREY, RED, TEXT_WIDTH, Figure
from claims.kinds import common
from claims.kinds.soil import document as soil
from claims.kinds.soil.cross_section import section
from claims.kinds.soil.document import fixed, given
from claims.kinds.soil.model import Layer
from claims.kinds.view import DASH, View

MOST_SUBLAYERS_SHOWN = 20


def summary(view: View) -> Iterator[Block]:
    case, result = view.case, view.result
    yield from common.opening(view)
    detail = (
        ""
        if case.days is None
        else view.say(
            "at_time",
            days=given(case.days),
            settlement=fixed(result["at_time_mm"]),
            degree=fixed(result["degree"] and result["degree"] * 100),
        )
    )
    returns = case.change.water_returns_day is not None
    if result.get("open"):
        yield Banner(view.say("not_calculable"), view.say("not_calculable_detail"))
        yield from common.open_points(view)
    elif case.change.loses_ground:
        yield Banner(
            view.say("in_all", settlement=fixed(result["total_mm"])),
            view.say("in_all_detail", final=fixed(result["final_mm"])),
        )
    else:
        yield Banner(
            view.say("final_if_lasting" if returns else "final", settlement=fixed(result["final_mm"])), detail
        )
    others = zip(case.other_days or (), result.get("other_days_mm") or (), strict=False)
    millimetres = {
        key: None if result.get(key) is None else f"{fixed(result[key])}mm"
        for key in ("immediate_mm", "rebound_mm", "residual_mm", "secondary_mm")
    }
    yield view.fields(
        site=case.site,
        change=soil.change_text(view, case.change, view.workings),
        distance=f"{given(case.distance_m)}m" if case.distance_m else None,
        peak_mm=f"{fixed(result['peak_mm'])}mm" if returns and not result.get("open") else None,
        **millimetres,
        other_days="\n".join(
            view.say("on_day", days=given(day), settlement=fixed(each)) for day, each in others
        )
        or None,
        ground_loss=view.say(
            "ground_loss_text",
            mm=fixed(result["ground_loss_mm"]),
            low=fixed(result["ground_loss_low_mm"]),
            high=fixed(result["ground_loss_high_mm"]),
        )
        if case.change.loses_ground
        else None,
        **soil.findings(view, result),
        survey_radius=None
        if result["survey_radius_m"] is None
        else view.packs["survey-zone"].cell(
            view.say("within_metres", distance=result["survey_radius_m"]), "survey_radius_m"
        ),
    )
    yield view.heading("ground")
    yield from soil.layers(view, case, view.workings)
    if not result.get("open"):
        house = float(case.distance_m), float(case.distance_m + (case.building_width_m or 0))
        yield from section(view, case, case.change, view.workings, house)
    if view.workings["clays"]:
        yield soil.stress_figure(view, case, view.workings)


def _formula(view: View, layer: Layer, sublayer: list[float]) -> str:
    values = layer.consolidation
    assert values is not None
    _depth, initial, added, settlement, strain = sublayer
    yield_stress = float(values.ocr or 0) * initial or float(values.pc_kpa or 0)
    if added < 0:
        form = "recompression"
    elif not values.cc:
        form = "mv" if values.mv_m2_kn else "curve"
    else:
        form = (
            "cc"
            if yield_stress <= initial
            else "recompression"
            if initial + added <= yield_stress
            else "crossing"
        )
    return view.say(
        f"formula_{form}",
        p0=fixed(initial, 2),
        p1=fixed(initial + added, 2),
        dp=fixed(added, 2),
        s=fixed(settlement / 1000, 4),
        h=fixed(float(layer.thickness_m / values.sublayers), 3),
        strain=fixed(strain, 5),
        cc=given(values.cc),
        cs=given(values.cs),
        e0=given(values.e0),
        pc=fixed(yield_stress, 2) if values.ocr else given(values.pc_kpa),
        mv=given(values.mv_m2_kn),
    )


def amounts(view: View) -> Iterator[Block]:
    if view.result.get("open") or not view.workings["clays"]:
        return
    yield PageBreak(room=300)
    yield view.heading("amounts")
    for clay in view.workings["clays"]:
        layer, sublayers = view.case.layers[clay["layer"]], clay["sublayers"]
        yield view.subheading("clay", name=layer.name, settlement=fixed(clay["settlement_mm"]))
        yield view.remark(
            "one_sublayer" if len(sublayers) == 1 else "first_sublayer",
            count=len(sublayers),
            depth=fixed(sublayers[0][0], 2),
        )
        yield Paragraph(_formula(view, layer, sublayers[0]))
        if len(sublayers) > 1:
            every = -(-len(sublayers) // MOST_SUBLAYERS_SHOWN)
            yield view.table(
                "sublayers",
                (
                    [str(number + 1), *(fixed(value, 2) for value in row[:3]), fixed(row[3])]
                    for number, row in enumerate(sublayers)
                    if number % every == 0
                ),
            )
            if every > 1:
                yield view.remark("some_sublayers", every=every)


def _time_text(view: View, clay: dict[str, Any]) -> str:
    name, days = view.case.layers[clay["layer"]].name, view.case.days
    if not clay["by_series"] or days is None:
        return view.say(
            "by_series" if clay["by_series"] else "by_solver",
            name=name,
            cv=f"{clay['cv']:g}",
            path=f"{clay['path_m']:g}",
        )
    factor = clay["cv"] * float(days) / clay["path_m"] ** 2 if clay["path_m"] else None
    return view.say(
        "time_factor",
        name=name,
        cv=f"{clay['cv']:g}",
        path=f"{clay['path_m']:g}",
        days=given(days),
        tv=fixed(factor, 4),
    )


def time(view: View) -> Iterator[Block]:
    if view.result.get("open"):
        return
    curve, by_distance = view.workings["curve"], view.workings["by_distance"]
    if curve and view.workings["clays"]:
        yield view.heading("time")
        yield from (Paragraph(_time_text(view, clay)) for clay in view.workings["clays"])
        yield view.remark("series")
        figure, final = Figure(TEXT_WIDTH, 160), view.result["final_mm"]
        chart = Chart(
            figure,
            20,
            0,
            440,
            156,
            (0, curve[-1][0]),
            (min(0, final), max(0, final)),
            x_title=view.say("days_axis"),
            y_title=view.say("settlement_axis"),
            y_down=True,
        )
        chart.rule_y(final, GREY, view.say("final_line"))
        chart.line(map(tuple, curve), BLUE)
        if view.case.days is not None:
            chart.dots([(float(view.case.days), view.result["at_time_mm"])], RED)
        yield figure
    if by_distance:
        yield view.heading("zone")
        figure, values = Figure(TEXT_WIDTH, 150, view.say("zone_caption")), [row[1] for row in by_distance]
        chart = Chart(
            figure,
            20,
            0,
            440,
            146,
            (0, by_distance[-1][0]),
            (min(0, *values), max(values)),
            x_title=view.say("distance_axis"),
            y_title=view.say("settlement_axis"),
            y_down=True,
        )
        chart.line(map(tuple, by_distance), BLUE)
        chart.rule_x(
            view.result["survey_radius_m"],
            RED,
            view.say("within_metres", distance=view.result["survey_radius_m"]),
        )
        yield figure


def allowable(view: View) -> Iterator[Block]:
    if view.result.get("open"):
        return
    pack = view.packs["allowable-settlement"]
    yield view.heading("allowable")
    yield view.paragraph(
        "allowable_lead", total=view.reading(pack["total"]), relative=view.reading(pack["relative"])
    )
    rows: list[list[str | Cell]] = []
    for row in pack.rows("structures"):
        chosen = row["structure"] == view.case.structure
        limits = [
            DASH if row[key] is None else given(row[key]) for key in ("standard", "maximum", "total_limit")
        ]
        rows.append(
            [
                Cell(row["at"], strong=chosen),
                *limits,
                pack.cell(pack.term(row["verdict"]), "structures.verdict", row["row"], strong=chosen),
            ]
        )
    yield view.table("allowable", rows)
