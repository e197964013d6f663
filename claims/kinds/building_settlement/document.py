"""The sheet of a three-dimensional calculation."""

from collections.abc import Iterator
from itertools import product

from claims.documents.blocks import Banner, Block, PageBreak
from claims.documents.chart import Chart, legend
from claims.documents.figure import BLUE, GREY, INK, RED, TEXT_WIDTH, Dot, Figure, Label, box
from claims.kinds import common
from claims.kinds.building_settlement.model import BASES
from claims.kinds.soil.document import fixed, given
from claims.kinds.soil.model import DRAINAGE
from claims.kinds.view import DASH, View, numbered

PLAN_WIDTH, PLAN_HEIGHT = 420, 190


def _by(sizes: list[int] | None) -> str:
    return "×".join(map(given, sizes or ()))


def summary(view: View) -> Iterator[Block]:
    case, result, pack = view.case, view.result, view.packs["building-settlement"]
    building, frame, piles, lowering = case.building, case.building.frame, case.building.piles, case.lowering
    yield from common.opening(view)
    yield Banner(
        view.say("final", centre=fixed(result["final_centre_mm"]), corner=fixed(result["final_corner_mm"]))
    )
    change = result["mesh_change_percent"]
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
        frame=view.say(
            "frame_text" if building.storeys else "footing_frame_text",
            foundation=_by(frame.foundation_beam_m),
            beam=_by(frame.beam_m),
            column=_by(frame.column_m),
        )
        if frame
        else view.say("no_frame"),
        piles=view.say(
            "piles_text",
            length=given(piles.length_m),
            diameter=given(piles.diameter_m),
            inner=piles.inner,
            edge=piles.edge,
            corner=piles.corner,
        )
        if piles
        else view.say("absent"),
        lowering=lowering
        and view.say(
            "lowering_text", distance=given(lowering.distance_m), reach=given(lowering.influence_radius_m)
        ),
        plot=view.say(
            "plot_text",
            plot=_by(case.plot_m),
            base=BASES[case.base],
            drainage=DRAINAGE[case.drainage],
            water=given(case.water_table_m),
        ),
        mesh=view.say("mesh_text", cells=_by(view.workings["cells"]), unknowns=result["unknowns"]),
        mesh_check=view.say("not_checked")
        if change is None
        else pack.cell(
            view.say("check_text", unknowns=view.workings["other_unknowns"], change=fixed(change)),
            "mesh_change_percent",
        ),
    )
    yield view.table(
        "strata",
        (
            [
                layer.name,
                *map(given, (layer.thickness_m, layer.unit_weight_kn_m3, layer.young_kpa)),
                view.reading(layer.poisson),
                *map(given, (layer.permeability_m_day, layer.head_drop_m)),
            ]
            for layer in case.layers
        ),
    )


def _plan(values: list[list[float]], caption: str) -> Figure:
    """A value at each column, on a tint that deepens with it."""
    across, up = len(values), len(values[0])
    step = max(30, min(PLAN_WIDTH / across, PLAN_HEIGHT / up, 48))
    figure, left = Figure(TEXT_WIDTH, step * up + 4, caption), (TEXT_WIDTH - step * across) / 2
    low, high = min(map(min, values)), max(map(max, values))
    for i, j in product(range(across), range(up)):
        share, x, y = (values[i][j] - low) / (high - low or 1), left + i * step, 2 + j * step
        tint = "#" + "".join(f"{round(250 - share * (250 - deep)):02x}" for deep in (160, 194, 226))
        figure.shapes.append(box(x, y, step, step, "#ffffff", tint))
        figure.shapes.append(Dot((x + step / 2, y + step / 2), INK, 1.4))
        figure.shapes.append(Label((x + step / 2, y + step / 2 + 4), fixed(values[i][j]), 7, "middle"))
    return figure


def in_plan(view: View) -> Iterator[Block]:
    yield view.heading("in_plan")
    side = view.say("works_side") if view.case.lowering else ""
    yield _plan(view.result["columns"]["settlement_mm"], view.say("plan_caption") + side)
    profile, figure = view.workings["profile"], Figure(TEXT_WIDTH, 140, view.say("profile_caption"))
    values = [0, *(each for _x, each in profile)]
    chart = Chart(
        figure, 20, 0, 440, 136, (profile[0][0], profile[-1][0]), (min(values), max(values)),
        x_title=view.say("centre_axis"), y_title=view.say("settlement_axis"), y_down=True,
    )  # fmt: skip
    for side_of in (-1, 1):
        chart.rule_x(side_of * float(view.case.building.half(0)), GREY)
    chart.line(map(tuple, profile), BLUE)
    yield figure


def in_time(view: View) -> Iterator[Block]:
    result, days = view.result, view.case.days
    yield PageBreak(room=260)
    yield view.heading("in_time")
    shares = result["pile_share_percent"] or [None] * len(days)
    rows = sorted(set(zip(days, result["centre_mm"], result["corner_mm"], shares, strict=True)))
    last = [result[f"final_{key}"] for key in ("centre_mm", "corner_mm", "pile_share_percent")]
    yield view.table(
        "course",
        [
            *([view.say("day" if day else "at_once", day=day), *map(fixed, values)] for day, *values in rows),
            [view.say("finally"), *map(fixed, last)],
        ],
    )
    if not view.workings["curve"]:
        return
    curve, figure = (
        sorted([*view.workings["curve"], *(list(row[:3]) for row in rows)]),
        Figure(TEXT_WIDTH, 160),
    )
    values = [0, *last[:2], *(value for row in curve for value in row[1:])]
    chart = Chart(
        figure, 20, 14, 440, 142, (0, curve[-1][0]), (min(values), max(values)),
        x_title=view.say("days_axis"), y_title=view.say("settlement_axis"), y_down=True,
    )  # fmt: skip
    for column, colour in ((1, BLUE), (2, RED)):
        chart.line(((row[0], row[column]) for row in curve), colour, dashed=column == 2)
    legend(figure, (190, 3), [(view.say("centre"), BLUE, "line"), (view.say("corner"), RED, "dashed")])
    yield figure


def forces(view: View) -> Iterator[Block]:
    moments = view.result["moments_kn_m"]
    if not moments:
        return
    yield view.heading("forces")
    yield _plan(view.result["columns"]["contact_pressure_kpa"], view.say("contact_caption"))
    kinds = ("foundation_beam", "beam", "column", "pile")
    yield view.table("moments", [[fixed(moments[kind]) if kind in moments else DASH for kind in kinds]])
    yield view.remark("moments_remark")


def limits(view: View) -> Iterator[Block]:
    yield view.heading("limits")
    yield from numbered(
        (view.say(f"limit_{each}") for each in ("soil", "contact", "water", "piles")), small=True
    )
