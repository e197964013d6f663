"""One boring of a district, studied as a liquefaction case of its own."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from math import floor
from typing import Any, NamedTuple

import numpy as np

from claims.base.errors import InputError, Problem, refusal
from claims.base.exact import Exact, simplest
from claims.base.messages import _
from claims.base.validation import validate
from claims.base.yamltext import Parsed
from claims.engine.session import Session
from claims.kinds.district_countermeasures.model import District
from claims.kinds.liquefaction_potential import procedure
from claims.kinds.liquefaction_potential.facts import Shear
from claims.kinds.liquefaction_potential.model import LiquefactionStudy
from claims.kinds.liquefaction_potential.result import LiquefactionResult
from claims.kinds.results import Note, OpenPoint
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


class _Decided(NamedTuple):
    """One variant of a site, with the session that holds its runs."""

    result: LiquefactionResult
    branch: Session


class SiteStudy:
    """One site, which can be decided under any water table. Making one decides its present state.

    `study` is the site as a case of its own. `notes` and `open` gather what its decisions have raised.
    """

    def __init__(self, case: District, row: int, session: Session, settings: Settings) -> None:
        self.site = case.sites[row]
        self._row = row
        self._session = session
        self._settings = settings
        # The site's own rows in each of the district's flat tables.
        self._rows = {
            table: [number for number, each in enumerate(getattr(case, table)) if each.site == self.site.name]
            for table in ("layers", "spt", "stresses")
        }
        self._stresses = sorted(
            (each.depth_m, each.shear_kpa) for each in case.stresses if each.site == self.site.name
        )
        self._lowered: dict[Exact, _Decided] = {}
        self.notes: list[Note] = []
        self.open: list[OpenPoint] = []
        with self._placed():
            self.study = self._study(case)
        self._present = self._decide(self.study, is_queried=True)
        self.present = self._traced(self._present, "present")

    def _study(self, case: District) -> LiquefactionStudy:
        """Builds the site's own case, and checks it as if it had been typed."""
        data = case.model_dump(include=set(SHARED))
        data |= self.site.model_dump(include={"boring", "water_table_m"})
        for table in ("layers", "spt"):
            rows = getattr(case, table)
            data[table] = [
                rows[row].model_dump(exclude={"site"}, exclude_none=True) for row in self._rows[table]
            ]
        data |= {
            "kind": "liquefaction_potential",
            "house": case.house.model_dump(exclude={"shaking"}) if case.house else None,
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
        """Returns where the district's file has what the study has at `field`."""
        match = re.fullmatch(r"(\w*)(?:\.(\d+))?(.*)", field)
        assert match  # every part of the pattern may be empty
        table, row, rest = match.groups()
        has_log = self.site.boring is not None
        layers_from_log = has_log and not self._rows["layers"]
        if table == "laboratory" or (table == "layers" and layers_from_log):
            return "soils"
        if table in ("boring", "water_table_m"):
            return f"sites.{self._row}.{field}"
        if table not in self._rows:
            return field
        if table == "spt" and has_log:  # the site's rows were merged with the log's tests
            return table
        rows = self._rows[table]
        return f"{table}.{rows[int(row)]}{rest}" if row and int(row) < len(rows) else table

    @contextmanager
    def _placed(self) -> Iterator[None]:
        """Gives each refusal of the site's own case the site's name, and its place in the district's file."""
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
        """Returns an open point or a query of the site's own case as one of the district's."""
        return point | {"field": self.place(point["field"]), "at": f"{self.site.name} {point['at']}".strip()}

    def _decide(self, study: LiquefactionStudy, *, is_queried: bool, shear: Shear | None = None) -> _Decided:
        """Decides a variant of the site. If `is_queried`, its queries and notes enter the result."""
        branch = self._session.branch()
        with self._placed():
            result = procedure.decide(study, branch, self._settings, shear=shear).result
        if is_queried:
            self._session.adopt_queries(map(self._named, branch.queries()))
            self.notes += result["notes"]
        is_undetermined = result["h1_m"] is None or result["dcy_cm"] is None
        if is_queried or is_undetermined:
            self.open += [each for each in map(self._named, result["open"]) if each not in self.open]
        return _Decided(result, branch)

    def _traced(self, decided: _Decided, state: str) -> LiquefactionResult:
        """Puts the runs of a variant in the record, as this state of the site, and returns its result."""
        self._session.keep(decided.branch, f"sites.{self._row}.{state}")
        return decided.result

    def _without(self, *readings: str) -> LiquefactionStudy:
        """Returns the study without these readings of charts, which hold only at the present stresses."""
        tests = [each.model_copy(update=dict.fromkeys(readings)) for each in self.study.spt]
        return self.study.model_copy(update={"spt": tests})

    def lowered(self, level: Exact) -> LiquefactionResult:
        """Returns the result with the water at the planned level."""
        return self._traced(self._tried(level), "lowered")

    def _tried(self, level: Exact) -> _Decided:
        """Decides the site with the water at `level`, or as it is if the water is that deep already."""
        if level <= self.study.water_level:
            return self._present
        if level not in self._lowered:
            study = self._without("resistance", "strain_percent").model_copy(update={"water_table_m": level})
            self._lowered[level] = self._decide(study, is_queried=False)
        return self._lowered[level]

    def consolidation_mm(self, level: Exact) -> float | None:
        """Returns the settlement from lowering the water to `level`, or None if a clay lacks constants."""
        if level <= self.study.water_level:
            return 0.0
        study = self.study.model_copy(update={"lowered_water_table_m": level})
        result = self._traced(self._decide(study, is_queried=True), "lowered.consolidation_mm")
        if any("settlement" in each["affects"] for each in result["open"]):
            return None
        lowered = result["lowered"]
        assert lowered is not None  # the study was given a level
        return lowered["consolidation_mm"] or 0.0

    def least_level(self, meets: Judge, deepest: Exact) -> Exact | None:
        """Returns the shallowest water table that `meets` accepts, found to 0.1 m by halving.

        It is None where no level down to `deepest` will do, or where one that was tried is undetermined.
        """
        if (verdict := meets(self.present)) is not False:
            return self.study.water_level if verdict else None

        def level(steps: int) -> Exact:
            return simplest(Fraction(steps, STEPS_TO_A_METRE))

        low = floor(self.study.water_level * STEPS_TO_A_METRE)
        high = floor(min(deepest, self.study.bottoms()[-1]) * STEPS_TO_A_METRE)
        if not meets(self._tried(level(high)).result):
            return None
        while high - low > 1:
            middle = (low + high) // 2
            if (verdict := meets(self._tried(level(middle)).result)) is None:
                return None
            if verdict:
                high = middle
            else:
                low = middle
        return level(high)

    def walled(self) -> LiquefactionResult | None:
        """Returns the result under the stresses inside the grid walls, or None if the site has none."""
        if not self._stresses:
            return None
        depths, stresses = np.array(self._stresses, float).T

        def shear(depth: float) -> float:
            if not depths[0] <= depth <= depths[-1]:
                raise refusal(_("do not reach {depth} m, which is assessed", depth=f"{depth:g}"), "stresses")
            return float(np.interp(depth, depths, stresses))

        decided = self._decide(self._without("strain_percent"), is_queried=False, shear=shear)
        return self._traced(decided, "walled")
