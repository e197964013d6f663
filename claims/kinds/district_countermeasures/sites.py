"""One boring of a district, studied as a liquefaction case of its own."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from math import floor
from typing import Any

import numpy as np

from claims.base.errors import InputError, Problem, refusal
from claims.base.exact import Exact, simplest
from claims.base.messages import _
from claims.base.validation import validate
from claims.base.yamltext import Parsed
from claims.engine.session import Session
from claims.kinds.district_countermeasures.model import District
from claims.kinds.liquefaction_potential import procedure
from claims.kinds.liquefaction_potential.model import LiquefactionStudy
from claims.kinds.liquefaction_potential.result import LiquefactionResult
from claims.kinds.settings import Settings
from claims.kinds.soil.logs import from_log

SHARED = (
    "format",
    "id",
    "decision_date",
    "method",
    "magnitude",
    "acceleration_gal",
    "unit_weight_water_kn_m3",
)
STEPS_TO_A_METRE = 10
Judge = Callable[[LiquefactionResult], bool | None]


class SiteStudy:
    def __init__(self, case: District, row: int, session: Session, settings: Settings) -> None:
        self.site, self._row, self._session, self._settings = case.sites[row], row, session, settings
        self._rows = {
            table: [number for number, each in enumerate(getattr(case, table)) if each.site == self.site.name]
            for table in ("layers", "spt", "stresses")
        }
        self._stresses = sorted(
            (each.depth_m, each.shear_kpa) for each in case.stresses if each.site == self.site.name
        )
        self._lowered: dict[Exact, LiquefactionResult] = {}
        self.notes: list[Any] = []
        self.open: list[Any] = []
        with self._placed():
            self.study = self._study(case)
        self.present = self._decide(self.study, kept=True)

    def _study(self, case: District) -> LiquefactionStudy:
        data = case.model_dump(include=set(SHARED)) | self.site.model_dump(
            include={"boring", "water_table_m"}
        )
        for table in ("layers", "spt"):
            rows = getattr(case, table)
            data[table] = [
                rows[row].model_dump(exclude={"site"}, exclude_none=True) for row in self._rows[table]
            ]
        data |= {
            "kind": "liquefaction_potential",
            "house": case.house and case.house.model_dump(exclude={"shaking"}),
        }
        if self.site.boring is None:
            return validate(LiquefactionStudy, Parsed(data))
        data["boring"] = self.site.boring.file
        if not data["layers"]:
            data["standard_values"] = {
                "file": "soils",
                "content": {"soils": [each.written() for each in case.soils]},
            }
        return from_log(validate(LiquefactionStudy, Parsed(data)), self.site.boring)

    def place(self, field: str) -> str:
        """Where the district's file has what the study has at `field`."""
        table, row, rest = re.fullmatch(r"(\w*)(?:\.(\d+))?(.*)", field).groups()  # type: ignore[union-attr]
        if table == "laboratory" or (table == "layers" and self.site.boring and not self._rows[table]):
            return "soils"
        if table in self._rows:
            is_own = row and int(row) < len(self._rows[table]) and not (table == "spt" and self.site.boring)
            return f"{table}.{self._rows[table][int(row)]}{rest}" if is_own else table
        return f"sites.{self._row}.{field}" if table in ("boring", "water_table_m") else field

    @contextmanager
    def _placed(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(
                Problem(
                    _("site {name}: {cause}", name=self.site.name, cause=each.cause), self.place(each.place)
                )
                for each in error.problems
            ) from None

    def _named(self, point: Any) -> Any:
        return point | {"field": self.place(point["field"]), "at": f"{self.site.name} {point['at']}".strip()}

    def _decide(
        self, study: LiquefactionStudy, *, kept: bool, shear: Callable[[float], float] | None = None
    ) -> LiquefactionResult:
        branch = self._session.branch()
        with self._placed():
            result = procedure.decide(study, branch, self._settings, shear=shear).result
        if kept:
            self._session.adopt(branch, self._named)
            self.notes += result["notes"]
        if kept or result["h1_m"] is None or result["dcy_cm"] is None:
            self.open += [each for each in map(self._named, result["open"]) if each not in self.open]
        return result

    def _without(self, *readings: str) -> LiquefactionStudy:
        """What was read off a chart holds only at the present stresses."""
        tests = [each.model_copy(update=dict.fromkeys(readings)) for each in self.study.spt]
        return self.study.model_copy(update={"spt": tests})

    def lowered(self, level: Exact) -> LiquefactionResult:
        if level <= self.study.water_level:
            return self.present
        if level not in self._lowered:
            study = self._without("resistance", "strain_percent").model_copy(update={"water_table_m": level})
            self._lowered[level] = self._decide(study, kept=False)
        return self._lowered[level]

    def consolidation_mm(self, level: Exact) -> float | None:
        if level <= self.study.water_level:
            return 0.0
        result = self._decide(self.study.model_copy(update={"lowered_water_table_m": level}), kept=True)
        if any("settlement" in each["affects"] for each in result["open"]):
            return None
        return (result["lowered"] and result["lowered"]["consolidation_mm"]) or 0.0

    def least_level(self, meets: Judge, deepest: Exact) -> Exact | None:
        """By halving, to 0.1 m. None where no level will do, or where one that was tried is undetermined."""
        if (verdict := meets(self.present)) is not False:
            return self.study.water_level if verdict else None

        def level(steps: int) -> Exact:
            return simplest(Fraction(steps, STEPS_TO_A_METRE))

        low = floor(self.study.water_level * STEPS_TO_A_METRE)
        high = floor(min(deepest, self.study.bottoms()[-1]) * STEPS_TO_A_METRE)
        if not meets(self.lowered(level(high))):
            return None
        while high - low > 1:
            middle = (low + high) // 2
            if (verdict := meets(self.lowered(level(middle)))) is None:
                return None
            low, high = (low, middle) if verdict else (middle, high)
        return level(high)

    def walled(self) -> LiquefactionResult | None:
        if not self._stresses:
            return None
        depths, stresses = np.array(self._stresses, float).T

        def shear(depth: float) -> float:
            if not depths[0] <= depth <= depths[-1]:
                raise refusal(_("do not reach {depth} m, which is assessed", depth=f"{depth:g}"), "stresses")
            return float(np.interp(depth, depths, stresses))

        return self._decide(self._without("strain_percent"), kept=False, shear=shear)
