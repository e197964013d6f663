from datetime import date
from fractions import Fraction
from typing import Annotated, Literal

import pytest
from pydantic import Field

from claims.base.errors import BadValueError
from claims.base.exact import Exact
from claims.fields.lenient import read_stored
from claims.fields.models import Checked, Day, Model, Name, needed, optional
from claims.fields.scalars import Choice, Quantity, Words


class Reading(Model):
    slope: Annotated[Exact, Quantity("mm/m", 0, 5)] = needed("傾斜")
    part: Annotated[str, Choice({"wall": "壁"})] = needed("部位")


class Survey(Checked):
    """A model that has become stricter in every way since the data below were stored."""

    on: Day = needed("調査日")
    by: Name = needed("調査者")
    note: Annotated[str, Words(3)] | None = optional("備考")
    method: Literal["level"] | None = None
    span: tuple[Annotated[float, Field(le=1)], Day] | None = None
    readings: list[Reading] = optional("測定", list, max_length=1)

    def conflicts(self):
        yield BadValueError("no survey passes")


def test_what_today_would_refuse_is_read_by_its_shape():
    readings = [{"slope": "3/1000", "part": "wall"}, {"slope": "7.5", "part": "roof"}]
    survey = read_stored(
        Survey,
        {
            "on": "1900-01-02",
            "note": "長すぎる備考",
            "gone": 1,
            "method": "laser",
            "span": [7, "1900-01-02"],
            "readings": readings,
        },
    )
    assert (survey.on, survey.by, survey.note) == (date(1900, 1, 2), None, "長すぎる備考")
    assert (survey.method, survey.span) == ("laser", (7, date(1900, 1, 2)))
    assert [(each.slope, each.part) for each in survey.readings] == [(3, "wall"), (Fraction(15, 2), "roof")]


@pytest.mark.parametrize("written", [[], {"on": "soon"}, {"readings": 3}, {"readings": [{"slope": "x"}]}])
def test_another_shape_is_not_read(written):
    with pytest.raises((TypeError, ValueError)):
        read_stored(Survey, written)
