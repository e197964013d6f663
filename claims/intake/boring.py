"""Reads the national boring XML (ボーリング交換用データ), versions 1.10 to 5.00."""

from itertools import pairwise
from math import cos, radians
from operator import attrgetter, itemgetter
from typing import NamedTuple
from xml.etree.ElementTree import Element

from typing_extensions import TypedDict

from claims.base.errors import refusal
from claims.base.messages import Message, _
from claims.engine.trace import Title
from claims.intake.boring_water import water_table
from claims.intake.boring_xml import MAX_BORING_BYTES, measure, number, parse_xml, written

__all__ = ["MAX_BORING_BYTES", "read_boring"]

ROOT = "ボーリング情報"
STANDARD_MM = 300
REFUSAL_BLOWS = 50  # a test is not stopped short before this many
REFUSAL_N = 1500  # stands for a test that did not penetrate: 50 blows in 10 mm
FLATTEST = 80  # degrees from the vertical; beyond it, the angle may be from the horizontal


class Layer(TypedDict):
    """A layer of soil, from the bottom of the one above."""

    bottom_m: float
    name: str | None


class PenetrationTest(TypedDict):
    """A standard penetration test. `n` is its blows, scaled to a full drive of 300 mm."""

    depth_m: float
    blows: int | None
    penetration_mm: float | None
    n: float | None


class BoringLog(TypedDict):
    """What is read from one log. What is unknown is None, and `warnings` say what was left out or changed."""

    version: str
    name: str | None
    water_table_m: float | None
    water_note: Title
    layers: list[Layer]
    spt: list[PenetrationTest]
    warnings: list[Title]


class Dialect(NamedTuple):
    """The names that one version of the format gives to a layer's elements."""

    layer: str
    bottom: str
    name: str
    unit_mm: int  # of penetration


class Drive(NamedTuple):
    """A test as it is written: its depth in metres, its blows, and its penetration in the file's unit."""

    depth: float
    blows: int | None
    length: float | None


_SECOND = Dialect("土質岩種区分", "下端深度", "土質岩種区分1", 10)
_FOURTH = Dialect("工学的地質区分名現場土質名", "下端深度", "工学的地質区分名現場土質名", 1)
DIALECTS = {
    "1.10": Dialect("地質区分", "深度", "地質名称1", 10),
    "2.00": _SECOND,
    "2.01": _SECOND,
    "2.10": _SECOND,
    "3.00": Dialect("岩石土区分", "下端深度", "岩石土名", 10),
    "4.00": _FOURTH,
    "5.00": _FOURTH,  # known from public readers, not from its DTD
}


def _version(root: Element) -> str:
    if root.tag != ROOT:
        raise refusal(
            _("is not a boring log: its root is {found}, not {root}", found=root.tag[:60], root=ROOT)
        )
    stated = root.get("DTD_version", "").strip()
    version = f"{number(stated) or 0:.2f}"
    if version not in DIALECTS:
        cause = _(
            "the version is '{found}'; those that can be read are {known}",
            found=stated[:20],
            known=", ".join(DIALECTS),
        )
        raise refusal(cause, "DTD_version")
    return version


def _layers_as_written(root: Element, dialect: Dialect, warnings: list[Message]) -> list[Layer]:
    layers: list[Layer] = []
    for position, element in enumerate(root.iter(dialect.layer), 1):
        text = written(element, dialect.bottom)
        name = written(element, dialect.name)
        if bottom := measure(text):
            layers.append({"bottom_m": bottom, "name": name or None})
        elif text or name:
            warnings.append(
                _(
                    "Layer {position} ({name}) is left out: its bottom is '{text}'.",
                    position=position,
                    name=name[:40],
                    text=text[:40],
                )
            )
    return layers


def _layers(root: Element, dialect: Dialect, warnings: list[Message]) -> list[Layer]:
    """Returns the layers in order of depth, with only the first of those that end at one depth."""
    found = _layers_as_written(root, dialect, warnings)
    if any(lower["bottom_m"] < upper["bottom_m"] for upper, lower in pairwise(found)):
        warnings.append(_("The layers were not in order of depth, and have been sorted."))
        found.sort(key=itemgetter("bottom_m"))
    layers: list[Layer] = []
    for layer in found:
        if layers and layers[-1]["bottom_m"] == layer["bottom_m"]:
            warnings.append(
                _(
                    "A second layer ending at {depth} m ({name}) is left out.",
                    depth=layer["bottom_m"],
                    name=(layer["name"] or "")[:40],
                )
            )
        else:
            layers.append(layer)
    if not layers:
        warnings.append(_("The log has no layers ({element}).", element=dialect.layer))
    return layers


def _drives(root: Element, warnings: list[Message]) -> list[Drive]:
    drives = []
    for position, element in enumerate(root.iter("標準貫入試験"), 1):
        start = written(element, "開始深度")
        count = written(element, "合計打撃回数")
        length = written(element, "合計貫入量")
        depth = measure(start)
        blows = measure(count)
        if depth is not None:
            whole = int(blows) if blows is not None and blows.is_integer() else None
            drives.append(Drive(depth, whole, measure(length)))
        elif start or count or length:
            warnings.append(
                _("Test {position} is left out: its depth is '{text}'.", position=position, text=start[:40])
            )
    return sorted(drives, key=attrgetter("depth"))


