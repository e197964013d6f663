"""The document of a consolidation calculation. forms/settlement.yaml puts its sections in order."""

from collections.abc import Iterator
from math import ceil

from claims.documents.blocks import Banner, Block, Cell, PageBreak, Paragraph
from claims.documents.chart import Chart
from claims.documents.figure import BLUE, GREY, RED, TEXT_WIDTH, Figure
from claims.kinds import common
from claims.kinds.settlement.model import SettlementStudy
from claims.kinds.settlement.result import SettlementResult, SettlementWorkings
from claims.kinds.soil import document as soil
from claims.kinds.soil.cross_section import section
from claims.kinds.soil.document import fixed, given
from claims.kinds.soil.model import Compressibility, Layer
from claims.kinds.soil.result import ClayWorkings, Sublayer
from claims.kinds.view import View

SettlementView = View[SettlementResult, SettlementWorkings, SettlementStudy]
MOST_SUBLAYERS_SHOWN = 20


def _in_mm(value: float | None) -> str | None:
    return None if value is None else f"{fixed(value)}mm"


def _banner(view: SettlementView) -> Banner:
    case = view.case
    result = view.result
    if result.get("open"):
        return Banner(view.say("not_calculable"), view.say("not_calculable_detail"))
    final = fixed(result["final_mm"])
    if case.change.loses_ground:
        return Banner(
            view.say("in_all", settlement=fixed(result["total_mm"])), view.say("in_all_detail", final=final)
        )
    detail = ""
    if case.days is not None:
        degree = None if result["degree"] is None else result["degree"] * 100
        detail = view.say(
            "at_time", days=given(case.days), settlement=fixed(result["at_time_mm"]), degree=fixed(degree)
        )
    key = "final" if case.change.water_returns_day is None else "final_if_lasting"
    return Banner(view.say(key, settlement=final), detail)


def _other_days_text(view: SettlementView) -> str | None:
    pairs = zip(view.case.other_days or (), view.result.get("other_days_mm") or (), strict=False)
    lines = [view.say("on_day", days=given(day), settlement=fixed(settlement)) for day, settlement in pairs]
    return "\n".join(lines) or None


def _ground_loss_text(view: SettlementView) -> str | None:
    if not view.case.change.loses_ground:
        return None
    return view.say(
        "ground_loss_text",
        mm=fixed(view.result["ground_loss_mm"]),
        low=fixed(view.result["ground_loss_low_mm"]),
        high=fixed(view.result["ground_loss_high_mm"]),
    )


def _survey_radius(view: SettlementView) -> Cell | None:
    radius = view.result["survey_radius_m"]
    if radius is None:
        return None
    return view.packs["survey-zone"].cell(view.say("within_metres", distance=radius), "survey_radius_m")


def summary(view: SettlementView) -> Iterator[Block]:
    """Yields the opening: the settlement, the change that causes it, and the ground."""
    case = view.case
    result = view.result
    yield from common.opening(view)
    yield _banner(view)
    if result.get("open"):
        yield from common.open_points(view)
    yield view.fields(
        site=case.site,
        change=soil.change_text(view, case.change, view.workings),
        distance=f"{given(case.distance_m)}m" if case.distance_m else None,
        peak_mm=None if case.change.water_returns_day is None else _in_mm(result["peak_mm"]),
        immediate_mm=_in_mm(result["immediate_mm"]),
        rebound_mm=_in_mm(result["rebound_mm"]),
        residual_mm=_in_mm(result["residual_mm"]),
        secondary_mm=_in_mm(result.get("secondary_mm")),
        other_days=_other_days_text(view),
        ground_loss=_ground_loss_text(view),
        **soil.findings(view, result),
        survey_radius=_survey_radius(view),
    )
    yield view.heading("ground")
    yield from soil.layers(view, case, view.workings)
    if not result.get("open"):
        near = float(case.distance_m)
        far = float(case.distance_m + (case.building_width_m or 0))
        yield from section(view, case, case.change, view.workings, (near, far))
    if view.workings["clays"]:
        yield soil.stress_figure(view, case, view.workings)


def _formula_name(values: Compressibility, sublayer: Sublayer, yield_stress: float) -> str:
    if sublayer.added_kpa < 0:
        return "recompression"
    if not values.cc:
        return "mv" if values.mv_m2_kn else "curve"
    if yield_stress <= sublayer.initial_kpa:
        return "cc"
    if sublayer.initial_kpa + sublayer.added_kpa <= yield_stress:
        return "recompression"
    return "crossing"


def _formula(view: SettlementView, layer: Layer, sublayer: Sublayer) -> str:
    """Writes out the formula for one sublayer with its numbers, so that it can be checked by hand."""
    values = layer.consolidation
    assert values is not None
    initial = sublayer.initial_kpa
    yield_stress = float(values.ocr) * initial if values.ocr else float(values.pc_kpa or 0)
    return view.say(
        f"formula_{_formula_name(values, sublayer, yield_stress)}",
        p0=fixed(initial, 2),
        p1=fixed(initial + sublayer.added_kpa, 2),
        dp=fixed(sublayer.added_kpa, 2),
        s=fixed(sublayer.settlement_mm / 1000, 4),
        h=fixed(float(layer.thickness_m / values.sublayers), 3),
        strain=fixed(sublayer.strain, 5),
        cc=given(values.cc),
        cs=given(values.cs),
        e0=given(values.e0),
        pc=fixed(yield_stress, 2) if values.ocr else given(values.pc_kpa),
        mv=given(values.mv_m2_kn),
    )


