"""Fills a case's ground from the boring log that it names. What the case gives itself comes first."""

import re
from typing import Any, TypeVar

from claims.errors import InputError, Problem
from claims.exact import Exact, rounded, write_exact
from claims.kind import Links
from claims.messages import _
from claims.sites.soil import Ground, LaboratoryValues, LayerSelection, in_layer
from claims.spellings import folded
from claims.validation import validate
from claims.yamltext import Parsed, dotted

G = TypeVar("G", bound=Ground)
TEST_CENTRE_M = rounded(0.15, 2)  # below the start of a 300 mm test
_SOIL_WORDS = {
    "fill": "盛土|埋土|埋立|埋戻|表土|耕土|客土",
    "peat": "腐植土|泥炭|有機質土|ピート",
    "clay": "粘土|粘性土|ローム",
    "silt": "シルト",
    "sand": "砂",
    "gravel": "礫|れき|レキ|玉石",
    "rock": "岩|土丹",
}


def soil_of(name: str) -> str | None:
    """A Japanese soil name ends with its main soil: シルト質砂 is sand, and 砂質シルト is silt."""
    main = re.sub(r"[(（].*|(混じり|混り|まじり)$", "", folded(name))
    ends = {soil: match.end() for soil, words in _SOIL_WORDS.items() for match in re.finditer(words, main)}
    return max(ends, key=lambda soil: ends[soil], default=None)


def _picks(values: LaboratoryValues, name: str, top: Exact, bottom: Exact) -> bool:
    return (
        (values.name is None or folded(values.name) == folded(name))
        and values.soil in (None, soil_of(name))
        and (values.at_depth_m is None or top < values.at_depth_m <= bottom)
    )


def _layers(ground: Ground, log: dict[str, Any], path: tuple[str, ...]) -> list[dict[str, Any]]:
    layers, problems, laboratory = [], [], ground.laboratory or []
    unused = set(range(len(laboratory)))
    top: Exact = 0
    for logged in log["layers"]:
        name, bottom = logged["name"] or "名称なし", rounded(logged["bottom_m"], 3)
        layer = {"name": name, "soil": soil_of(name), "thickness_m": write_exact(bottom - top)}
        for row, values in enumerate(laboratory):
            if _picks(values, name, top, bottom):
                unused.discard(row)
                layer |= {
                    key: value
                    for key, value in values.written().items()
                    if key not in LayerSelection.model_fields
                }
        if "unit_weight_kn_m3" not in layer and "gs" not in layer:
            cause = _("a boring log has no unit weights, so give one here")
            problems.append(
                Problem(
                    in_layer(f"{name} {write_exact(top)}-{write_exact(bottom)} m", cause),
                    dotted((*path, "laboratory")),
                )
            )
        layers.append(layer)
        top = bottom
    for row in sorted(unused):
        names = ", ".join(dict.fromkeys(str(layer["name"]) for layer in layers))
        cause = _("matches no layer of the log, which has: {names}", names=names)
        problems.append(Problem(cause, dotted((*path, "laboratory", row))))
    if problems:
        raise InputError(problems)
    return layers


def _tests(given: list[dict[str, Any]], log: dict[str, Any]) -> list[dict[str, Any]]:
    """The log's tests, each with the values of any row of the case that falls within it."""
    tests, rest = [], list(given)
    for logged in log["spt"]:
        if logged["n"] is not None and logged["depth_m"] is not None:
            start = rounded(logged["depth_m"], 3)
            test = {"depth_m": start + TEST_CENTRE_M, "n": min(rounded(logged["n"], 1), 10**4)}
            for row in [
                row for row in rest if start - TEST_CENTRE_M <= row["depth_m"] <= start + 2 * TEST_CENTRE_M
            ]:
                test = test | row | {"depth_m": test["depth_m"]}
                rest.remove(row)
            tests.append(test)
    return sorted(
        [*{test["depth_m"]: test for test in tests}.values(), *rest], key=lambda test: test["depth_m"]
    )


def with_boring(ground: G, links: Links, *path: str) -> G:
    if ground.boring is None:
        return ground
    boring = links.boring(ground.boring.model_copy(update={"content": None}), (*path, "boring"))
    if (log := boring.content) is None:
        return ground
    data = ground.written() | {"boring": boring.written()}
    data["layers"] = data["layers"] or _layers(ground, log, path)
    if ground.water_table_m is None:
        if log["water_table_m"] is None or log["water_table_m"] < 0:
            cause = _("is required, as the boring log gives no usable water level")
            raise InputError([Problem(cause, dotted((*path, "water_table_m")))])
        data["water_table_m"] = rounded(log["water_table_m"], 3)
    if "spt" in data:
        given = [
            {key: value for key, value in test if value is not None} for test in getattr(ground, "spt", ())
        ]
        data["spt"] = _tests(given, log)
    try:
        return validate(type(ground), Parsed(data))
    except InputError as error:
        raise InputError(
            Problem(each.cause, dotted((*path, each.place))) for each in error.problems
        ) from None
