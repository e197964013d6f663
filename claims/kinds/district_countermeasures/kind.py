"""What a district's study offers the rest of the product."""

from claims.base.messages import _
from claims.kinds.district_countermeasures import procedure
from claims.kinds.district_countermeasures.model import District
from claims.kinds.district_countermeasures.result import DistrictResult
from claims.kinds.kind import Data, Kind, Links, Summary
from claims.kinds.statuses import CALCULATED, NEEDS_REVIEW


def _link(case: District, links: Links) -> District:
    sites = [
        site.model_copy(update={"boring": links.boring(site.boring, ("sites", row, "boring"))})
        if site.boring
        else site
        for row, site in enumerate(case.sites)
    ]
    return case.model_copy(update={"sites": sites})


def _summarize(case: Data, result: DistrictResult) -> Summary:
    level = result["lowered_water_table_m"]
    return Summary(
        NEEDS_REVIEW if result["open"] else CALCULATED,
        "",
        case["district"],
        "" if level is None else f"GL-{level}m",
        None,
    )


KIND = Kind(
    name="district_countermeasures",
    title="地区の液状化対策の検討",
    model=District,
    result=DistrictResult,
    example="district.yaml",
    decide=procedure.decide,
    link=_link,
    summarize=_summarize,
    figures={
        "lowered_water_table_m": _("water lowered to {value} m"),
        "ground_tilt_per_mille": _("the ground tilts by {value}/1000"),
    },
)
