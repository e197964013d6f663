"""The liquefaction sheet: the log with N and FL by depth, the rank charts, and the house."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from claims.documents.blocks import Banner, Block, Cell
from claims.documents.chart import Chart, legend
from claims.documents.figure import BLUE, GREY, INK, RED, TEXT_WIDTH, Figure, Label, Line
from claims.documents.japanese import number
from claims.kinds import common
from claims.kinds.liquefaction_potential.model import METHODS
from claims.kinds.soil import document as soil
from claims.kinds.soil.document import fixed, given
from claims.kinds.view import DASH, View

HIGHEST_N, HIGHEST_FL = 60, 2


def _is_open(view: View) -> bool:
    return any("rank" in each["affects"] for each in view.result.get("open", ()))


def _slices(view: View, scenario: str = "present") -> list[dict[str, Any]]:
    verdicts = view.packs["liquefaction-rank"]["slices.liquefies"]
    return [
        {**each, "liquefies": verdicts[row]}
        for row, each in enumerate(view.workings["slices"])
        if each["scenario"] == scenario
    ]


def summary(view: View) -> Iterator[Block]:
    case, result, pack = view.case, view.result, view.packs["liquefaction-rank"]
    yield from common.opening(view)
    if _is_open(view):
        ranks_known = {key: result[f"rank_by_{key}"] or view.say("undetermined") for key in ("pl", "dcy")}
        yield Banner(view.say("ranks", **ranks_known), view.say("open_detail"))
        yield view.fields(site=case.site, method=METHODS[case.method])
        yield view.subheading("open_points")
        yield from common.open_points(view)
        yield from soil.boring_source(view, case)
        return
    ranks = result["rank_by_pl"], result["rank_by_dcy"]
    yield Banner(view.say("ranks", pl=ranks[0], dcy=ranks[1]), pack.term(max(ranks)))
    yield view.fields(
        site=case.site,
        conditions=view.say(
            "conditions_text",
            method=METHODS[case.method],
            magnitude=given(case.magnitude),
            acceleration=given(case.acceleration_gal),
        ),
    )
    rows: list[list[str | Cell]] = []
    for row, level in zip(
        pack.rows("scenarios"), (case.water_table_m, case.lowered_water_table_m), strict=False
    ):
        h1 = number(row["h1_m"], 2, limits=[pack["thin_crust"], pack["thick_crust"]])
        texts = {
            "h1_m": h1,
            "pl": number(row["pl"], 2),
            "dcy_cm": number(row["dcy_cm"], 2),
            **{key: row[key] for key in ("degree", "rank_by_pl", "rank_by_dcy")},
        }
        rows.append(
            [
                row["at"],
                given(level),
                *(pack.cell(text, f"scenarios.{key}", row["row"]) for key, text in texts.items()),
            ]
        )
    yield view.table("scenarios", rows)
    yield view.remark("two_scales")
    if lowered := result["lowered"]:
        settlement = lowered["consolidation_mm"]
        yield view.paragraph(
            "no_consolidation" if settlement is None else "consolidation", settlement=fixed(settlement)
        )


def log(view: View) -> Iterator[Block]:
    if _is_open(view):
        return
    case, figure = view.case, Figure(TEXT_WIDTH, 270, view.say("log_caption"))
    depths = 0, _slices(view)[-1]["bottom"]
    blows = Chart(
        figure,
        112,
        16,
        180,
        250,
        (0, HIGHEST_N),
        depths,
        x_title=view.say("n_axis"),
        y_title=view.say("depth_axis"),
        y_down=True,
    )
    tests = sorted((float(test.depth_m), float(test.n)) for test in case.spt if test.depth_m <= depths[1])
    if tests:
        blows.line([(min(n, HIGHEST_N), depth) for depth, n in tests], INK, dots=True)
    levels = [
        (float(level), colour)
        for level, colour in ((case.lowered_water_table_m, RED), (case.water_table_m, BLUE))
        if level is not None
    ]
    soil.draw_log(figure, blows, case, 18, 88, levels)
    safety = Chart(
        figure, 296, 16, 180, 250, (0, HIGHEST_FL), depths, x_title=view.say("fl_axis"), y_down=True
    )
    safety.rule_x(1, GREY)
    for scenario, colour in (("lowered", RED), ("present", BLUE)):
        safety.dots(
            [
                (min(each["fl"], HIGHEST_FL), each["depth"])
                for each in _slices(view, scenario)
                if each["assessed"]
            ],
            colour,
            hollow=scenario == "lowered",
        )
    scenarios = [("present", BLUE), ("lowered", RED)][: 2 if view.result["lowered"] else 1]
    legend(figure, (320, 4), [(view.say(name), colour, "dot") for name, colour in scenarios])
    yield figure
    yield from soil.boring_source(view, case)


def ranks(view: View) -> Iterator[Block]:
    if _is_open(view):
        return
    pack, figure = view.packs["liquefaction-rank"], Figure(TEXT_WIDTH, 165)
    scenarios = [view.result, *filter(None, [view.result["lowered"]])]
    thin, thick = float(pack["thin_crust"]), float(pack["thick_crust"])
    for left, key, limit in ((0, "pl", float(pack["pl_limit"])), (244, "dcy_cm", float(pack["dcy_limit"]))):
        across, up = (
            max(2 * thick, *(each["h1_m"] for each in scenarios)),
            max(4 * limit, *(1.1 * each[key] for each in scenarios)),
        )
        chart = Chart(
            figure,
            left,
            0,
            234,
            162,
            (0, across),
            (0, up),
            x_title=view.say("h1_axis"),
            y_title=view.say(f"{key}_axis"),
            title=view.say(f"{key}_chart"),
        )
        top = chart.y.high
        for ends in (((thin, 0), (thin, top)), ((thick, 0), (thick, top)), ((0, limit), (thick, limit))):
            figure.shapes.append(Line([chart.point(*end) for end in ends], INK, 0.9))
        high, between = (limit + top) / 2, (thin + thick) / 2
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
        for each, colour in zip(scenarios, (BLUE, RED), strict=False):
            chart.dots([(each["h1_m"], each[key])], colour, hollow=colour == RED)
    yield view.heading("rank_charts")
    yield figure


def _slice_row(view: View, each: dict[str, Any]) -> list[str | Cell]:
    def marked(text: str, mark: bool) -> str:
        return text + (view.say("assumed_mark") if mark else "")

    cells: list[str | Cell] = [
        f"{fixed(each['top'], 2)}～{fixed(each['bottom'], 2)}",
        view.case.layers[each["layer"]].name,
        fixed(each["depth"], 2),
        DASH if each["n"] is None else marked(f"{each['n']:g}", each["borrowed"]),
        DASH if each["fines"] is None else marked(f"{each['fines']:g}", each["fines_assumed"]),
    ]
    if not each["assessed"]:
        reason = "dry" if not each["saturated"] else "cohesive" if each["cohesive"] else "not_assessed"
        return [*cells, Cell(view.say(reason), "center", span=6)]
    liquefies = each["liquefies"]
    return [
        *cells,
        fixed(each["effective"]),
        fixed(each["na"]),
        fixed(each["stress_ratio"], 3),
        fixed(each["resistance"], 3) + (view.say("own_mark") if each["own_readings"] else ""),
        Cell(number(Fraction(str(each["fl"])), 2, limits=[1]), strong=liquefies),
        fixed(each["strain_percent"]) if liquefies else DASH,
    ]


def table(view: View) -> Iterator[Block]:
    if _is_open(view):
        return
    yield view.heading("slices")
    yield view.table("slices", (_slice_row(view, each) for each in _slices(view)))
    yield view.remark("slices_note")


def house(view: View) -> Iterator[Block]:
    if _is_open(view):
        return
    building, result, pack = view.case.house, view.result, view.packs["liquefaction-rank"]
    if building:
        yield view.heading("house")
        yield view.fields(
            conditions=view.say(
                "house_text",
                width=given(building.width_m),
                length=given(building.length_m),
                pressure=given(building.pressure_kpa),
                ratio=Fraction(building.stiffness_ratio),
            ),
            penetration=pack.cell(
                view.say(
                    "penetration_text",
                    corner=fixed(result["penetration_mm"]),
                    centre=fixed(result["centre_penetration_mm"]),
                ),
                "penetration_mm",
            ),
            tilt=pack.cell(
                view.say(
                    "tilt_text",
                    factor=given(pack["tilt_per_millimetre"]),
                    corner=fixed(result["penetration_mm"]),
                    tilt=fixed(result["tilt_per_mille"]),
                ),
                "tilt_per_mille",
            ),
        )
        yield view.remark("house_note")
