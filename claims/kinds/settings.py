"""What an office brings to a decision. A record holds all of it."""

from typing import Annotated

from claims.engine.model import Override
from claims.fields.models import EmptyIsOmitted, Flag, Model, Name, Prose, StandingConfirmation, Yen, optional
from claims.kinds.dwelling_damage.editions import Edition
from claims.kinds.works_claim.costs.price_book import PriceBook

__all__ = ["OfficeDetails", "PriceBook", "Settings"]


class OfficeDetails(Model):
    """What an office says of itself in its settings file."""

    name: Name | None = optional("機関名", note="例　○○市")
    head: Name | None = optional("発信者の職・氏名", note="例　○○市長　○○　○○")
    document_prefix: Name | None = optional("文書記号", note="文書番号の前に付ける記号")
    adopted_by: Name | None = optional(
        "要領を準用する根拠", note="国土交通省以外の機関が事務処理要領によることを定めた規程等の名称"
    )
    contact: Prose | None = optional("問合せ先")
    seals: list[Name] | None = optional("決裁欄", max_length=8)
    dwelling_edition: Edition | None = optional("被害認定基準の版")
    repair_limit_yen: Yen | None = optional(
        "応急修理の限度額", note="大規模半壊・中規模半壊・半壊の世帯への案内に印字します"
    )
    lesser_repair_limit_yen: Yen | None = optional("準半壊の応急修理の限度額")
    require_confirmation: Flag | None = optional(
        "疑義の確認を必須とする", note="「有」のときは、疑義の残る事案をそのままでは承認できません"
    )
    confirmations: Annotated[list[StandingConfirmation] | None, EmptyIsOmitted] = optional(
        "疑義への回答", max_length=200
    )


class Settings(OfficeDetails):
    """Those details with its price book and changed parameters, as a record holds them."""

    price_book: PriceBook | None = None
    overrides: dict[str, Override] = optional("上書き", dict)