def _in_doubtful_unit(drives: list[Drive], unit_mm: int) -> list[Drive]:
    """Lists the drives whose penetration seems not to be in the version's unit.

    A full drive reads 30 in centimetres and 300 in millimetres, which betrays a mislabelled file.
    """
    as_cm = []
    as_mm = []
    for drive in drives:
        _depth, blows, length = drive
        if blows and length == STANDARD_MM:
            as_mm.append(drive)
        elif blows and blows < REFUSAL_BLOWS and length == STANDARD_MM // 10:
            as_cm.append(drive)
    right, wrong = (as_mm, as_cm) if unit_mm == 1 else (as_cm, as_mm)
    return drives if len(wrong) > len(right) else wrong


def _test(drive: Drive, unit_mm: int, *, is_doubtful: bool) -> PenetrationTest:
    depth, blows, length = drive
    millimetres = None if length is None or is_doubtful else _plain(length * unit_mm)
    n: float | None = None
    if not length and (blows or 0) >= REFUSAL_BLOWS:
        n = REFUSAL_N
    elif millimetres and blows is not None:
        n = _plain(blows * STANDARD_MM / millimetres)
    return {"depth_m": depth, "blows": blows, "penetration_mm": millimetres, "n": n}


def _why_no_n(drive: Drive, *, is_doubtful: bool) -> str:
    if is_doubtful:
        return "unit"
    return "blows" if drive.blows is None else "penetration"


def _tests(root: Element, unit_mm: int, warnings: list[Message]) -> list[PenetrationTest]:
    """Returns the tests in order of depth, and adds one warning for each reason that some have no N."""
    drives = _drives(root, warnings)
    doubtful = set(_in_doubtful_unit(drives, unit_mm))
    tests = []
    depths_by_cause: dict[str, list[float]] = {}
    for drive in drives:
        is_doubtful = drive in doubtful
        test = _test(drive, unit_mm, is_doubtful=is_doubtful)
        tests.append(test)
        if test["n"] is None:
            depths_by_cause.setdefault(_why_no_n(drive, is_doubtful=is_doubtful), []).append(drive.depth)
    if repeated := [upper.depth for upper, lower in pairwise(drives) if upper.depth == lower.depth]:
        depths_by_cause["repeated"] = repeated
    warnings.extend(_about_tests(cause, depths) for cause, depths in depths_by_cause.items())
    if not tests:
        warnings.append(_("The log has no standard penetration tests."))
    return tests


def _plain(value: float) -> float:
    """Returns a number without the noise of binary fractions, and as an integer where it is whole."""
    return int(value) if value.is_integer() else round(value, 6)


def _about_tests(cause: str, depths_m: list[float]) -> Message:
    depths = ", ".join(map(str, depths_m))
    if cause == "unit":
        return _(
            "No N at {depths} m: the penetration does not fit the version's unit (cm up to 3.00, "
            "mm from 4.00).",
            depths=depths,
        )
    if cause == "blows":
        return _("No N at {depths} m: the blows are blank or not a count.", depths=depths)
    if cause == "penetration":
        return _("No N at {depths} m: no penetration is recorded.", depths=depths)
    return _("More than one test starts at {depths} m.", depths=depths)


def _angle(root: Element) -> float | None:
    """Returns the hole's angle from the vertical in degrees, under whichever name the version gives it."""
    for name in ("掘進角度", "角度"):
        if text := (root.findtext(f".//ボーリング基本情報/{name}") or "").strip():
            return measure(text)
    return None


def _upright(root: Element, log: BoringLog, warnings: list[Message]) -> None:
    """Converts the log's depths, which are written along the hole, to vertical ones."""
    angle = _angle(root)
    if not angle:
        return
    if angle > FLATTEST:
        warnings.append(_("The hole's angle is {angle}°. It was taken as vertical.", angle=_plain(angle)))
        return
    warnings.append(
        _("The hole is {angle}° from the vertical, so its depths were converted.", angle=_plain(angle))
    )
    share = cos(radians(angle))
    for layer in log["layers"]:
        layer["bottom_m"] = round(layer["bottom_m"] * share, 3)
    for test in log["spt"]:
        test["depth_m"] = round(test["depth_m"] * share, 3)
    if log["water_table_m"]:
        log["water_table_m"] = round(log["water_table_m"] * share, 3)


def _both(message: Message) -> Title:
    return {"en": message.text("en"), "ja": message.text("ja")}


def read_boring(content: bytes) -> BoringLog:
    """Returns a log's layers, tests and water table as plain JSON data."""
    root = parse_xml(content)
    version = _version(root)
    dialect = DIALECTS[version]
    warnings: list[Message] = []
    layers = _layers(root, dialect, warnings)
    tests = _tests(root, dialect.unit_mm, warnings)
    bottom_m = layers[-1]["bottom_m"] if layers else 0
    water_table_m, note = water_table(list(root.iter("孔内水位")), bottom_m, warnings)
    name = next(((element.text or "").strip() for element in root.iter("ボーリング名")), "")
    log: BoringLog = {
        "version": version,
        "name": name or None,
        "water_table_m": water_table_m,
        "water_note": _both(note),
        "layers": layers,
        "spt": tests,
        "warnings": [],
    }
    _upright(root, log, warnings)
    distinct = {words["en"]: words for words in map(_both, warnings)}
    log["warnings"] = list(distinct.values())
    return log
