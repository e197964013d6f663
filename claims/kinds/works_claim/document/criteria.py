"""The correction criteria item by item, the levels, and the danger ratings."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from claims.base.exact import Exact
from claims.documents.blocks import Block, Cell, PageBreak
from claims.documents.chart import Chart, legend
from claims.documents.figure import GREY, RED, TEXT_WIDTH, Figure, Point
from claims.documents.japanese import number, percent
from claims.engine.run import Facts
from claims.kinds.view import DASH, Traced
from claims.kinds.works_claim.document import WorksView
from claims.kinds.works_claim.model import ITEM_FINDINGS
from claims.kinds.works_claim.survey import BEST_FIRST, LevelLine

# The pack's parameter that holds the limit of each item of Class I.
LIMITS = {
    "I-1": "deformation_limit",
    "I-2": "foundation_tilt_limit",
    "I-3": "relative_settlement_limit",
    "I-4": "column_tilt_limit",
}
STAGES = ("initial_stage", "first_stage", "second_stage", "third_stage", "fourth_stage")
CHARTS_IN_A_FIGURE = 4  # in two columns


class Profile(NamedTuple):
    """A line of levels at each survey, as points of position and height."""

    line: LevelLine
    before: list[Point]
    after: list[Point]


def _severity(view: WorksView, location: Facts) -> str:
    if location["limit"] is not None or location.get("severe") is None:
        return ""
    return view.say("severe" if location["severe"] else "not_severe")


def _measured(view: WorksView, criteria: Traced, location: Facts) -> list[str | Cell]:
    """Returns a location's name, values and share. No figure is rounded across the limit that judges it."""
    limit = location["limit"]
    after = view.reading(location["after"], limits=[limit, -limit] if limit else [0])
    share_limits = [0, criteria["reduced_share"], criteria["attributable_share"]]
    share = DASH if location["share"] is None else percent(location["share"], limits=share_limits)
    return [
        location["at"] + _severity(view, location),
        view.reading(location["before"]),
        criteria.cell(after, "locations.reached", location["row"]),
        criteria.cell(share, "locations.share", location["row"]),
    ]


def _best_first(location: Facts) -> tuple[int, Exact, Exact]:
    """Orders locations by state, then by share among those that reach the limit, and then by size."""
    by_share = -(location["share"] or 0) if location["reached"] else 1
    return BEST_FIRST.index(location["state"]), by_share, -abs(location["after"] or 0)


def _item_row(view: WorksView, criteria: Traced, item: Facts, locations: list[Facts]) -> list[str | Cell]:
    """Returns an item's row, with the readings of its best location."""
    name = item["item"]
    own = [location for location in locations if location["item"] == name]
    readings: list[str | Cell]
    if own:
        readings = _measured(view, criteria, min(own, key=_best_first))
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


def _deduction_at(view: WorksView) -> str | None:
    if "deduction_at" not in view.result or not view.result["deduction_yen"]:
        return None
    places = [f"{view.say(each['item'])}　{each['at']}" for each in view.result["deduction_at"]]
    return "\n".join(places) or view.say("deduction_by_finding")


def _conclusion(view: WorksView, criteria: Traced) -> Block:
    """Returns whether the structure needs correcting, to what extent, and what brings a deduction."""
    result = view.result
    if result["correction_required"]:
        verdict = "required"
    elif result["method"] == "correction":
        verdict = "by_proviso_only"
    elif result["correction_required"] is None:
        verdict = "undetermined"
    else:
        verdict = "not_required"
    return view.fields(
        correction=criteria.cell(view.say(verdict), "correction_required", strong=True),
        extent=criteria.cell(criteria.term(result["extent"]), "extent") if result["extent"] else None,
        deduction_at=_deduction_at(view),
    )


def item(view: WorksView, name: str) -> Iterator[Block]:
    """Yields one item of the criteria, such as I-1, with every place that was measured for it."""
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


def items(view: WorksView) -> Iterator[Block]:
    """Yields the table of all the items and what follows from them, if restoration is claimed."""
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
    if any((each[survey] or 0) < 0 for each in locations for survey in ("before", "after")):
        yield view.remark("signs")
    yield _conclusion(view, criteria)


def _angle(view: WorksView, pack: Traced, key: str, *limits: str) -> str:
    """Writes an angle in thousandths, without rounding it across any of the named limits."""
    if pack[key] is None:
        return view.say("not_surveyed")
    return number(pack[key] * 1000, limits=[pack[limit] * 1000 for limit in limits]) + "/1000"


def _rating_row(view: WorksView, pack: Traced, rule: str, angle: str, limit: str) -> list[str | Cell]:
    owner = view.pack_with(rule)
    word = {True: "applies", False: "does_not_apply", None: "undetermined"}[owner[rule]]
    verdict = view.form.text.get(f"{rule}_{word}") or view.say(word)
    test = view.say(f"{rule}_test", limit=Fraction(pack[limit]), per_mille=view.reading(pack[limit] * 1000))
    return [view.say(rule), test, _angle(view, pack, angle, limit), owner.cell(verdict, rule)]


