"""The case file of a works project."""

from collections.abc import Iterator
from typing import Annotated, Literal

from claims.base.errors import BadValueError
from claims.base.exact import Exact, write_exact
from claims.base.messages import _
from claims.base.validation import required
from claims.fields.models import (
    CaseModel,
    Checked,
    Day,
    EmptyIsOmitted,
    Finding,
    Length,
    Model,
    Name,
    NotObserved,
    Prose,
    Ratio,
    needed,
    one_way,
    optional,
    repeated,
    together,
)
from claims.fields.scalars import Choice, Quantity
from claims.fields.spellings import folded
from claims.kinds.soil.change import Distance
from claims.kinds.soil.model import Depth
from claims.kinds.works_claim.cause.model import Settlement, WorkedGround
from claims.kinds.works_claim.model import FOUNDATIONS, ROLES, STRUCTURES, Works

MOST_HOUSES = 20_000
Coordinate = Annotated[Exact, Quantity("m", -(10**6), 10**6), NotObserved]
EAST_NOTE = "平面直角座標の Y。任意の原点から測ってもかまいません"
NORTH_NOTE = "平面直角座標の X"


class LinePoint(Model):
    """A point on a centre line of the works. Consecutive points of one `route` are joined."""

    route: Name | None = optional(
        "路線", note="線が複数あるとき、同じ線の点に同じ名を付けます。立坑は1点だけの線です"
    )
    east_m: Coordinate = needed("東方向の座標", EAST_NOTE)
    north_m: Coordinate = needed("北方向の座標", NORTH_NOTE)


class Person(Checked):
    """An owner or occupant of a house. Without an address, papers go to the house."""

    name: Name = needed("氏名")
    address: Name | None = optional("住所", note="空欄は建物の所在地")
    role: Annotated[str, Choice(ROLES)] = optional("区分", "owner")
    share: Annotated[Ratio, NotObserved] | None = optional("持分", note="共有のとき。1/2 又は 50% の形")

    def conflicts(self) -> Iterator[BadValueError]:
        if self.role == "occupant" and self.share:
            yield BadValueError(_("an occupant has no share in the building"), "share")


def faults_of(people: list[Person]) -> Iterator[BadValueError]:
    """Yields a fault for a name that is listed twice, and for shares that are all given but do not make 1."""
    for fault in repeated((folded(person.name) for person in people), "name"):
        yield BadValueError(fault.cause, "people", *fault.path)
    shares = [person.share for person in people if person.role == "owner"]
    if not shares or None in shares:
        return
    total = sum(share or 0 for share in shares)
    if total != 1:
        yield BadValueError(
            _("the owners' shares add up to {total}, not 1", total=write_exact(total)), "people"
        )


class House(Checked):
    """A house near the works, placed either by its centre and size or by its distance from them."""

    number: Name = needed("建物番号")
    address: Name = needed("所在地")
    structure: Annotated[str, Choice(STRUCTURES)] | None = optional("構造")
    storeys: Annotated[int, Quantity("階", 1, 100, whole=True)] | None = optional("階数")
    foundation: Annotated[str, Choice(FOUNDATIONS)] | None = optional("基礎")
    east_m: Coordinate | None = optional("中心の東方向の座標", note=EAST_NOTE)
    north_m: Coordinate | None = optional("中心の北方向の座標", note=NORTH_NOTE)
    width_m: Length | None = optional("東西の長さ", note="回転する前の長さ")
    depth_m: Length | None = optional("南北の長さ")
    angle_deg: Annotated[Exact, Quantity("度", -360, 360), NotObserved] | None = optional(
        "回転角", note="時計回り"
    )
    near_m: Annotated[Distance, NotObserved] | None = optional(
        "近い端までの距離", note="座標の代わりに、図面で測った工事からの距離を入力するとき"
    )
    far_m: Annotated[Distance, NotObserved] | None = optional("遠い端までの距離")
    settlement_mm: Settlement | None = optional(
        "実測の沈下量", note="工事に近い端の、不動点を基準とした値。請求のない建物にも入力できます"
    )
    in_zone: Finding | None = optional("調査の対象", note="距離によらずに定めるとき")
    people: list[Person] = optional("所有者等", list, max_length=200)

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a fault unless the house is placed in exactly one way, and any among its people."""
        yield from one_way(self, "east_m", "near_m", needed=True)
        yield from together(self, "east_m", "north_m", "width_m", "depth_m")
        yield from one_way(self, "east_m", "far_m")
        if self.far_m is not None and self.near_m is not None and self.far_m <= self.near_m:
            yield BadValueError(_("must be more than near_m"), "far_m")
        yield from faults_of(self.people)


class ProjectGround(WorkedGround):
    """The ground along the works, from which the survey zone and the settlement are predicted."""

    works_depth_m: Depth | None = optional("掘削の深さ")
    predicted_on: Day | None = optional(
        "予測する日", note="事後調査の日又はその予定日。空欄は、変化が続いた場合の最終沈下量を示します"
    )

    def conflicts(self) -> Iterator[BadValueError]:
        yield from super().conflicts()
        if self.predicted_on and self.predicted_on <= self.schedule.from_on:
            yield BadValueError(_("must be after the pumping or loading begins"), "predicted_on")


class RadiusFinding(Model):
    """The officer's judgement of how far from the works to survey, with the reason."""

    value: Distance = needed("認定")
    reason: Prose = needed("理由")


class Findings(Model):
    """The officer's judgements on the project as a whole."""

    survey_radius_m: RadiusFinding | None = optional(
        "事前調査の範囲", note="工事からの距離。地盤の資料がないとき、又は計算値によらないとき"
    )


class WorksProject(CaseModel):
    """One works, with the houses that it may affect."""

    kind: Literal["works_project"] = needed("種別")
    works: Works = needed("工事")
    width_m: Length | None = optional(
        "掘削の幅", note="距離は、中心線からこの半分を引いた掘削の縁から測ります。トンネルは空欄"
    )
    findings: Findings = optional("認定", Findings)
    line: Annotated[list[LinePoint] | None, EmptyIsOmitted] = optional("工事の中心線", max_length=2000)
    houses: list[House] = needed("建物", min_length=1, max_length=MOST_HOUSES)
    ground: ProjectGround | None = optional("地盤")

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a fault for a house number used twice, and for a line that is missing or out of order."""
        for fault in repeated((folded(each.number) for each in self.houses), "number"):
            yield BadValueError(fault.cause, "houses", *fault.path)
        if not self.line and any(each.east_m is not None for each in self.houses):
            yield BadValueError(required(), "line")
        if self.width_m and self.ground and self.ground.change.tunnel:
            yield BadValueError(_("a tunnel's distances are from its axis, so it takes no width"), "width_m")
        yield from self._faults_of_line()

    def _faults_of_line(self) -> Iterator[BadValueError]:
        names = [each.route for each in self.line or ()]
        for row, name in enumerate(names):
            starts_another = row > 0 and name != names[row - 1]
            if starts_another and (name is None or name in names[:row]):
                yield BadValueError(
                    _("each point of a line needs its name, and a line's points stand together"),
                    "line",
                    row,
                    "route",
                )
