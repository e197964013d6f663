"""Fills a case's ground from the boring log that it names. What the case gives itself comes first."""

import re
from typing import NamedTuple, TypeVar

from claims.base.errors import InputError, Problem
from claims.base.exact import Exact, rounded, write_exact
from claims.base.messages import Bilingual, Message, _
from claims.base.validation import validate
from claims.base.yamltext import Parsed, dotted
from claims.fields.models import LinkedFile
from claims.fields.spellings import folded
from claims.kinds.abilities import Links
from claims.kinds.body import CaseData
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


class Stratum(NamedTuple):
    """One layer of a boring log, between two depths in m."""

    name: str
    top: Exact
    bottom: Exact


def soil_before_brackets(name: str) -> str | None:
    """Returns the soil that a name stands for, ignoring anything in brackets.

    A Japanese soil name ends with its main soil: シルト質砂 is sand, and 砂質シルト is silt.
    """
    main = re.sub(r"[(（].*|(混じり|混り|まじり)$", "", folded(name))
    ends = {soil: match.end() for soil, words in _SOIL_WORDS.items() for match in re.finditer(words, main)}
    return max(ends, key=lambda soil: ends[soil], default=None)


def soil_of(name: str) -> str | None:
    """Returns the soil that a layer's name stands for, or None if the name does not say.

    It also reads 盛土（粘土）, pavings and rocks by name, and 互層, which liquefies as its sand does.
    """
    outer, _bracket, inner = folded(name).partition("(")
    if "互層" in outer and re.search("砂(?![質岩混ま])", outer):
        return "sand"
    soil = soil_before_brackets(outer)
    if soil in (None, "fill") and (within := soil_before_brackets(inner.rstrip(")"))):
        return within
    if soil is None and re.search(_HARD, outer):
        return "rock"
    return soil


def _picks(values: LaboratoryValues, stratum: Stratum) -> bool:
    """Whether a row of values applies to `stratum`: all that the row selects by must match."""
    if values.name is not None and folded(values.name) != folded(stratum.name):
        return False
    if values.soil not in (None, soil_of(stratum.name), soil_before_brackets(stratum.name)):
        return False
    return values.at_depth_m is None or stratum.top < values.at_depth_m <= stratum.bottom


def _strata(log: CaseData) -> list[Stratum]:
    bottoms = [rounded(layer["bottom_m"], 3) for layer in log["layers"]]
    names = [layer["name"] or "名称なし" for layer in log["layers"]]
    return [Stratum(*each) for each in zip(names, [0, *bottoms], bottoms, strict=False)]


def _standard_for(
    stratum: Stratum, standard: list[LaboratoryValues], own: list[LaboratoryValues]
) -> list[LaboratoryValues]:
    """Returns the office's rows for `stratum`. They go by its corrected soil, if a row of `own` gives one."""
    corrected = next((values.corrected_soil for values in reversed(own) if values.corrected_soil), None)
    if corrected is None:
        return [values for values in standard if _picks(values, stratum)]
    return [
        values
        for values in standard
        if values.soil in (None, corrected) and _picks(values.model_copy(update={"soil": None}), stratum)
    ]


def _layer(stratum: Stratum, rows: list[LaboratoryValues]) -> CaseData:
    """Returns `stratum` as a layer of a case, with the values of `rows`. Later rows win."""
    soil = soil_of(stratum.name)
    layer = {"name": stratum.name, "soil": soil, "thickness_m": write_exact(stratum.bottom - stratum.top)}
    if soil != "fill" and soil_before_brackets(stratum.name) == "fill":  # as 盛土（粘土） is
        layer["deposit"] = "fill"
    for values in rows:
        for key, value in values.written().items():
            if key == "corrected_soil":
                layer["soil"] = value
            elif key not in LayerSelection.model_fields:
                layer[key] = value
    return layer


def _layers(ground: Ground, log: CaseData, path: tuple[str, ...]) -> list[CaseData]:
    """Returns the log's layers, with the office's standard values and then the case's laboratory rows."""
    laboratory = ground.laboratory or []
    table = ground.standard_values.content if ground.standard_values else None
    standard = SoilTable.model_validate(table).soils if table else []
    unused = set(range(len(laboratory)))
    layers = []
    problems = []
    for stratum in _strata(log):
        picked = {row: values for row, values in enumerate(laboratory) if _picks(values, stratum)}
        unused -= picked.keys()
        own = list(picked.values())
        layer = _layer(stratum, _standard_for(stratum, standard, own) + own)
        if "unit_weight_kn_m3" not in layer and "gs" not in layer:
            name = f"{stratum.name} {write_exact(stratum.top)}-{write_exact(stratum.bottom)} m"
            cause = _("a boring log has no unit weights, so give one here")
            problems.append(Problem(in_layer(name, cause), dotted((*path, "laboratory"))))
        layers.append(layer)
    for row in sorted(unused):
        names = ", ".join(dict.fromkeys(str(layer["name"]) for layer in layers))
        cause = _("matches no layer of the log, which has: {names}", names=names)
        problems.append(Problem(cause, dotted((*path, "laboratory", row))))
    if problems:
        raise InputError(problems)
    return layers


def _tests(given: list[CaseData], log: CaseData, path: tuple[str, ...]) -> list[CaseData]:
    """Returns the log's tests, each with the values of the row of the case that falls within it."""
    logged = {
        rounded(test["depth_m"], 3) + TEST_CENTRE_M: min(rounded(test["n"], 1), 10**4)
        for test in log["spt"]
        if test["n"] is not None and test["depth_m"] is not None
    }
    tests: dict[Exact, CaseData] = {depth: {"depth_m": depth, "n": n} for depth, n in logged.items()}
    taken = set()
    problems = []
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


def _as_written(place: str, ground: Ground, log: CaseData) -> str:
    """Returns where the case has the value at `place`.

    A fault in a layer of the log belongs to the last laboratory row that gave the value.
    """
    match = re.fullmatch(r"layers\.(?P<row>\d+)\.(?P<rest>(?P<field>\w+).*)", place)
    if ground.layers or not match:
        return place
    stratum = _strata(log)[int(match["row"])]
    rows = [
        row
        for row, values in enumerate(ground.laboratory or ())
        if _picks(values, stratum) and match["field"] in values.written()
    ]
    return f"laboratory.{rows[-1]}.{match['rest']}" if rows else "laboratory"


def _fault_of(log: CaseData) -> Message:
    said = {lang: " ".join(each[lang] for each in log["warnings"]) for lang in ("en", "ja")}
    return _(
        "the log lacks what this study needs. {faults}", faults=Bilingual(said["en"], japanese=said["ja"])
    )


def with_boring(ground: G, links: Links, *path: str) -> G:
    """Reads the log and the standard values that `ground` names, and returns it filled in from them.

    `path` is where the case has the ground. A file that cannot be read is noted, and nothing is filled in.
    """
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
    log = boring.content or {}
    data = ground.written() | {"boring": boring.written()}
    if not (log["layers"] or ground.layers):
        raise InputError([Problem(_fault_of(log), dotted((*path, "boring")))])
    has_values_for_log = bool(ground.laboratory or ground.standard_values)
    if has_values_for_log or not ground.layers:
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
