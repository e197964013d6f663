"""Reads the national boring XML (ボーリング交換用データ), versions 1.10 to 5.00."""

from itertools import pairwise
from math import cos, radians
from operator import itemgetter
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from claims.base.errors import refusal
from claims.base.messages import Message, _
from claims.intake.boring_water import water_table
from claims.intake.boring_xml import MAX_BORING_BYTES, measure, number, parse_xml, written

__all__ = ["MAX_BORING_BYTES", "read_boring"]

ROOT = "ボーリング情報"
STANDARD_MM = 300
REFUSAL_BLOWS = 50  # a test is not stopped short before this many
REFUSAL_N = 1500  # stands for a test that did not penetrate: 50 blows in 10 mm
FLATTEST = 80  # degrees from the vertical; beyond it, the angle may be from the horizontal


class Dialect(NamedTuple):
    layer: str
    bottom: str
    name: str
    unit_mm: int  # of penetration


# A test as written: depth in metres, blows, and penetration in the file's unit.
Drive = tuple[float, int | None, float | None]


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


def _layers(root: Element, dialect: Dialect, warnings: list[Message]) -> list[dict[str, Any]]:
    rows: list[tuple[float, str | None]] = []
    for position, element in enumerate(root.iter(dialect.layer), 1):
        text, name = written(element, dialect.bottom), written(element, dialect.name)
        if bottom := measure(text):
            rows.append((bottom, name or None))
        elif text or name:
            warnings.append(
                _(
                    "Layer {position} ({name}) is left out: its bottom is '{text}'.",
                    position=position,
                    name=name[:40],
                    text=text[:40],
                )
            )
    if any(lower[0] < upper[0] for upper, lower in pairwise(rows)):
        warnings.append(_("The layers were not in order of depth, and have been sorted."))
        rows.sort(key=itemgetter(0))
    layers: list[dict[str, Any]] = []
    for bottom_m, soil in rows:
        if layers and layers[-1]["bottom_m"] == bottom_m:
            warnings.append(
                _(
                    "A second layer ending at {depth} m ({name}) is left out.",
                    depth=bottom_m,
                    name=(soil or "")[:40],
                )
            )
        else:
            layers.append({"bottom_m": bottom_m, "name": soil})
    if not layers:
        warnings.append(_("The log has no layers ({element}).", element=dialect.layer))
    return layers


def _drives(root: Element, warnings: list[Message]) -> list[Drive]:
    drives = []
    for position, element in enumerate(root.iter("標準貫入試験"), 1):
        start, count = written(element, "開始深度"), written(element, "合計打撃回数")
        length = written(element, "合計貫入量")
        depth, blows = measure(start), measure(count)
        if depth is not None:
            whole = int(blows) if blows is not None and blows.is_integer() else None
            drives.append((depth, whole, measure(length)))
        elif start or count or length:
            warnings.append(
                _("Test {position} is left out: its depth is '{text}'.", position=position, text=start[:40])
            )
    return sorted(drives, key=itemgetter(0))


def _in_doubtful_unit(drives: list[Drive], unit_mm: int) -> list[Drive]:
    """A full drive reads 30 in centimetres and 300 in millimetres, which betrays a mislabelled file."""
    as_cm, as_mm = [], []
    for drive in drives:
        _depth, blows, length = drive
        if blows and length == STANDARD_MM:
            as_mm.append(drive)
        elif blows and blows < REFUSAL_BLOWS and length == STANDARD_MM // 10:
            as_cm.append(drive)
    right, wrong = (as_mm, as_cm) if unit_mm == 1 else (as_cm, as_mm)
    return drives if len(wrong) > len(right) else wrong


def _tests(root: Element, unit_mm: int, warnings: list[Message]) -> list[dict[str, Any]]:
    drives = _drives(root, warnings)
    doubtful = set(_in_doubtful_unit(drives, unit_mm))
    tests = []
    depths_by_cause: dict[str, list[float]] = {}
    for drive in drives:
        depth, blows, length = drive
        millimetres = None if length is None or (doubtful and drive in doubtful) else _plain(length * unit_mm)
        n = _plain(blows * STANDARD_MM / millimetres) if millimetres and blows is not None else None
        if not length and (blows or 0) >= REFUSAL_BLOWS:
            n = REFUSAL_N
        tests.append({"depth_m": depth, "blows": blows, "penetration_mm": millimetres, "n": n})
        if n is None:
            cause = "unit" if drive in doubtful else "blows" if blows is None else "penetration"
            depths_by_cause.setdefault(cause, []).append(depth)
    if repeated := [upper[0] for upper, lower in pairwise(drives) if upper[0] == lower[0]]:
        depths_by_cause["repeated"] = repeated
    warnings.extend(_about_tests(cause, depths) for cause, depths in depths_by_cause.items())
    if not tests:
        warnings.append(_("The log has no standard penetration tests."))
    return tests


def _plain(value: float) -> float:
    """Without the noise of binary fractions, and an integer where it is whole."""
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


def _upright(root: Element, log: dict[str, Any], warnings: list[Message]) -> None:
    """Depths are written along the hole."""
    angle = measure(
        next(
            (
                text
                for name in ("掘進角度", "角度")
                if (text := (root.findtext(f".//ボーリング基本情報/{name}") or "").strip())
            ),
            "",
        )
    )
    if not angle:
        return
    if angle > FLATTEST:
        warnings.append(_("The hole's angle is {angle}°. It was taken as vertical.", angle=_plain(angle)))
        return
    warnings.append(
        _("The hole is {angle}° from the vertical, so its depths were converted.", angle=_plain(angle))
    )
    for row, key in [
        *((each, "bottom_m") for each in log["layers"]),
        *((each, "depth_m") for each in log["spt"]),
        (log, "water_table_m"),
    ]:
        row[key] = row[key] and round(row[key] * cos(radians(angle)), 3)


def _both(message: Message) -> dict[str, str]:
    return {"en": message.text("en"), "ja": message.text("ja")}


def read_boring(content: bytes) -> dict[str, Any]:
    """The layers, tests and water table as plain JSON data. What is unknown is None."""
    root = parse_xml(content)
    version = _version(root)
    dialect = DIALECTS[version]
    warnings: list[Message] = []
    layers = _layers(root, dialect, warnings)
    tests = _tests(root, dialect.unit_mm, warnings)
    bottom_m = layers[-1]["bottom_m"] if layers else 0
    water_table_m, note = water_table(list(root.iter("孔内水位")), bottom_m, warnings)
    name = next(((element.text or "").strip() for element in root.iter("ボーリング名")), "")
    log = {
        "version": version,
        "name": name or None,
        "water_table_m": water_table_m,
        "water_note": _both(note),
        "layers": layers,
        "spt": tests,
    }
    _upright(root, log, warnings)
    return log | {"warnings": list({words["en"]: words for words in map(_both, warnings)}.values())}
