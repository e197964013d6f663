"""The case file of a levelling survey."""

from collections.abc import Iterator
from typing import Annotated, Literal

from claims.base.errors import BadValueError
from claims.base.exact import Exact
from claims.base.messages import _
from claims.fields.models import CaseModel, Flag, Model, Name, needed, optional, repeated
from claims.fields.scalars import Quantity

Reading = Annotated[Exact, Quantity("mm", -20000, 20000)]
Plan = Annotated[Exact, Quantity("m", -(10**6), 10**6)]
SIDES_FROM = 4


class Corner(Model):
    """A point of the foundation, with its staff readings. A larger reading means a lower point."""

    x_m: Plan = needed("X")
    y_m: Plan = needed("Y")
    foundation_reading_mm: Reading = needed("基礎天端の読み")
    ground_reading_mm: Reading | None = optional("地盤の読み")
    for_tilt: Flag | None = optional(
        "傾斜に用いる", note="5点以上のとき、最高点と最低点を含む4点を「有」とします"
    )


class SiteLevels(CaseModel):
    """The staff readings of one house, its plot and the road, against one benchmark."""

    kind: Literal["site_levels"] = needed("種別")
    site: Name | None = optional("所在地")
    benchmark_reading_mm: Reading = needed("基準点の読み")
    foundation_height_before_cm: Annotated[Exact, Quantity("cm", 0, 300)] | None = optional("震災前の基礎高")
    ground_level_before_mm: Reading | None = optional(
        "震災前の地盤高", note="基準点からの高さ。不明のときは空欄"
    )
    road_readings_mm: list[Reading] | None = optional("道路の読み", max_length=20)
    corners: list[Corner] = needed("測点", min_length=SIDES_FROM, max_length=7)

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields two corners at one place, and a choice of points that would understate the tilt."""
        places = (f"{float(each.x_m):.3f}, {float(each.y_m):.3f}" for each in self.corners)
        for fault in repeated(places, "x_m"):
            yield BadValueError(fault.cause, "corners", *fault.path)
        if all(corner.for_tilt is None for corner in self.corners):
            return
        chosen = [corner for corner in self.corners if corner.for_tilt]
        if len(chosen) != SIDES_FROM or not has_extremes(chosen, self.corners):
            yield BadValueError(
                _("mark four points for the tilt, the highest and lowest among them"), "corners"
            )


def has_extremes(chosen: list[Corner], corners: list[Corner]) -> bool:
    """Whether `chosen` includes both the highest and the lowest of `corners`."""
    readings = [corner.foundation_reading_mm for corner in corners]
    return {min(readings), max(readings)} <= {corner.foundation_reading_mm for corner in chosen}
