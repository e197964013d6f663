"""The case file of a consolidation calculation."""

from typing import Annotated, Literal

from claims.fields.models import CaseModel, Length, Name, needed, optional
from claims.fields.scalars import Choice
from claims.kinds.soil.change import Change, Days, Distance
from claims.kinds.soil.model import Ground

STRUCTURES = {
    "house": "一般家屋（布基礎）",
    "block_wall": "ブロック塀等",
    "block_strip": "コンクリートブロック造（布基礎）",
    "rc_isolated": "鉄筋コンクリート造（独立基礎）",
    "rc_strip": "鉄筋コンクリート造（布基礎）",
    "rc_mat": "鉄筋コンクリート造（べた基礎）",
    "rc_stiff_mat": "鉄筋コンクリート造（剛性の大きいべた基礎）",
}


class SettlementStudy(Ground, CaseModel):
    """The ground, what the works do to it, and the point whose settlement is wanted."""

    kind: Literal["settlement"] = needed("種別")
    site: Name | None = optional("地点")
    days: Days | None = optional("経過日数", note="この日数での沈下量も求めます")
    other_days: list[Days] | None = optional("その他の経過日数", min_length=1, max_length=50)
    distance_m: Distance = optional("工事からの距離", 0)
    structure: Annotated[str, Choice(STRUCTURES)] | None = optional("照査する構造")
    building_width_m: Length | None = optional(
        "建物の奥行", note="工事から離れる方向の長さ。相対沈下量を求めます"
    )
    wall_height_m: Length | None = optional(
        "組積造の壁の高さ", note="建物の奥行とともに入力すると、損傷区分を求めます"
    )
    change: Change = needed("工事による変化")