def _stage_row(view: WorksView, pack: Traced) -> list[str | Cell]:
    steps = "、".join(view.reading(pack[stage] * 1000) for stage in STAGES)
    return [
        view.say("stage"),
        view.say("stage_test", steps=steps),
        _angle(view, pack, "floor_angle", *STAGES),
        pack.cell(pack.term(pack["stage"]), "stage"),
    ]


def danger(view: WorksView) -> Iterator[Block]:
    """Yields the ratings that follow from the angles, if restoration is claimed or any angle was measured."""
    pack = view.packs["correction-danger"]
    if view.result["criteria"] is None and not any(pack["angles.size"]):
        return
    yield view.subheading("danger")
    yield view.table(
        "danger",
        [
            _rating_row(view, pack, "foundation_total_loss", "foundation_tilt", "total_loss_tilt"),
            _rating_row(view, pack, "emergency_measures", "frame_angle", "emergency_angle"),
            _rating_row(view, pack, "temporary_housing_allowed", "frame_angle", "emergency_angle"),
            _rating_row(view, pack, "over_structural_reference", "floor_angle", "structural_reference"),
            _stage_row(view, pack),
        ],
    )


def _datums(lines: list[LevelLine]) -> tuple[Exact, Exact]:
    """Returns the heights that count as zero at the before and the after survey.

    They are those of the point that sank least, so that nothing seems to rise. If no point was read twice,
    they are each survey's highest.
    """
    points = [point for line in lines for point in line.points]
    read_twice = [
        (point.before_mm, point.after_mm)
        for point in points
        if point.before_mm is not None and point.after_mm is not None
    ]
    if read_twice:
        rises = [after - before for before, after in read_twice]
        return read_twice[rises.index(max(rises))]
    return (
        max((point.before_mm for point in points if point.before_mm is not None), default=0),
        max((point.after_mm for point in points if point.after_mm is not None), default=0),
    )


def _heights(line: LevelLine, field: str, datum: Exact) -> list[Point]:
    return [
        (float(point.position_m), float(height - datum))
        for point in line.points
        if (height := getattr(point, field)) is not None
    ]


def profiles_of(lines: list[LevelLine]) -> list[Profile]:
    """Returns each line's profile, with one datum for the whole house."""
    before, after = _datums(lines)
    return [
        Profile(line, _heights(line, "before_mm", before), _heights(line, "after_mm", after))
        for line in lines
    ]


def _levels_figure(view: WorksView, profiles: list[Profile], heights: tuple[float, float]) -> Figure:
    """Draws a chart for each profile. `heights` is the extent of every chart's vertical axis."""
    columns = min(2, len(profiles))
    rows = (len(profiles) + 1) // 2
    figure = Figure(TEXT_WIDTH, 125 * rows + 16, view.say("levels_caption"))
    for index, (line, before, after) in enumerate(profiles):
        row, column = divmod(index, 2)
        chart = Chart(
            figure,
            left=column * TEXT_WIDTH / 2,
            bottom=16 + 125 * (rows - 1 - row),
            width=TEXT_WIDTH / columns - 6,
            height=122,
            x=(float(line.points[0].position_m), float(line.points[-1].position_m)),
            y=heights,
            x_title=view.say("position_axis"),
            y_title=view.say("height_axis"),
            title=line.at,
        )
        if before:
            chart.line(before, GREY, dashed=True, dots=True)
        if after:
            chart.line(after, RED, dots=True)
    legend(figure, (190, 4), [(view.say("before"), GREY, "dashed"), (view.say("after"), RED, "line")])
    return figure


def levels(view: WorksView) -> Iterator[Block]:
    """Yields a chart of each line of levels, all to one vertical scale."""
    profiles = profiles_of(view.case.measurements.level_lines or [])
    heights = [height for each in profiles for _position, height in each.before + each.after]
    if not heights:
        return
    yield view.subheading("levels")
    for start in range(0, len(profiles), CHARTS_IN_A_FIGURE):
        yield _levels_figure(view, profiles[start : start + CHARTS_IN_A_FIGURE], (min(heights), max(heights)))


def locations(view: WorksView) -> Iterator[Block]:
    """Yields every measured location, unless the table of items has shown them all already."""
    if view.result["criteria"] is None:
        return
    rows = view.packs["correction-criteria"].rows("locations")
    if len(rows) > len({row["item"] for row in rows}):
        yield view.subheading("locations")
        yield _location_table(view, rows)


def _location_table(view: WorksView, locations: list[Facts]) -> Block:
    criteria = view.packs["correction-criteria"]
    rows: list[list[str | Cell]] = []
    for location in locations:
        state = criteria.cell(criteria.term(location["state"]), "locations.state", location["row"])
        rows.append([view.say(location["item"]), *_measured(view, criteria, location), state])
    return view.table("locations", rows)
