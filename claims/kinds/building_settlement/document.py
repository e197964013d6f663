"""The document of a three-dimensional calculation. Its form puts the sections in order."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from claims.base.exact import Exact
from claims.documents.blocks import Banner, Block, Cell, PageBreak
from claims.documents.chart import Chart, legend
from claims.documents.figure import BLUE, GREY, INK, RED, TEXT_WIDTH, Dot, Figure, Label, box
from claims.kinds import common
from claims.kinds.building_settlement.model import BASES, BuildingStudy
from claims.kinds.building_settlement.result import BuildingResult, BuildingWorkings
from claims.kinds.soil.document import fixed, given
from claims.kinds.soil.model import DRAINAGE
from claims.kinds.view import View, numbered

BuildingView = View[BuildingResult, BuildingWorkings, BuildingStudy]
PLAN_WIDTH = 420
PLAN_HEIGHT = 190


class OnDay(NamedTuple):
    """The figures on one of the case's days."""

    day: int
    centre_mm: float
    corner_mm: float
    pile_share_percent: float | None


def _by(sizes: Sequence[Exact] | None) -> str:
    """Writes sizes as 3×4."""
    return "×".join(map(given, sizes or ()))


def _frame_text(view: BuildingView) -> str:
    building = view.case.building
    if building.frame is None:
        return view.say("no_frame")
    return view.say(
        "frame_text" if building.storeys else "footing_frame_text",
        foundation=_by(building.frame.foundation_beam_m),
        beam=_by(building.frame.beam_m),
        column=_by(building.frame.column_m),
    )


def _piles_text(view: BuildingView) -> str:
    piles = view.case.building.piles
    if piles is None:
        return view.say("absent")
    return view.say(
        "piles_text",
        length=given(piles.length_m),
        diameter=given(piles.diameter_m),
        inner=piles.inner,
        edge=piles.edge,
        corner=piles.corner,
    )


def _lowering_text(view: BuildingView) -> str | None:
    lowering = view.case.lowering
    if lowering is None:
        return None
    return view.say(
        "lowering_text", distance=given(lowering.distance_m), reach=given(lowering.influence_radius_m)
    )


def _mesh_check(view: BuildingView) -> str | Cell:
    change = view.result["mesh_change_percent"]
    if change is None:
        return view.say("not_checked")
    text = view.say("check_text", unknowns=view.workings["other_unknowns"], change=fixed(change))
    return view.packs["building-settlement"].cell(text, "mesh_change_percent")


def summary(view: BuildingView) -> Iterator[Block]:
    """Yields the opening: the final settlement, and the building, ground and mesh that gave it."""
    case = view.case
    building = case.building
    result = view.result
    pack = view.packs["building-settlement"]
    yield from common.opening(view)
    yield Banner(
        view.say("final", centre=fixed(result["final_centre_mm"]), corner=fixed(result["final_corner_mm"]))
    )
    yield view.fields(
        site=case.site,
        differential=pack.cell(f"{fixed(result['differential_mm'])}mm", "differential_mm"),
        building=view.say(
            "building_text" if building.storeys else "footing_text",
            spans=_by(building.spans),
            span=given(building.span_m),
            storeys=building.storeys,
        ),
        weight=f"{given(building.pressure_kpa)}kPa" if building.pressure_kpa else view.say("no_weight"),
        frame=_frame_text(view),
        piles=_piles_text(view),
        lowering=_lowering_text(view),
        plot=view.say(
            "plot_text",
            plot=_by(case.plot_m),
            base=BASES[case.base],
            drainage=DRAINAGE[case.drainage],
            water=given(case.water_table_m),
        ),
        mesh=view.say("mesh_text", cells=_by(view.workings["cells"]), unknowns=result["unknowns"]),
        mesh_check=_mesh_check(view),
    )
    rows = [
        [
            layer.name,
            given(layer.thickness_m),
            given(layer.unit_weight_kn_m3),
            given(layer.young_kpa),
            view.reading(layer.poisson),
            given(layer.permeability_m_day),
            given(layer.head_drop_m),
        ]
        for layer in case.layers
    ]
    yield view.table("strata", rows)


def _tint(share: float) -> str:
    """Returns a colour from nearly white at 0 to blue at 1."""
    return "#" + "".join(f"{round(250 - share * (250 - deep)):02x}" for deep in (160, 194, 226))


