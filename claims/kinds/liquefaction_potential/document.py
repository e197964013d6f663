"""The document of a liquefaction study: the log with N and FL by depth, the rank charts, and the house."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Literal, cast

from claims.documents.blocks import Banner, Block, Cell
from claims.documents.chart import Chart, legend
from claims.documents.figure import BLUE, GREY, INK, RED, TEXT_WIDTH, Figure, Label, Line
from claims.documents.japanese import number
from claims.kinds import common
from claims.kinds.liquefaction_potential.model import METHODS, LiquefactionStudy
from claims.kinds.liquefaction_potential.result import (
    LiquefactionResult,
    LiquefactionWorkings,
    Scenario,
    SliceWorkings,
)
from claims.kinds.soil import document as soil
from claims.kinds.soil.document import fixed, given
from claims.kinds.view import DASH, View

LiquefactionView = View[LiquefactionResult, LiquefactionWorkings, LiquefactionStudy]
PACK = "liquefaction-rank"
# Larger values are drawn at the edge of their chart.
HIGHEST_N = 60
HIGHEST_FL = 2


def _is_open(view: LiquefactionView) -> bool:
    return any("rank" in each["affects"] for each in view.result.get("open", ()))


def _slices(view: LiquefactionView, scenario: str = "present") -> list[SliceWorkings]:
    return [each for each in view.workings["slices"] if each["scenario"] == scenario]


def _open_summary(view: LiquefactionView) -> Iterator[Block]:
    by_pl = view.result["rank_by_pl"] or view.say("undetermined")
    by_dcy = view.result["rank_by_dcy"] or view.say("undetermined")
    yield Banner(view.say("ranks", pl=by_pl, dcy=by_dcy), view.say("open_detail"))
    yield view.fields(site=view.case.site, method=METHODS[view.case.method])
    yield view.subheading("open_points")
    yield from common.open_points(view)
    yield from soil.boring_source(view, view.case)


def _scenario_rows(view: LiquefactionView) -> Iterator[list[str | Cell]]:
    pack = view.packs[PACK]
    levels = (view.case.water_table_m, view.case.lowered_water_table_m)
    for row, level in zip(pack.rows("scenarios"), levels, strict=False):
        texts = {
            "h1_m": number(row["h1_m"], 2, limits=[pack["thin_crust"], pack["thick_crust"]]),
            "pl": number(row["pl"], 2),
            "dcy_cm": number(row["dcy_cm"], 2),
            "degree": row["degree"],
            "rank_by_pl": row["rank_by_pl"],
            "rank_by_dcy": row["rank_by_dcy"],
        }
        cells = [pack.cell(text, f"scenarios.{key}", row["row"]) for key, text in texts.items()]
        yield [row["at"], given(level), *cells]


def summary(view: LiquefactionView) -> Iterator[Block]:
    """Yields the opening: both ranks and the figures of each scenario, or else what keeps them open."""
    case = view.case
    yield from common.opening(view)
    if _is_open(view):
        yield from _open_summary(view)
        return
    by_pl = view.result["rank_by_pl"]
    by_dcy = view.result["rank_by_dcy"]
    assert by_pl and by_dcy  # neither is open
    yield Banner(view.say("ranks", pl=by_pl, dcy=by_dcy), view.packs[PACK].term(max(by_pl, by_dcy)))
    yield view.fields(
        site=case.site,
        conditions=view.say(
            "conditions_text",
            method=METHODS[case.method],
            magnitude=given(case.magnitude),
            acceleration=given(case.acceleration_gal),
        ),
    )
    yield view.table("scenarios", _scenario_rows(view))
    yield view.remark("two_scales")
    if lowered := view.result["lowered"]:
        settlement = lowered["consolidation_mm"]
        yield view.paragraph(
            "no_consolidation" if settlement is None else "consolidation", settlement=fixed(settlement)
        )


def _draw_blows(view: LiquefactionView, figure: Figure, bottom: float) -> None:
    """Draws N by depth, with the layers and the water tables at its left."""
    case = view.case
    chart = Chart(
        figure,
        112,
        16,
        180,
        250,
        (0, HIGHEST_N),
        (0, bottom),
        x_title=view.say("n_axis"),
        y_title=view.say("depth_axis"),
        y_down=True,
    )
    tests = sorted((float(test.depth_m), float(test.n or 0)) for test in case.spt if test.depth_m <= bottom)
    if tests:
        chart.line([(min(n, HIGHEST_N), depth) for depth, n in tests], INK, dots=True)
    levels = [
        (float(level), colour)
        for level, colour in ((case.lowered_water_table_m, RED), (case.water_table_m, BLUE))
        if level is not None
    ]
    soil.draw_log(figure, chart, case, 18, 88, levels)


def _draw_safety(view: LiquefactionView, figure: Figure, bottom: float) -> None:
    """Draws FL by depth in each scenario, with the present one on top."""
    chart = Chart(
        figure, 296, 16, 180, 250, (0, HIGHEST_FL), (0, bottom), x_title=view.say("fl_axis"), y_down=True
    )
    chart.rule_x(1, GREY)
    for scenario, colour in (("lowered", RED), ("present", BLUE)):
        assessed = [each for each in _slices(view, scenario) if each["assessed"]]
        points = [(min(each["fl"], HIGHEST_FL), each["depth"]) for each in assessed]
        chart.dots(points, colour, hollow=scenario == "lowered")
    scenarios = [("present", BLUE)]
    if view.result["lowered"]:
        scenarios.append(("lowered", RED))
    legend(figure, (320, 4), [(view.say(name), colour, "dot") for name, colour in scenarios])


def log(view: LiquefactionView) -> Iterator[Block]:
    """Yields the boring log, with N and FL beside it."""
    if _is_open(view):
        return
    figure = Figure(TEXT_WIDTH, 270, view.say("log_caption"))
    bottom = _slices(view)[-1]["bottom"]
    _draw_blows(view, figure, bottom)
    _draw_safety(view, figure, bottom)
    yield figure
    yield from soil.boring_source(view, view.case)


def _draw_zones(figure: Figure, chart: Chart, thin: float, thick: float, limit: float) -> None:
    """Divides a rank chart at the two thicknesses of crust and the index's limit, and names each zone."""
    top = chart.y.high
    for ends in (((thin, 0), (thin, top)), ((thick, 0), (thick, top)), ((0, limit), (thick, limit))):
        figure.shapes.append(Line([chart.point(*end) for end in ends], INK, 0.9))
    high = (limit + top) / 2
    between = (thin + thick) / 2
    zones = {
        "C": (thin / 2, high),
        "B3": (thin / 2, limit / 2),
        "B2": (between, high),
        "B1": (between, limit / 2),
        "A": ((thick + chart.x.high) / 2, high),
    }
    for name, place in zones.items():
        x, y = chart.point(*place)
        figure.shapes.append(Label((x, y - 3), name, 9, "middle", GREY))


