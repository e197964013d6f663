"""Chooses the water table among a log's readings (孔内水位), and says why."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element

from claims.base.messages import Message, _
from claims.intake.boring_xml import is_placeholder, number, written

# Values of 水位種別コード. Versions 1.10 and 4.00 have words instead.
_NO_WATER = "91"
_MUD = "2"  # the first digit
_CONFINED = ("13", "23")


def _remark(reading: Element) -> str:
    return written(reading, "水位種別備考") + written(reading, "水位種別")


def _says_no_water(code: str, remark: str) -> bool:
    return code == _NO_WATER or "水位無" in remark or "水位なし" in remark


def _is_dry(reading: Element) -> bool:
    return _says_no_water(written(reading, "水位種別コード"), _remark(reading))


def _unusable(text: str, code: str, remark: str) -> Message | None:
    """Says why a reading cannot be used, or returns None if it can."""
    value = number(text)
    if is_placeholder(text):
        return _("it is a placeholder")
    if _says_no_water(code, remark):
        return _("it is marked as no water")
    if value is None:
        return _("it is not a number")
    if value == 0:
        return _("zero may mean water at the surface, or no reading")
    if value < 0:
        return _("a negative level may be artesian, or a depth written with a minus sign")
    return None


def _is_mud_or_confined(code: str, remark: str) -> bool:
    is_mud = (len(code) == 2 and code[0] == _MUD) or "泥水" in remark
    is_confined = code in _CONFINED or "被圧" in remark
    return is_mud or is_confined


def water_table(
    readings: Sequence[Element], bottom_m: float, warnings: list[Message]
) -> tuple[float | None, Message]:
    """Returns the depth of the water table, or None, with the reason for choosing it.

    It is the shallowest reading of free water, which is the cautious one for liquefaction.
    """
    free: list[float] = []
    doubtful: list[float] = []
    if bottom_m and readings and all(map(_is_dry, readings)):
        warnings.append(_("The hole was dry, so the water table was put at its bottom."))
        return bottom_m, _("The log records no water down to {depth} m.", depth=bottom_m)
    for reading in readings:
        if not (text := written(reading, "孔内水位")):
            continue
        code = written(reading, "水位種別コード")
        remark = _remark(reading)
        if cause := _unusable(text, code, remark):
            warnings.append(_("The water reading {text} is not used: {cause}.", text=text[:40], cause=cause))
        elif (depth := number(text)) is not None:
            if _is_mud_or_confined(code, remark):
                doubtful.append(depth)
            else:
                free.append(depth)
    if not free and not doubtful:
        if readings:
            return None, _("The log has no usable water reading.")
        return None, _("The log has no water reading.")

    depth = min(free or doubtful)
    if 0 < bottom_m < depth:
        warnings.append(_("The water level of {depth} m is below the end of the log.", depth=depth))
    if not free:
        warnings.append(
            _("The water level is of drilling mud or confined water, and may not be the water table.")
        )
    return depth, _reason(depth, free or doubtful, len(doubtful) if free else 0)


def _reason(depth: float, among: list[float], passed_over: int) -> Message:
    if len(among) == 1:
        reason = _("{depth} m is the only usable reading.", depth=depth)
    else:
        reason = _(
            "{depth} m is the shallowest of {count} usable readings (the deepest is {deepest} m), "
            "and so the cautious one for liquefaction.",
            depth=depth,
            count=len(among),
            deepest=max(among),
        )
    if not passed_over:
        return reason
    return _(
        "{reason} Readings of drilling mud or confined water passed over: {count}.",
        reason=reason,
        count=passed_over,
    )
