"""Fills a case's ground from the boring log that it names. What the case gives itself comes first."""

import re
from typing import Any, TypeVar

from claims.base.errors import InputError, Problem
from claims.base.exact import Exact, rounded, write_exact
from claims.base.messages import Bilingual, Message, _
from claims.base.validation import validate
from claims.base.yamltext import Parsed, dotted
from claims.fields.models import LinkedFile
from claims.fields.spellings import folded
from claims.kinds.abilities import Links
from claims.kinds.soil.model import Ground, LaboratoryValues, LayerSelection, SoilTable, in_layer

G = TypeVar("G", bound=Ground)
TEST_CENTRE_M = rounded(0.15, 2)  # below the start of a 300 mm test
_HARD = "コンクリ|アスファルト|アスコン|舗装|チャート|ホルンフェルス|デイサイト"
_SOIL_WORDS = {
    "fill": "盛土|埋土|埋立|埋戻|表土|耕土|客土",
    "peat": "腐植土|泥炭|有機質土|ピート",
    "clay": "粘土|粘性土|ローム",
    "silt": "シルト",
    "sand": "砂",
    "gravel": "礫|れき|レキ|玉石|転石|砕石|岩[砕屑塊片]",
    "rock": "岩|土丹",
}


def soil_before_brackets(name: str) -> str | None:
    """A Japanese soil name ends with its main soil: シルト質砂 is sand, and 砂質シルト is silt."""
    main = re.sub(r"[(（].*|(混じり|混り|まじり)$", "", folded(name))
    ends = {soil: match.end() for soil, words in _SOIL_WORDS.items() for match in re.finditer(words, main)}
    return max(ends, key=lambda soil: ends[soil], default=None)


def soil_of(name: str) -> str | None:
    """Also 盛土（粘土）, pavings and rocks by name, and 互層, which liquefies as its sand does."""
    outer, _bracket, inner = folded(name).partition("(")
    if "互層" in outer and re.search("砂(?![質岩混ま])", outer):
        return "sand"
    soil = soil_before_brackets(outer)
    if soil in (None, "fill") and (within := soil_before_brackets(inner.rstrip(")"))):
        return within
    return soil or ("rock" if re.search(_HARD, outer) else None)


def _picks(values: LaboratoryValues, name: str, top: Exact, bottom: Exact) -> bool:
    return (
        (values.name is None or folded(values.name) == folded(name))
        and values.soil in (None, soil_of(name), soil_before_brackets(name))
        and (values.at_depth_m is None or top < values.at_depth_m <= bottom)
    )


def _strata(log: dict[str, Any]) -> list[tuple[str, Exact, Exact]]:
    """Each layer's name, top and bottom."""
    bottoms = [rounded(layer["bottom_m"], 3) for layer in log["layers"]]
    names = [layer["name"] or "名称なし" for layer in log["layers"]]
    return list(zip(names, [0, *bottoms], bottoms, strict=False))


def _layers(ground: Ground, log: dict[str, Any], path: tuple[str, ...]) -> list[dict[str, Any]]:
    layers, problems, laboratory = [], [], ground.laboratory or []
    unused, table = set(range(len(laboratory))), ground.standard_values and ground.standard_values.content
    standard = SoilTable.model_validate(table).soils if table else []
    for name, top, bottom in _strata(log):
        layer = {"name": name, "soil": soil_of(name), "thickness_m": write_exact(bottom - top)}
        if soil_before_brackets(name) == "fill" != layer["soil"]:
            layer["deposit"] = "fill"
        own = [row for row, values in enumerate(laboratory) if _picks(values, name, top, bottom)]
        unused -= set(own)
        corrected = next((soil for row in reversed(own) if (soil := laboratory[row].corrected_soil)), None)
        usual = [
            values
            for values in standard
            if _picks(values.model_copy(update={"soil": None}) if corrected else values, name, top, bottom)
            and (not corrected or values.soil in (None, corrected))
        ]
        for values in (*usual, *(laboratory[row] for row in own)):
            given = {
                key: value
                for key, value in values.written().items()
                if key not in LayerSelection.model_fields
            }
            layer |= {"soil" if key == "corrected_soil" else key: value for key, value in given.items()}
        if "unit_weight_kn_m3" not in layer and "gs" not in layer:
            cause = _("a boring log has no unit weights, so give one here")
            problems.append(
                Problem(
                    in_layer(f"{name} {write_exact(top)}-{write_exact(bottom)} m", cause),
                    dotted((*path, "laboratory")),
                )
            )
        layers.append(layer)
    for row in sorted(unused):
        names = ", ".join(dict.fromkeys(str(layer["name"]) for layer in layers))
        cause = _("matches no layer of the log, which has: {names}", names=names)
        problems.append(Problem(cause, dotted((*path, "laboratory", row))))
    if problems:
        raise InputError(problems)
    return layers