def _draw_rank_chart(
    view: LiquefactionView, figure: Figure, left: float, index: Literal["pl", "dcy_cm"], limit: float
) -> None:
    """Draws each scenario at its crust and its `index`, over the zones of the ranks."""
    scenarios: list[Scenario] = [view.result]
    if lowered := view.result["lowered"]:
        scenarios.append(lowered)
    # No figure is None, as the rank is not open.
    points = cast("list[tuple[float, float]]", [(each["h1_m"], each[index]) for each in scenarios])
    thin = float(view.packs[PACK]["thin_crust"])
    thick = float(view.packs[PACK]["thick_crust"])
    chart = Chart(
        figure,
        left,
        0,
        234,
        162,
        (0, max(2 * thick, *(crust for crust, _value in points))),
        (0, max(4 * limit, *(1.1 * value for _crust, value in points))),
        x_title=view.say("h1_axis"),
        y_title=view.say(f"{index}_axis"),
        title=view.say(f"{index}_chart"),
    )
    _draw_zones(figure, chart, thin, thick, limit)
    for point, colour in zip(points, (BLUE, RED), strict=False):
        chart.dots([point], colour, hollow=colour == RED)


def ranks(view: LiquefactionView) -> Iterator[Block]:
    """Yields the two charts from which the ranks are read: by PL, and by Dcy."""
    if _is_open(view):
        return
    pack = view.packs[PACK]
    figure = Figure(TEXT_WIDTH, 165)
    _draw_rank_chart(view, figure, 0, "pl", float(pack["pl_limit"]))
    _draw_rank_chart(view, figure, 244, "dcy_cm", float(pack["dcy_limit"]))
    yield view.heading("rank_charts")
    yield figure


