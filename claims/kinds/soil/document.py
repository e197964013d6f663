"""The soil column and the stresses in it."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from claims.base.exact import Exact
from claims.documents.blocks import Block
from claims.documents.chart import Chart, legend
from claims.documents.figure import BLUE, GREY, RED, TEXT_WIDTH, Figure, Label, Line, box
from claims.documents.japanese import number, percent
from claims.fields.headings import value_in_words
from claims.fields.models import Model
from claims.kinds.soil.change import Change
from claims.kinds.soil.model import DRAINAGE, Ground, Layer
from claims.kinds.view import DASH, View

FILLS = {
    "clay": "#cfdde8",
    "silt": "#d9e4dc",
    "peat": "#cdbfae",
    "sand": "#f3e8bd",
    "gravel": "#e9cf9f",
    "rock": "#cccccc",
}


def fixed(value: float | None, places: int = 1) -> str:
    """A calculated value, which the record holds already rounded."""
    return DASH if value is None else number(Fraction(str(value)), places)


def given(value: Exact | None) -> str:
    return DASH if value is None else number(value, 9, trim=True)


def draw_log(
    figure: Figure, chart: Chart, ground: Ground, left: float, width: float, levels: list[tuple[float, str]]
) -> None:
    """The layers beside a chart whose vertical axis is depth."""

    def height(depth: float) -> float:
        return chart.point(chart.x.low, min(depth, chart.y.high))[1]

    for layer, bottom in zip(ground.layers, ground.bottoms(), strict=True):
        low, high = height(float(bottom)), height(float(bottom - layer.thickness_m))
        fill = FILLS.get(layer.soil or ("clay" if layer.consolidation else ""), "#f2f2f2")
        figure.shapes.append(box(left, low, width, high - low, GREY, fill))
        if high - low > 8:
            figure.shapes.append(
                Label(
                    (left + width / 2, (low + high) / 2 - 2.5), layer.name, 7, "middle", max_width=width - 4
                )
            )
    for depth, colour in levels:
        if depth <= chart.y.high:
            at = height(depth)
            figure.shapes.append(Line([(left - 14, at), (left, at)], colour, 0.8))
            figure.shapes.append(
                Line(
                    [(left - 7, at), (left - 11, at + 6), (left - 3, at + 6), (left - 7, at)],
                    colour,
                    fill=colour,
                )
            )


def stress_figure(view: View, ground: Ground, workings: dict[str, Any]) -> Figure:
    stresses, levels = workings["stresses"], workings["water_levels"]
    figure = Figure(TEXT_WIDTH, 205)
    largest = max(max(row[1:]) for row in stresses)
    chart = Chart(
        figure,
        150,
        16,
        320,
        186,
        (0, largest),
        (0, float(ground.bottoms()[-1])),
        x_title=view.say("stress_axis"),
        y_title=view.say("depth_axis"),
        y_down=True,
    )
    chart.line([(row[1], row[0]) for row in stresses], GREY, dashed=True)
    chart.line([(row[2], row[0]) for row in stresses], RED)
    draw_log(figure, chart, ground, 30, 105, [(levels[1], RED), (levels[0], BLUE)])
    legend(
        figure,
        (30, 4),
        [
            (view.say("water_before"), BLUE, "dot"),
            (view.say("water_after"), RED, "dot"),
            (view.say("stress_before"), GREY, "dashed"),
            (view.say("stress_after"), RED, "line"),
        ],
    )
    return figure


def _constants(layer: Layer) -> str:
    soil = layer.consolidation
    if soil is None:
        return "沈下しない層とする" if layer.incompressible else ""
    values = {
        "e0": soil.e0,
        "Cc": soil.cc,
        "Cs": soil.cs,
        "pc": soil.pc_kpa,
        "OCR": soil.ocr,
        "Cα": soil.c_alpha,
        "mv": soil.mv_m2_kn,
        "Cv": soil.cv_m2_day,
    }
    parts = [f"{name}={given(value)}" for name, value in values.items() if value is not None]
    for permeability, unit in ((soil.permeability_m_s, "m/s"), (soil.sheet_formula_k_cm_s, "cm/s")):
        if permeability:
            parts.append(f"k={float(permeability):g}{unit}")
    return "、".join(
        [*parts, *(["e-log p"] if soil.curve else []), *([DRAINAGE[soil.drainage]] if soil.drainage else [])]
    )


def layers(view: View, ground: Ground, workings: dict[str, Any]) -> Iterator[Block]:
    yield view.table(
        "layers",
        (
            [
                layer.name,
                number(layer.thickness_m, 2),
                number(bottom, 2),
                fixed(weights[0]),
                fixed(weights[1]),
                _constants(layer),
            ]
            for layer, bottom, weights in zip(
                ground.layers, ground.bottoms(), workings["unit_weights"], strict=True
            )
        ),
    )
    yield view.remark(
        "layers_note", level=given(ground.water_table_m), water=given(ground.unit_weight_water_kn_m3)
    )
    yield from boring_source(view, ground)


def boring_source(view: View, ground: Ground) -> Iterator[Block]:
    if ground.boring and (log := ground.boring.content):
        remarks = "　".join(each["ja"] for each in [log["water_note"], *log["warnings"]])
        yield view.remark(
            "boring_source",
            file=ground.boring.file,
            version=log["version"],
            hash=(ground.boring.sha256 or "")[:16],
            remarks=remarks,
        )


def findings(view: View, result: Any) -> dict[str, str | None]:
    """Fields for the vibration level and the category of damage."""
    level, category = result.get("vibration_db"), result.get("damage_category")
    return {
        "vibration": None if level is None else view.say("vibration_text", level=fixed(level)),
        "masonry": None
        if category is None
        else view.say("masonry_text", category=category, strain=fixed(result["wall_strain_percent"], 4)),
    }


def _stated(part: Model, key: str, written: Any) -> str:
    return (
        percent(getattr(part, key), 3, trim=True)
        if key == "volume_loss"
        else value_in_words(type(part), key, written)
    )


def change_text(view: View, change: Change, workings: dict[str, Any]) -> str:
    lines = []
    if change.water_table_m is not None:
        lines.append(view.say("change_water", level=given(change.water_table_m)))
    if change.aquifer:
        lines.append(
            view.say(
                "change_aquifer", top=given(change.aquifer.top_m), drop=given(change.aquifer.head_drop_m)
            )
        )
    if change.pore_pressures:
        lines.append(view.say("change_measured", count=len(change.pore_pressures)))
    if change.drawdown:
        source = view.say(
            "radius_sichardt"
            if change.drawdown.permeability_m_s
            else "radius_fitted"
            if change.drawdown.observed_drop_m
            else "radius_given"
        )
        lines.append(
            view.say(
                f"change_{change.drawdown.shape}", radius=fixed(workings["influence_radius_m"]), source=source
            )
        )
    for name in ("well", "tunnel", "open_cut"):
        if part := getattr(change, name):
            values = (
                f"{type(part).model_fields[key].title} {_stated(part, key, value)}"
                for key, value in part.written().items()
            )
            lines.append(view.say(f"change_{name}", values="、".join(values)))
    if change.surcharge_kpa is not None:
        lines.append(view.say("change_fill", pressure=given(change.surcharge_kpa)))
    lines += [
        view.say(
            "change_rectangle" if load.length_m else "change_strip",
            pressure=given(load.pressure_kpa),
            width=given(load.width_m),
            length=given(load.length_m),
            distance=given(load.distance_m),
        )
        for load in change.loads
    ]
    if change.stages:
        lines.append(view.say("change_stages", days=given(change.stages[-1].day)))
    if change.water_returns_day is not None:
        lines.append(view.say("change_returns", days=given(change.water_returns_day)))
    return "\n".join(lines)
