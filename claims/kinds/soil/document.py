"""The parts of a document that show the ground: its layers, the stresses in it, and the change."""

from collections.abc import Iterator
from fractions import Fraction

from claims.base.exact import Exact
from claims.documents.blocks import Block
from claims.documents.chart import Chart, legend
from claims.documents.figure import BLUE, GREY, RED, TEXT_WIDTH, Figure, Label, Line, box
from claims.documents.japanese import number, percent
from claims.fields.headings import value_in_words
from claims.fields.models import Model
from claims.kinds.soil.change import Change, Drawdown
from claims.kinds.soil.model import DRAINAGE, Ground, Layer
from claims.kinds.soil.result import GroundWorkings, MovementFindings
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
    """Writes a calculated value, which the record holds already rounded, to so many places."""
    return DASH if value is None else number(Fraction(str(value)), places)


def given(value: Exact | None) -> str:
    """Writes a value of the case as it was given, without trailing zeros."""
    return DASH if value is None else number(value, 9, trim=True)


def draw_log(
    figure: Figure, chart: Chart, ground: Ground, left: float, width: float, levels: list[tuple[float, str]]
) -> None:
    """Draws the layers beside a chart of depth, and marks each of `levels`: a water table and its colour."""

    def height(depth: float) -> float:
        _x, y = chart.point(chart.x.low, min(depth, chart.y.high))
        return y

    for layer, bottom in zip(ground.layers, ground.bottoms(), strict=True):
        low = height(float(bottom))
        high = height(float(bottom - layer.thickness_m))
        soil = layer.soil or ("clay" if layer.consolidation else "")
        figure.shapes.append(box(left, low, width, high - low, GREY, FILLS.get(soil, "#f2f2f2")))
        if high - low > 8:
            middle = (left + width / 2, (low + high) / 2 - 2.5)
            figure.shapes.append(Label(middle, layer.name, 7, "middle", max_width=width - 4))
    for depth, colour in levels:
        if depth <= chart.y.high:
            at = height(depth)
            triangle = [(left - 7, at), (left - 11, at + 6), (left - 3, at + 6), (left - 7, at)]
            figure.shapes.append(Line([(left - 14, at), (left, at)], colour, 0.8))
            figure.shapes.append(Line(triangle, colour, fill=colour))


def stress_figure(view: View, ground: Ground, workings: GroundWorkings) -> Figure:
    """Draws the effective stress by depth, before and after the change, beside the layers."""
    stresses = workings["stresses"]
    level_before, level_after = workings["water_levels"]
    figure = Figure(TEXT_WIDTH, 205)
    largest = max(max(before, after) for _depth, before, after in stresses)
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
    chart.line([(before, depth) for depth, before, _after in stresses], GREY, dashed=True)
    chart.line([(after, depth) for depth, _before, after in stresses], RED)
    draw_log(figure, chart, ground, 30, 105, [(level_after, RED), (level_before, BLUE)])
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
    if soil.curve:
        parts.append("e-log p")
    if soil.drainage:
        parts.append(DRAINAGE[soil.drainage])
    return "、".join(parts)


def layers(view: View, ground: Ground, workings: GroundWorkings) -> Iterator[Block]:
    """Yields the table of layers with their unit weights and constants, and where they came from."""
    columns = zip(ground.layers, ground.bottoms(), workings["unit_weights"], strict=True)
    rows = [
        [
            layer.name,
            number(layer.thickness_m, 2),
            number(bottom, 2),
            fixed(below),
            fixed(above),
            _constants(layer),
        ]
        for layer, bottom, (below, above) in columns
    ]
    yield view.table("layers", rows)
    yield view.remark(
        "layers_note", level=given(ground.water_table_m), water=given(ground.unit_weight_water_kn_m3)
    )
    yield from boring_source(view, ground)


def boring_source(view: View, ground: Ground) -> Iterator[Block]:
    """Yields the name and hash of the boring log, with what was noted on reading it."""
    if ground.boring and (log := ground.boring.content):
        remarks = "　".join(each["ja"] for each in [log["water_note"], *log["warnings"]])
        yield view.remark(
            "boring_source",
            file=ground.boring.file,
            version=log["version"],
            hash=(ground.boring.sha256 or "")[:16],
            remarks=remarks,
        )


def findings(view: View, result: MovementFindings) -> dict[str, str | None]:
    """Returns the vibration level and the category of damage, as keywords for `View.fields`."""
    texts: dict[str, str | None] = {"vibration": None, "masonry": None}
    if (level := result.get("vibration_db")) is not None:
        texts["vibration"] = view.say("vibration_text", level=fixed(level))
    if (category := result.get("damage_category")) is not None:
        strain = fixed(result["wall_strain_percent"], 4)
        texts["masonry"] = view.say("masonry_text", category=category, strain=strain)
    return texts


def _stated(part: Model) -> str:
    """Lists each value that the case gives for `part`, after its heading."""
    texts = []
    for key, written in part.written().items():
        if key == "volume_loss":
            value = percent(getattr(part, key), 3, trim=True)
        else:
            value = value_in_words(type(part), key, written)
        texts.append(f"{type(part).model_fields[key].title} {value}")
    return "、".join(texts)


def _radius_source(view: View, drawdown: Drawdown) -> str:
    if drawdown.permeability_m_s:
        return view.say("radius_sichardt")
    return view.say("radius_fitted" if drawdown.observed_drop_m else "radius_given")


def change_text(view: View, change: Change, workings: GroundWorkings) -> str:
    """Words what the works do to the ground, with a line for each thing."""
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
        radius = fixed(workings["influence_radius_m"])
        source = _radius_source(view, change.drawdown)
        lines.append(view.say(f"change_{change.drawdown.shape}", radius=radius, source=source))
    for name in ("well", "tunnel", "open_cut"):
        if part := getattr(change, name):
            lines.append(view.say(f"change_{name}", values=_stated(part)))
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