def _why_not_assessed(piece: SliceWorkings) -> str:
    if not piece["saturated"]:
        return "dry"
    return "cohesive" if piece["cohesive"] else "not_assessed"


def _slice_row(view: LiquefactionView, piece: SliceWorkings, *, liquefies: bool) -> list[str | Cell]:
    def marked(value: float | None, *, assumed: bool) -> str:
        if value is None:
            return DASH
        return f"{value:g}{view.say('assumed_mark')}" if assumed else f"{value:g}"

    cells: list[str | Cell] = [
        f"{fixed(piece['top'], 2)}～{fixed(piece['bottom'], 2)}",
        view.case.layers[piece["layer"]].name,
        fixed(piece["depth"], 2),
        marked(piece["n"], assumed=piece["borrowed"]),
        marked(piece["fines"], assumed=piece["fines_assumed"]),
    ]
    if not piece["assessed"]:
        return [*cells, Cell(view.say(_why_not_assessed(piece)), "center", span=6)]
    resistance = fixed(piece["resistance"], 3)
    if piece["own_readings"]:
        resistance += view.say("own_mark")
    return [
        *cells,
        fixed(piece["effective"]),
        fixed(piece["na"]),
        fixed(piece["stress_ratio"], 3),
        resistance,
        Cell(number(Fraction(str(piece["fl"])), 2, limits=[1]), strong=liquefies),
        fixed(piece["strain_percent"]) if liquefies else DASH,
    ]


def table(view: LiquefactionView) -> Iterator[Block]:
    """Yields the calculation of FL for each slice under the present water table."""
    if _is_open(view):
        return
    verdicts = view.packs[PACK]["slices.liquefies"]
    rows = [
        _slice_row(view, piece, liquefies=verdicts[row])
        for row, piece in enumerate(view.workings["slices"])
        if piece["scenario"] == "present"
    ]
    yield view.heading("slices")
    yield view.table("slices", rows)
    yield view.remark("slices_note")


def house(view: LiquefactionView) -> Iterator[Block]:
    """Yields how far the case's house would sink into the liquefied ground, and how it would tilt."""
    building = view.case.house
    if building is None or _is_open(view):
        return
    result = view.result
    pack = view.packs[PACK]
    corner = fixed(result["penetration_mm"])
    conditions = view.say(
        "house_text",
        width=given(building.width_m),
        length=given(building.length_m),
        pressure=given(building.pressure_kpa),
        ratio=Fraction(building.stiffness_ratio),
    )
    penetration = view.say("penetration_text", corner=corner, centre=fixed(result["centre_penetration_mm"]))
    tilt = view.say(
        "tilt_text",
        factor=given(pack["tilt_per_millimetre"]),
        corner=corner,
        tilt=fixed(result["tilt_per_mille"]),
    )
    yield view.heading("house")
    yield view.fields(
        conditions=conditions,
        penetration=pack.cell(penetration, "penetration_mm"),
        tilt=pack.cell(tilt, "tilt_per_mille"),
    )
    yield view.remark("house_note")