def _plan(values: list[list[float]], caption: str) -> Figure:
    """Draws a value at each column, on a tint that deepens with it."""
    across = len(values)
    up = len(values[0])
    step = max(30, min(PLAN_WIDTH / across, PLAN_HEIGHT / up, 48))
    figure = Figure(TEXT_WIDTH, step * up + 4, caption)
    left = (TEXT_WIDTH - step * across) / 2
    low = min(map(min, values))
    high = max(map(max, values))
    for i, j in product(range(across), range(up)):
        x = left + i * step
        y = 2 + j * step
        share = (values[i][j] - low) / (high - low or 1)
        figure.shapes.append(box(x, y, step, step, "#ffffff", _tint(share)))
        figure.shapes.append(Dot((x + step / 2, y + step / 2), INK, 1.4))
        figure.shapes.append(Label((x + step / 2, y + step / 2 + 4), fixed(values[i][j]), 7, "middle"))
    return figure


def _profile(view: BuildingView) -> Figure:
    """Draws the final settlement along x, with the ends of the building marked."""
    profile = [(x, settlement) for x, settlement in view.workings["profile"]]
    xs, settlements = zip(*profile, strict=True)
    figure = Figure(TEXT_WIDTH, 140, view.say("profile_caption"))
    chart = Chart(
        figure, 20, 0, 440, 136, (xs[0], xs[-1]), (min(0, *settlements), max(0, *settlements)),
        x_title=view.say("centre_axis"), y_title=view.say("settlement_axis"), y_down=True,
    )  # fmt: skip
    half = float(view.case.building.half(0))
    chart.rule_x(-half, GREY)
    chart.rule_x(half, GREY)
    chart.line(profile, BLUE)
    return figure


def in_plan(view: BuildingView) -> Iterator[Block]:
    """Yields the final settlement at each column, and along a line through the building."""
    yield view.heading("in_plan")
    caption = view.say("plan_caption")
    if view.case.lowering:
        caption += view.say("works_side")
    yield _plan(view.result["columns"]["settlement_mm"], caption)
    yield _profile(view)


def _on_days(view: BuildingView) -> list[OnDay]:
    """Returns the figures on the case's days, in order and each day once."""
    result = view.result
    days = view.case.days
    shares: Sequence[float | None] = result["pile_share_percent"] or [None] * len(days)
    rows = zip(days, result["centre_mm"], result["corner_mm"], shares, strict=True)
    return sorted({OnDay(*row) for row in rows})


def _course(view: BuildingView, on_days: list[OnDay]) -> Figure:
    """Draws the centre and the corner in time, through the solver's steps and the case's days."""
    asked = [[each.day, each.centre_mm, each.corner_mm] for each in on_days]
    days, centres, corners = zip(*sorted([*view.workings["curve"], *asked]), strict=True)
    values = [0, view.result["final_centre_mm"], view.result["final_corner_mm"], *centres, *corners]
    figure = Figure(TEXT_WIDTH, 160)
    chart = Chart(
        figure, 20, 14, 440, 142, (0, days[-1]), (min(values), max(values)),
        x_title=view.say("days_axis"), y_title=view.say("settlement_axis"), y_down=True,
    )  # fmt: skip
    chart.line(zip(days, centres, strict=True), BLUE)
    chart.line(zip(days, corners, strict=True), RED, dashed=True)
    legend(figure, (190, 3), [(view.say("centre"), BLUE, "line"), (view.say("corner"), RED, "dashed")])
    return figure


def in_time(view: BuildingView) -> Iterator[Block]:
    """Yields the settlement on each of the case's days and finally, as a table and a chart."""
    result = view.result
    on_days = _on_days(view)
    rows = [
        [
            view.say("day" if each.day else "at_once", day=each.day),
            fixed(each.centre_mm),
            fixed(each.corner_mm),
            fixed(each.pile_share_percent),
        ]
        for each in on_days
    ]
    final = (result["final_centre_mm"], result["final_corner_mm"], result["final_pile_share_percent"])
    rows.append([view.say("finally"), *map(fixed, final)])
    yield PageBreak(room=260)
    yield view.heading("in_time")
    yield view.table("course", rows)
    if view.workings["curve"]:
        yield _course(view, on_days)


def forces(view: BuildingView) -> Iterator[Block]:
    """Yields the contact pressures and the largest moments, if there is a frame or piles."""
    moments = view.result["moments_kn_m"]
    if not moments:
        return
    yield view.heading("forces")
    yield _plan(view.result["columns"]["contact_pressure_kpa"], view.say("contact_caption"))
    kinds = ("foundation_beam", "beam", "column", "pile")
    yield view.table("moments", [[fixed(moments.get(kind)) for kind in kinds]])
    yield view.remark("moments_remark")


def limits(view: BuildingView) -> Iterator[Block]:
    """Yields what the calculation leaves out."""
    yield view.heading("limits")
    yield from numbered(
        (view.say(f"limit_{each}") for each in ("soil", "contact", "water", "piles")), small=True
    )
