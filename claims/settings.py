"""What an office brings to a decision. A record holds all of it."""

from typing import Annotated

from claims.engine.model import Override
from claims.fields import Model, Name, Prose, optional
from claims.price_book import PriceBook
from claims.scalars import Choice

DwellingEdition = Annotated[str, Choice({"2011-05": "平成23年5月版", "2025-07": "令和7年7月版"})]


class OfficeDetails(Model):
    name: Name | None = optional("機関名")
    head: Name | None = optional("発信者の職・氏名")
    document_prefix: Name | None = optional("文書記号")
    contact: Prose | None = optional("問合せ先")
    seals: list[Name] | None = optional("決裁欄", max_length=8)
    dwelling_edition: DwellingEdition | None = optional("被害認定基準の版")


class Settings(OfficeDetails):
    price_book: PriceBook | None = None
    overrides: dict[str, Override] = optional("上書き", dict)
