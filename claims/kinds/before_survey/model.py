"""The case file of a before survey. Its fields have the names of a claim's, since a claim takes them over."""

from collections.abc import Iterator
from typing import Literal

from claims.base.errors import BadValueError
from claims.base.messages import _
from claims.base.validation import required
from claims.fields.models import (
    MAX_ROWS,
    Area,
    CaseModel,
    Checked,
    Day,
    Flag,
    Length,
    LinkedFile,
    Model,
    Name,
    Photograph,
    Prose,
    needed,
    one_way,
    optional,
    repeated,
)
from claims.fields.spellings import folded
from claims.kinds.works_claim import survey
from claims.kinds.works_claim.inheritance import departures
from claims.kinds.works_claim.model import PROJECT_NOTE, Building, Drawings, Works
from claims.kinds.works_claim.survey import (
    Coordinate,
    DamageState,
    InPlan,
    Level,
    Mark,
    NamedLine,
    SitedDamage,
    Slope,
    Width,
    unplaced,
)
from claims.kinds.works_project.model import Person, faults_of


class Tilt(Checked):
    """A slope, in mm/m or as a raw offset over a gauge length."""

    at: Name = needed("箇所")
    direction: Name | None = optional("方向", note="柱を2方向で測るときは、方向ごとに1行とします")
    before_mm_per_m: Slope | None = optional("傾斜")
    gauge_m: Length | None = optional("測定長", note="読み値で入力するときに記入します")
    before_offset_mm: Level | None = optional("読み")

    def conflicts(self) -> Iterator[BadValueError]:
        yield from one_way(self, "before_mm_per_m", "before_offset_mm", needed=True)
        if self.gauge_m is None and self.before_offset_mm is not None:
            yield BadValueError(required(), "gauge_m")


class ColumnTilt(InPlan, Tilt):
    """A column's tilt in one direction."""

    def conflicts(self) -> Iterator[BadValueError]:
        yield from Tilt.conflicts(self)
        yield from InPlan.conflicts(self)


class BeforePoint(Model):
    """The height of one point on a line of levels."""

    position_m: Coordinate = needed("位置")
    before_mm: Level = needed("高さ")


class BeforeLine(InPlan, NamedLine):
    """Heights read along a straight line. The after survey reads the same positions."""

    points: list[BeforePoint] = needed("測点", min_length=2, max_length=200)

    def conflicts(self) -> Iterator[BadValueError]:
        yield from super().conflicts()
        yield from survey.rising([each.position_m for each in self.points])


class Difference(Model):
    """A difference in height within the building."""

    at: Name = needed("箇所")
    before_mm: Level = needed("高低差")


class Gap(Model):
    """The width of a fracture in the foundation, or of a gap at a joint."""

    at: Name = needed("箇所")
    before_mm: Width = needed("幅")


class Listed(Checked):
    """A group of lists in which no name is used twice, since a later survey finds each row by its name."""

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a fault for each row that has the name and direction of an earlier one."""
        for name, rows in self:
            if isinstance(rows, list):
                names = (folded(each.at + (getattr(each, "direction", None) or "")) for each in rows)
                for fault in repeated(names, "at"):
                    yield BadValueError(fault.cause, name, *fault.path)


class Measurements(Listed):
    """The readings for Class I of the correction criteria."""

    level_lines: list[BeforeLine] | None = optional("水準測量", max_length=50)
    column_tilt: list[ColumnTilt] | None = optional("柱の傾斜", max_length=MAX_ROWS)
    deformation: list[Tilt] | None = optional("変形量", max_length=MAX_ROWS)
    foundation_tilt: list[Tilt] | None = optional("基礎の傾斜", max_length=MAX_ROWS)
    relative_settlement: list[Difference] | None = optional("相対沈下量", max_length=MAX_ROWS)


class Sign(Model):
    """Whether something was seen."""

    before: Flag | None = optional("有無")


class Signs(Listed):
    """The observations for Class II of the correction criteria. An empty list says that none was found."""

    foundation_fracture: list[Gap] | None = optional("基礎の破断", max_length=MAX_ROWS)
    joint_gap: list[Gap] | None = optional("仕口の隙間", max_length=MAX_ROWS)
    fittings_beyond_adjustment: Sign = optional("調整できない建具の不良", Sign)
    wall_damage_to_substrate: Sign = optional("下地に及ぶ内壁の損傷", Sign)
    objects_roll: Sign = optional("物が転がる等の現象", Sign)


class Damage(SitedDamage):
    """A damage that was there before the works, or a place that is recorded as sound."""

    before: DamageState = needed("大きさ")
    finish: Name | None = optional("仕上げ", note="単価表の仕上げの名")
    face_area_m2: Area | None = optional("面の面積")
    room_area_m2: Area | None = optional("室全体の面積")
    before_photo: Photograph | None = optional("写真")
    mark: Mark | None = optional("図面上の位置")


class Declined(Model):
    """When and how the survey was declined."""

    on: Day = needed("申出の日")
    note: Prose = needed("経緯", "誰に、どのように説明して辞退されたか")


class BeforeSurvey(CaseModel):
    """One house as it was before the works, or the fact that its survey was declined."""

    kind: Literal["before_survey"] = needed("種別")
    project: LinkedFile | None = optional("事業の記録", note=PROJECT_NOTE)
    house: Name | None = optional("建物番号", note="事業の記録の建物番号")
    surveyed_on: Day | None = optional("調査日")
    surveyor: Name | None = optional("調査した者")
    declined: Declined | None = optional("調査の辞退")
    works: Works = needed("工事")
    building: Building = needed("建物")
    people: list[Person] = needed("所有者等", min_length=1, max_length=200)
    measurements: Measurements = optional("測定値", Measurements)
    signs: Signs = optional("現象", Signs)
    damages: list[Damage] | None = optional("損傷", max_length=MAX_ROWS)
    drawings: Drawings = optional("図面", max_length=20)

    @property
    def observes(self) -> bool:
        """Whether the case records anything of the house, even that nothing was found."""
        if self.measurements.written() or self.damages is not None:
            return True
        return any(each != {} for each in self.signs.written().values())

    def as_in_a_claim(self) -> tuple[survey.Measurements, survey.Signs]:
        """Returns the measurements and signs as a claim's models, whose after values are all unsurveyed."""
        measurements = survey.Measurements.model_validate(self.measurements.written())
        signs = survey.Signs.model_validate(self.signs.written())
        return measurements, signs

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields the faults between the parts of the case, and between it and its project."""
        yield from one_way(self, "surveyed_on", "declined", needed=True)
        if self.declined and self.observes:
            yield BadValueError(
                _(
                    "the survey was declined, yet has values. For a survey made in part, "
                    "give its date instead"
                ),
                "declined",
            )
        for fault in repeated((folded(each.id) for each in self.damages or ()), "id"):
            yield BadValueError(fault.cause, "damages", *fault.path)
        yield from faults_of(self.people)
        yield from unplaced(self.damages, self.drawings)
        yield from departures(self)
