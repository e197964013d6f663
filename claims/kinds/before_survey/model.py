"""Its case file. The fields have a claim's names, as a claim takes them over."""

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
    def conflicts(self) -> Iterator[BadValueError]:
        yield from Tilt.conflicts(self)
        yield from InPlan.conflicts(self)


class Point(Model):
    position_m: Coordinate = needed("位置")
    before_mm: Level = needed("高さ")


class Line(InPlan, NamedLine):
    points: list[Point] = needed("測点", min_length=2, max_length=200)

    def conflicts(self) -> Iterator[BadValueError]:
        yield from super().conflicts()
        yield from survey.rising([each.position_m for each in self.points])


class Difference(Model):
    at: Name = needed("箇所")
    before_mm: Level = needed("高低差")


class Gap(Model):
    at: Name = needed("箇所")
    before_mm: Width = needed("幅")


class Listed(Checked):
    """A later survey finds each row by its name."""

    def conflicts(self) -> Iterator[BadValueError]:
        for name, rows in self:
            if isinstance(rows, list):
                names = (folded(each.at + (getattr(each, "direction", None) or "")) for each in rows)
                yield from (BadValueError(fault.cause, name, *fault.path) for fault in repeated(names, "at"))


class Measurements(Listed):
    level_lines: list[Line] | None = optional("水準測量", max_length=50)
    column_tilt: list[ColumnTilt] | None = optional("柱の傾斜", max_length=MAX_ROWS)
    deformation: list[Tilt] | None = optional("変形量", max_length=MAX_ROWS)
    foundation_tilt: list[Tilt] | None = optional("基礎の傾斜", max_length=MAX_ROWS)
    relative_settlement: list[Difference] | None = optional("相対沈下量", max_length=MAX_ROWS)


class Sign(Model):
    before: Flag | None = optional("有無")


class Signs(Listed):
    foundation_fracture: list[Gap] | None = optional("基礎の破断", max_length=MAX_ROWS)
    joint_gap: list[Gap] | None = optional("仕口の隙間", max_length=MAX_ROWS)
    fittings_beyond_adjustment: Sign = optional("調整できない建具の不良", Sign)
    wall_damage_to_substrate: Sign = optional("下地に及ぶ内壁の損傷", Sign)
    objects_roll: Sign = optional("物が転がる等の現象", Sign)


class Damage(SitedDamage):
    before: DamageState = needed("大きさ")
    finish: Name | None = optional("仕上げ", note="単価表の仕上げの名")
    face_area_m2: Area | None = optional("面の面積")
    room_area_m2: Area | None = optional("室全体の面積")
    before_photo: Photograph | None = optional("写真")
    mark: Mark | None = optional("図面上の位置")


class Declined(Model):
    on: Day = needed("申出の日")
    note: Prose = needed("経緯", "誰に、どのように説明して辞退されたか")


class BeforeSurvey(CaseModel):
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
        return bool(
            self.measurements.written()
            or any(each != {} for each in self.signs.written().values())
            or self.damages is not None
        )

    def as_in_a_claim(self) -> tuple[survey.Measurements, survey.Signs]:
        return survey.Measurements.model_validate(self.measurements.written()), survey.Signs.model_validate(
            self.signs.written()
        )

    def conflicts(self) -> Iterator[BadValueError]:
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
