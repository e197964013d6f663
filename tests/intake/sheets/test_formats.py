"""What a cell shows is what was meant."""

from datetime import datetime

import pytest

import claims
from tests.intake.sheets.books import (
    HEADER,
    at,
    beside,
    filled_template,
    house,
    patched,
    under,
    warnings,
    xlsx_file,
)
from tests.support import refused

AMOUNT = "費用", "金額", "costs.0.amount_yen"
SLOPE = "柱の傾斜", "事後", "measurements.column_tilt.0.after_mm_per_m"
LEVEL = "水準測量", "測点／\n事後", "measurements.level_lines.0.points.0.after_mm"
AREA = "損傷", "面の面積", "damages.0.face_area_m2"
PLACE = "損傷", "場所", "damages.0.place"


def book_with(folder, where, value, code):
    def edit(book):
        cell = under(book[where[0]], where[1])
        cell.value, cell.number_format = value, code

    return filled_template(folder, edit)


@pytest.mark.parametrize(
    ("where", "value", "code", "meant"),
    [
        (AMOUNT, 1450, '#,##0"千円"', 1_450_000),
        (AMOUNT, 1450, "#,##0\\千\\円", 1_450_000),
        (AMOUNT, 14.5, '0.0" 万円"', 145_000),
        (AMOUNT, 1_450_400, '#,##0,"千円"', 1_450_400),
        (AMOUNT, "1450", '@"千円"', 1_450_000),
        (AMOUNT, 1450, "[$¥-411]#,##0;[Red]\\-[$¥-411]#,##0", 1450),
        (AMOUNT, 1450, '_ "¥"* #,##0_ ;_ "¥"* \\-#,##0_ ;_ "¥"* "-"_ ;_ @_ ', 1450),
        (AMOUNT, 0, '#,##0;\\-#,##0;"-"', 0),
        (AMOUNT, 1450, '"金"#,##0"円也"', 1450),
        (AMOUNT, 1450, '[>=10000]0"万円";#,##0"円"', 1450),
        (SLOPE, 200, '"1/"0', 5),
        (SLOPE, 150, "\\1\\/0", "20/3"),
        (SLOPE, -200, '"1/"0', -5),
        (SLOPE, 6, '0.0"/1000"', 6),
        (SLOPE, 0.006, "?/1000", 6),
        (SLOPE, 0.006, "0.0%", 6),
        (SLOPE, 6.96, "0.0", "6.96"),
        (LEVEL, -2.5, '0.0"cm"', -25),
        (LEVEL, 25, '"▲"0', -25),
        (LEVEL, -25, '0;"▲ "0', -25),
        (LEVEL, -25, "0_);[Red]\\(0\\)", -25),
        (LEVEL, -25, "0;[Red]0", -25),
        (LEVEL, 0, '+0;-0;"±"0', 0),
        (AREA, 12.5, '0.0"㎡"', "12.5"),
        (PLACE, 6, '"R8-"000', "R8-006"),
        (PLACE, 1230045, "000\\-0000", "123-0045"),
        (PLACE, 1.1, "0.00", "1.10"),
        (PLACE, 2, '0"階"', "2階"),
        (PLACE, "北", '@"面"', "北面"),
        (PLACE, "見本", '@"　様"', "見本"),
        (PLACE, 202604010001, "General", "202604010001"),
    ],
)
def test_a_clear_format(tmp_path, where, value, code, meant):
    assert at(claims.load(book_with(tmp_path, where, value, code)).data, where[2]) == meant


@pytest.mark.parametrize(
    ("where", "value", "code"),
    [
        (AMOUNT, 1_450_000, "#,##0,"),
        (AMOUNT, 1_450_000, '0"."0,"万円"'),
        (AMOUNT, 1450, '"$"#,##0'),
        (AMOUNT, 1450, ";;;"),
        (AMOUNT, "1450", ";;;"),
        (AMOUNT, 1450, '"別途"'),
        (AMOUNT, 1450, "\\(0\\)"),
        (AMOUNT, 1450, '#,##0"円（税込）"'),
        (AMOUNT, 0.0625, "h:mm"),
        (SLOPE, 0.4, '0.0"°"'),
        (LEVEL, -25, "0;0"),
        (LEVEL, 0, "#,###"),
        (LEVEL, 0, '0;-0;"－"'),
        (AREA, 6, '0"畳"'),
        (AREA, 6, '0.0"坪"'),
        (PLACE, datetime(2001, 2, 3), "yyyy/m/d"),
        (PLACE, 1.23456789012346e17, "0"),
    ],
)
def test_an_unclear_format_is_refused_at_its_cell(tmp_path, where, value, code):
    assert f"{where[0]}!" in refused(claims.load, book_with(tmp_path, where, value, code))


@pytest.mark.parametrize("number", [*range(14, 23), *range(27, 37), *range(50, 59)])
def test_a_built_in_date_is_never_a_number_or_a_name(tmp_path, number):
    def edit(sheet):
        sheet["G2"].number_format = sheet["D2"].number_format = "0.00"

    path = xlsx_file(tmp_path, [HEADER, house(延べ床面積=46024, **{"世帯主／住所": 46024})], edit)
    report = refused(
        claims.load, patched(path, '<xf numFmtId="2"', f'<xf numFmtId="{number}"', "xl/styles.xml")
    )
    assert "D2" in report and "G2" in report and "date" in report


def test_a_date_that_hides_its_year_is_told_in_full(tmp_path):
    def edit(book):
        beside(book["概要"], "決定日").number_format = 'm"月"d"日"'

    assert "was read as 2026-06-01" in warnings(filled_template(tmp_path, edit))[0]


def formulas(folder, first, second):
    def edit(book):
        book.move_sheet("柱の傾斜", -book.sheetnames.index("柱の傾斜"))
        under(book["柱の傾斜"], "事後").value, under(book["柱の傾斜"], "事後", 5).value = 111, 222

    return patched(patched(filled_template(folder, edit), "<v>111</v>", first), "<v>222</v>", second)


def test_a_formula_filled_down_is_read_as_its_first_cell(tmp_path):
    path = formulas(
        tmp_path,
        '<f t="shared" ref="D4:D5" si="0">8/1000</f><v>8E-3</v>',
        '<f t="shared" si="0"/><v>8E-3</v>',
    )
    assert [row["after_mm_per_m"] for row in claims.load(path).data["measurements"]["column_tilt"]] == [8, 8]


def test_a_formula_that_may_be_a_ratio_is_refused(tmp_path):
    report = refused(claims.load, formulas(tmp_path, "<f>K4/1000</f><v>0.008</v>", "<f>9/1.2</f><v>7.5</v>"))
    assert "D4" in report and "ratio or mm/m" in report and "D5" not in report


def test_a_zero_that_the_sheet_does_not_show_is_not_a_reading(tmp_path):
    def edit(book):
        book["柱の傾斜"].sheet_view.showZeros = False
        under(book["柱の傾斜"], "事前").value = 0

    assert "柱の傾斜!C4" in refused(claims.load, filled_template(tmp_path, edit))