def _sublayer_table(view: SettlementView, sublayers: list[Sublayer]) -> Iterator[Block]:
    every = ceil(len(sublayers) / MOST_SUBLAYERS_SHOWN)
    rows = [
        [
            str(row + 1),
            fixed(sublayer.depth_m, 2),
            fixed(sublayer.initial_kpa, 2),
            fixed(sublayer.added_kpa, 2),
            fixed(sublayer.settlement_mm),
        ]
        for row, sublayer in enumerate(sublayers)
        if row % every == 0
    ]
    yield view.table("sublayers", rows)
    if every > 1:
        yield view.remark("some_sublayers", every=every)


def amounts(view: SettlementView) -> Iterator[Block]:
    """Yields each clay's settlement, with the formula for its first sublayer and a table of them all."""
    if view.result.get("open") or not view.workings["clays"]:
        return
    yield PageBreak(room=300)
    yield view.heading("amounts")
    for clay in view.workings["clays"]:
        layer = view.case.layers[clay["layer"]]
        sublayers = [Sublayer(*row) for row in clay["sublayers"]]
        yield view.subheading("clay", name=layer.name, settlement=fixed(clay["settlement_mm"]))
        yield view.remark(
            "one_sublayer" if len(sublayers) == 1 else "first_sublayer",
            count=len(sublayers),
            depth=fixed(sublayers[0].depth_m, 2),
        )
        yield Paragraph(_formula(view, layer, sublayers[0]))
        if len(sublayers) > 1:
            yield from _sublayer_table(view, sublayers)


def _time_text(view: SettlementView, clay: ClayWorkings) -> str:
    days = view.case.days
    cv = clay["cv"]
    path = clay["path_m"]
    assert cv is not None  # there is no curve without it
    words = {"name": view.case.layers[clay["layer"]].name, "cv": f"{cv:g}", "path": f"{path:g}"}
    if not clay["by_series"]:
        return view.say("by_solver", **words)
    if days is None:
        return view.say("by_series", **words)
    factor = cv * float(days) / path**2 if path else None
    return view.say("time_factor", **words, days=given(days), tv=fixed(factor, 4))


def _time_figure(view: SettlementView) -> Figure:
    curve = [(day, settlement) for day, settlement in view.workings["curve"]]
    last_day, _settlement = curve[-1]
    final = view.result["final_mm"]
    assert final is not None  # nothing is open
    figure = Figure(TEXT_WIDTH, 160)
    chart = Chart(
        figure,
        20,
        0,
        440,
        156,
        (0, last_day),
        (min(0, final), max(0, final)),
        x_title=view.say("days_axis"),
        y_title=view.say("settlement_axis"),
        y_down=True,
    )
    chart.rule_y(final, GREY, view.say("final_line"))
    chart.line(curve, BLUE)
    at_time = view.result["at_time_mm"]
    if view.case.days is not None and at_time is not None:
        chart.dots([(float(view.case.days), at_time)], RED)
    return figure


def _zone_figure(view: SettlementView) -> Figure:
    profile = [(distance, settlement) for distance, settlement in view.workings["by_distance"]]
    distances, settlements = zip(*profile, strict=True)
    figure = Figure(TEXT_WIDTH, 150, view.say("zone_caption"))
    chart = Chart(
        figure,
        20,
        0,
        440,
        146,
        (0, distances[-1]),
        (min(0, *settlements), max(settlements)),
        x_title=view.say("distance_axis"),
        y_title=view.say("settlement_axis"),
        y_down=True,
    )
    chart.line(profile, BLUE)
    if (radius := view.result["survey_radius_m"]) is not None:
        chart.rule_x(radius, RED, view.say("within_metres", distance=radius))
    return figure


def time(view: SettlementView) -> Iterator[Block]:
    """Yields the settlement in time, and then by distance from the works."""
    if view.result.get("open"):
        return
    if view.workings["curve"] and view.workings["clays"]:
        yield view.heading("time")
        yield from (Paragraph(_time_text(view, clay)) for clay in view.workings["clays"])
        yield view.remark("series")
        yield _time_figure(view)
    if view.workings["by_distance"]:
        yield view.heading("zone")
        yield _zone_figure(view)


def allowable(view: SettlementView) -> Iterator[Block]:
    """Yields what each kind of structure can bear, with the case's own in bold."""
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
        limits = [given(row[key]) for key in ("standard", "maximum", "total_limit")]
        rows.append(
            [
                Cell(row["at"], strong=chosen),
                *limits,
                pack.cell(pack.term(row["verdict"]), "structures.verdict", row["row"], strong=chosen),
            ]
        )
    yield view.table("allowable", rows)
