"""The correction criteria item by item, the levels, and the danger ratings."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from claims.documents.blocks import Block, Cell, PageBreak
from claims.documents.chart import Chart, legend
from claims.documents.figure import GREY, RED, TEXT_WIDTH, Figure, Point
from claims.documents.japanese import number, percent
from claims.kinds.view import DASH, Traced
from claims.kinds.works_claim.document import View
from claims.kinds.works_claim.model import ITEM_FINDINGS
from claims.kinds.works_claim.survey import BEST_FIRST, LevelLine

LIMITS = {
    "I-1": "deformation_limit",
    "I-2": "foundation_tilt_limit",
    "I-3": "relative_settlement_limit",
    "I-4": "column_tilt_limit",
}


def _severity(view: View, location: dict[str, Any]) -> str:
    if location["limit"] is not None or location.get("severe") is None:
        return ""
    return view.say("severe" if location["severe"] else "not_severe")


def _measured(view: View, criteria: Traced, location: dict[str, Any]) -> list[str | Cell]:
    limits = [sign * location["limit"] for sign in (1, -1)] if location["limit"] else [0]
    share = location["share"]
    share_limits = [0, criteria["reduced_share"], criteria["attributable_share"]]
    return [
        location["at"] + _severity(view, location),
        view.reading(location["before"]),
        criteria.cell(view.reading(location["after"], limits=limits), "locations.reached", location["row"]),
        criteria.cell(
            DASH if share is None else percent(share, limits=share_limits), "locations.share", location["row"]
        ),
    ]


def _item_row(
    view: View, criteria: Traced, item: dict[str, Any], locations: list[dict[str, Any]]
) -> list[str | Cell]:
    name = item["item"]
    own = [location for location in locations if location["item"] == name]
    readings: list[str | Cell]
    if own:
        best = min(
            own,
            key=lambda each: (
                BEST_FIRST.index(each["state"]),
                -(each["share"] or 0) if each["reached"] else 1,
                -abs(each["after"] or 0),
            ),
        )
        readings = _measured(view, criteria, best)
    elif item["sign"]:
        readings = [DASH, view.presence(item["present_before"]), view.presence(item["present_after"]), DASH]
    else:
        readings = [view.say("none_found" if item["surveyed"] else "not_surveyed"), DASH, DASH, DASH]
    verdict = criteria.term(item["state"])
    if getattr(view.case.findings, ITEM_FINDINGS[name]):
        verdict = view.say("by_finding", state=verdict, measured=criteria.term(item["measured"]))
    limit = view.reading(criteria[LIMITS[name]]) if name in LIMITS else ""
    return [
        view.say(name),
        view.say(f"{name}_test", limit=limit),
        *readings,
        criteria.cell(verdict, "items.state", item["row"], strong=item["counts"] is True),
        view.say(f"{name}_source"),
    ]


def _deduction_at(view: View) -> str | None:
    if "deduction_at" not in view.result or not view.result["deduction_yen"]:
        return None
    places = [f"{view.say(each['item'])}　{each['at']}" for each in view.result["deduction_at"]]
    return "\n".join(places) or view.say("deduction_by_finding")


def item(view: View, name: str) -> Iterator[Block]:
    """One criterion, with every place that was measured for it."""
    if view.result["criteria"] is None:
        return
    criteria = view.packs["correction-criteria"]
    own = [each for each in criteria.rows("locations") if each["item"] == name]
    yield view.table(
        "criteria",
        (_item_row(view, criteria, each, own) for each in criteria.rows("items") if each["item"] == name),
    )
    if len(own) > 1:
        yield _location_table(view, own)


def items(view: View) -> Iterator[Block]:
    if view.result["criteria"] is None:
        return
    criteria = view.packs["correction-criteria"]
    locations = criteria.rows("locations")
    yield PageBreak(room=340)
    yield view.heading("criteria")
    if view.result["status"] != "needs_review" and view.result["method"] is None:
        yield view.remark("for_reference")
    share = percent(criteria["attributable_share"], 2, trim=True)
    yield view.remark(
        "criteria_lead", each=criteria["items_from_each_class"], total=criteria["items_in_all"], share=share
    )
    yield view.table(
        "criteria", (_item_row(view, criteria, item, locations) for item in criteria.rows("items"))
    )
    if any((each[side] or 0) < 0 for each in locations for side in ("before", "after")):
        yield view.remark("signs")
    required = {True: "required", False: "not_required", None: "undetermined"}[
        view.result["correction_required"]
    ]
    if view.result["method"] == "correction" and required != "required":
        required = "by_proviso_only"
    yield view.fields(
        correction=criteria.cell(view.say(required), "correction_required", strong=True),
        extent=view.result["extent"] and criteria.cell(criteria.term(view.result["extent"]), "extent"),
        deduction_at=_deduction_at(view),
    )


def danger(view: View) -> Iterator[Block]:
    pack = view.packs["correction-danger"]
    if view.result["criteria"] is None and not any(pack["angles.size"]):
        return

    def angle(key: str, *limits: str) -> str:
        if pack[key] is None:
            return view.say("not_surveyed")
        return number(pack[key] * 1000, limits=[pack[limit] * 1000 for limit in limits]) + "/1000"

    def row(key: str, measured: str, limit: str) -> list[str | Cell]:
        owner = view.pack_with(key)
        word = {True: "applies", False: "does_not_apply", None: "undetermined"}[owner[key]]
        verdict = view.form.text.get(f"{key}_{word}") or view.say(word)
        test = view.say(
            f"{key}_test", limit=Fraction(pack[limit]), per_mille=view.reading(pack[limit] * 1000)
        )
        return [view.say(key), test, angle(measured, limit), owner.cell(verdict, key)]

    stages = [f"{stage}_stage" for stage in ("initial", "first", "second", "third", "fourth")]
    steps = "、".join(view.reading(pack[stage] * 1000) for stage in stages)
    yield view.subheading("danger")
    yield view.table(
        "danger",
        [
            row("foundation_total_loss", "foundation_tilt", "total_loss_tilt"),
            row("emergency_measures", "frame_angle", "emergency_angle"),
            row("temporary_housing_allowed", "frame_angle", "emergency_angle"),
            row("over_structural_reference", "floor_angle", "structural_reference"),
            [
                view.say("stage"),
                view.say("stage_test", steps=steps),
                angle("floor_angle", *stages),
                pack.cell(pack.term(pack["stage"]), "stage"),
            ],
        ],
    )


def profiles_of(lines: list[LevelLine]) -> list[tuple[LevelLine, list[Point], list[Point]]]:
    """One datum for the whole house: the point that sank least, so that nothing seems to rise."""
    points = [point for line in lines for point in line.points]
    both = [(p.before_mm, p.after_mm) for p in points if p.before_mm is not None and p.after_mm is not None]
    steady = max(both, key=lambda pair: pair[1] - pair[0], default=None)

    def profile(line: LevelLine, index: int, survey: str) -> list[Point]:
        read = [height for point in points if (height := getattr(point, survey)) is not None]
        datum = steady[index] if steady else max(read, default=0)
        return [
            (float(point.position_m), float(height - datum))
            for point in line.points
            if (height := getattr(point, survey)) is not None
        ]

    return [(line, profile(line, 0, "before_mm"), profile(line, 1, "after_mm")) for line in lines]


def levels(view: View) -> Iterator[Block]:
    profiles = profiles_of(view.case.measurements.level_lines or [])
    heights = [height for _line, before, after in profiles for _position, height in before + after]
    if not heights:
        return
    yield view.subheading("levels")
    for start in range(0, len(profiles), 4):
        group = profiles[start : start + 4]
        across, down = min(2, len(group)), (len(group) + 1) // 2
        figure = Figure(TEXT_WIDTH, 125 * down + 16, view.say("levels_caption"))
        for index, (line, before, after) in enumerate(group):
            chart = Chart(
                figure,
                index % 2 * TEXT_WIDTH / 2,
                16 + 125 * (down - 1 - index // 2),
                TEXT_WIDTH / across - 6,
                122,
                (float(line.points[0].position_m), float(line.points[-1].position_m)),
                (min(heights), max(heights)),
                x_title=view.say("position_axis"),
                y_title=view.say("height_axis"),
                title=line.at,
            )
            for points, colour in ((before, GREY), (after, RED)):
                if points:
                    chart.line(points, colour, dashed=colour == GREY, dots=True)
        legend(figure, (190, 4), [(view.say("before"), GREY, "dashed"), (view.say("after"), RED, "line")])
        yield figure


def locations(view: View) -> Iterator[Block]:
    if view.result["criteria"] is None:
        return
    criteria = view.packs["correction-criteria"]
    rows = criteria.rows("locations")
    if len(rows) > len({row["item"] for row in rows}):
        yield view.subheading("locations")
        yield _location_table(view, rows)


def _location_table(view: View, rows: list[dict[str, Any]]) -> Block:
    criteria = view.packs["correction-criteria"]
    return view.table(
        "locations",
        (
            [
                view.say(row["item"]),
                *_measured(view, criteria, row),
                criteria.cell(criteria.term(row["state"]), "locations.state", row["row"]),
            ]
            for row in rows
        ),
    )
