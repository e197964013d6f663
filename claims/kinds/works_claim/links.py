"""The files that a works claim names."""

from collections.abc import Iterator
from typing import Any

from claims.kinds.kind import Data, Links
from claims.kinds.soil.logs import with_boring
from claims.kinds.works_claim.model import WorksClaim
from claims.kinds.works_claim.survey import Damage


def _with_hashes(damage: Damage, row: int, links: Links) -> Damage:
    photos = {name: getattr(damage, name) for name in ("before_photo", "after_photo")}
    hashed = {
        name: links.photograph(photo, ("damages", row, name)) for name, photo in photos.items() if photo
    }
    return damage.model_copy(update=hashed)


def _study_summary(record: dict[str, Any]) -> dict[str, Any]:
    return {
        **{key: record["case"].get(key) for key in ("id", "magnitude", "acceleration_gal")},
        **{key: record["result"].get(key) for key in ("pl", "dcy_cm", "rank_by_pl", "rank_by_dcy")},
    }


def link(case: WorksClaim, links: Links) -> WorksClaim:
    damages = case.damages and [_with_hashes(damage, row, links) for row, damage in enumerate(case.damages)]
    ground = case.ground and with_boring(case.ground, links, "ground")
    if ground and ground.earthquake and ground.earthquake.study:
        study = links.record(
            ground.earthquake.study,
            "liquefaction_potential",
            _study_summary,
            ("ground", "earthquake", "study"),
        )
        ground = ground.model_copy(
            update={"earthquake": ground.earthquake.model_copy(update={"study": study})}
        )
    return case.model_copy(update={"damages": damages, "ground": ground})


def photographs(case: Data) -> Iterator[str]:
    for damage in case.get("damages", ()):
        yield from (damage[name]["sha256"] for name in ("before_photo", "after_photo") if name in damage)