def _tests(given: list[dict[str, Any]], log: dict[str, Any], path: tuple[str, ...]) -> list[dict[str, Any]]:
    """The log's tests, each with the values of the row of the case that falls within it."""
    logged = {
        rounded(test["depth_m"], 3) + TEST_CENTRE_M: min(rounded(test["n"], 1), 10**4)
        for test in log["spt"]
        if test["n"] is not None and test["depth_m"] is not None
    }
    tests: dict[Exact, dict[str, Any]] = {depth: {"depth_m": depth, "n": n} for depth, n in logged.items()}
    taken, problems = set(), []
    for row, values in enumerate(given):
        stated = values["depth_m"]
        # From the whole metre at which the seating drive starts, to the end of the test.
        within = [each for each in logged if -2 * TEST_CENTRE_M <= stated - each <= TEST_CENTRE_M]
        depth = min(within, key=lambda each: abs(each - stated), default=stated)
        place = dotted((*path, "spt", row, "depth_m"))
        if depth in taken:
            cause = _("an earlier row is already for the test at {depth} m", depth=write_exact(depth))
            problems.append(Problem(cause, place))
        elif not within and "n" not in values:
            problems.append(Problem(_("the log has no N at this depth; correct the depth, or give n"), place))
        taken.add(depth)
        tests[depth] = tests.get(depth, {}) | values | {"depth_m": depth}
    if problems:
        raise InputError(problems)
    return [tests[depth] for depth in sorted(tests)]


def _as_written(place: str, ground: Ground, log: dict[str, Any]) -> str:
    """A fault in a layer of the log belongs to the last laboratory row that gave the value."""
    match = re.fullmatch(r"layers\.(\d+)\.((\w+).*)", place)
    if ground.layers or not match:
        return place
    name, top, bottom = _strata(log)[int(match[1])]
    rows = [
        row
        for row, values in enumerate(ground.laboratory or ())
        if _picks(values, name, top, bottom) and match[3] in values.written()
    ]
    return f"laboratory.{rows[-1]}.{match[2]}" if rows else "laboratory"


def _fault_of(log: dict[str, Any]) -> Message:
    said = {lang: " ".join(each[lang] for each in log["warnings"]) for lang in ("en", "ja")}
    return _(
        "the log lacks what this study needs. {faults}", faults=Bilingual(said["en"], japanese=said["ja"])
    )


def with_boring(ground: G, links: Links, *path: str) -> G:
    if ground.boring is None:
        return ground
    boring = links.boring(ground.boring, (*path, "boring"))
    if boring.content is None:
        return ground
    if ground.standard_values:
        table = links.table(ground.standard_values, SoilTable, (*path, "standard_values"))
        if table.content is None:
            return ground
        ground = ground.model_copy(update={"standard_values": table})
    return from_log(ground, boring, *path)


def from_log(ground: G, boring: LinkedFile, *path: str) -> G:
    """Fills in the layers, the water table and the tests from a log that has been read."""
    log, data = boring.content or {}, ground.written() | {"boring": boring.written()}
    if not (log["layers"] or ground.layers):
        raise InputError([Problem(_fault_of(log), dotted((*path, "boring")))])
    if ground.laboratory or ground.standard_values or not ground.layers:
        data["layers"] = _layers(ground, log, path)
    if ground.water_table_m is None:
        if log["water_table_m"] is None or log["water_table_m"] < 0:
            cause = _("is required, as the boring log gives no usable water level")
            raise InputError([Problem(cause, dotted((*path, "water_table_m")))])
        data["water_table_m"] = rounded(log["water_table_m"], 3)
    if "spt" in data:
        given = [
            {key: value for key, value in test if value is not None} for test in getattr(ground, "spt", ())
        ]
        data["spt"] = _tests(given, log, path)
        if not data["spt"]:
            raise InputError([Problem(_fault_of(log), dotted((*path, "boring")))])
    try:
        filled = validate(type(ground), Parsed(data))
    except InputError as error:
        raise InputError(
            Problem(each.cause, dotted((*path, _as_written(each.place, ground, log))))
            for each in error.problems
        ) from None
    # A record's case holds both, and neither may be edited to no effect.
    if ground.layers and filled.layers != ground.layers:
        cause = _("differ from what the log and the laboratory rows give; remove one or the other")
        raise InputError([Problem(cause, dotted((*path, "layers")))])
    return filled
