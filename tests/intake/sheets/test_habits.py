"""A case written out with any of Excel's habits gives the same result, a query or a refusal."""

import io
from functools import cache

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Border, Font, Side

import claims
from claims.fields.models import CaseModel
from claims.intake.sheets import writing
from tests.intake.sheets.books import (
    HEADER,
    beside,
    csv_file,
    house,
    ids,
    patched,
    under,
    warnings,
    xlsx_file,
)
from tests.support import WORKS, changed, cost, damage, owner, queries, refused, slope

CASE = changed(
    WORKS,
    {
        "claimants": [owner("見本 春子", "1/2"), owner("見本 夏子", "1/2")],
        "measurements.column_tilt": [slope(2, 2), slope(2, 5, "西側")],
        "damages": [damage(), damage("2", after={"width_mm": 1, "length_m": 2})],
        "costs.4": cost("repair", 120_000, name="内壁補修"),
    },
)
TOTAL = 30_000 + 400_000 + 70_000 + 120_000
LAST = 8  # the row of the last cost


@cache
def clean():
    case = claims.load(CASE)
    model: type[CaseModel] = type(case.model)
    return writing.workbook(model, "見本", case.data)


def saved(folder, *edits):
    book = openpyxl.load_workbook(io.BytesIO(clean()))
    for edit in edits:
        edit(book)
    book.save(folder / "case.xlsx")
    return folder / "case.xlsx"


def put(sheet, heading, value, row=4, code=None):
    def edit(book):
        cell = under(book[sheet], heading, row)
        cell.value, cell.number_format = value, code or cell.number_format

    return edit


def item(sheet, label, value, column=0):
    return lambda book: setattr(beside(book[sheet], label).offset(0, column), "value", value)


def line(name, amount, category=None, style=None):
    def edit(book):
        sheet = book["費用"]
        row = next(row for row in range(LAST + 1, 99) if not sheet.cell(row, 2).value)
        for column, value in enumerate([category, name, amount], 1):
            sheet.cell(row, column, value)
        if style:
            style(sheet, row)

    return edit


def struck(sheet, row):
    for cell in sheet[row]:
        cell.font = Font(strike=True)


def crossed(sheet, row):
    sheet.cell(row, 3).border = Border(diagonal=Side("thin"), diagonalUp=True)


def hidden(sheet, row):
    sheet.row_dimensions[row].hidden = True


def flat(sheet, row):
    sheet.row_dimensions[row].height = 0.75


def in_thousands(book):
    sheet = book["費用"]
    sheet["C3"] = "金額（千円）"
    for (cell,) in sheet[f"C4:C{LAST}"]:
        cell.value /= 1000


def hidden_copy(book):
    copy = book.copy_worksheet(book["費用"])
    copy.title, copy.sheet_state = "費用 (2)", "hidden"


UNDERSTOOD = {
    "thousands in the heading": in_thousands,
    "thousands in the format": put("費用", "金額", 400, 5, '#,##0"千円"'),
    "myriads typed": put("費用", "金額", "12万円", 8),
    "ditto for the wall": put("損傷", "場所", "〃", 5),
    "ditto for the part": put("損傷", "部位", "同上", 5),
    "ditto for a share": put("請求者", "持分", "″", 5),
    "same as the left": put("柱の傾斜", "事後", "同左"),
    "ditto for a reason": item("認定", "建物等の機能の障害", "同上", 2),
    "a word for a crack": put("損傷", "種類", "クラック"),
    "a word for a category": put("費用", "費目", "補修", 5),
    "a half in words": put("請求者", "持分", "2分の1"),
    "a tick": item("認定", "工事との因果関係", "☑"),
    "one storey": item("概要", "建物／階数", "平屋建"),
    "平成 after its end": item("概要", "請求日", "平成37年9月1日"),
    "a date with a time": item("概要", "工事／完了日", "2025/6/30 17:15"),
    "a dash for no flags": put("損傷", "特記", "－"),
    "a dash for no count": put("損傷", "事後／\n数量", "―"),
    "a dash for no quantity": put("費用", "数量", "-"),
    "a subtotal": line("補修工事費　小計", 520_000, "補修工事費"),
    "a total": line("工事費計", 1_620_000),
    "a total with tax": line("合計（税込）", 1_782_000, "その他経費"),
    "a hidden sheet": hidden_copy,
}
NOT_CLEAR = {
    "a struck row": (line("旧見積", 90_000, "補修工事費", struck), "費用!A9: is struck out"),
    "a crossed cell": (line("旧見積", 90_000, "補修工事費", crossed), "費用!C9: is struck out"),
    "a struck word": (
        put("費用", "名称", CellRichText("外壁", TextBlock(InlineFont(strike=True), "と屋根")), 5),
        "費用!B5: is struck out",
    ),
    "a struck finding": (
        lambda book: setattr(beside(book["認定"], "工事との因果関係"), "font", Font(strike=True)),
        "認定!B4 工事との因果関係: is struck out",
    ),
    "a hidden row": (line("旧見積", 90_000, "補修工事費", hidden), "費用!line 9: is hidden"),
    "a row with no height": (line("旧見積", 90_000, "補修工事費", flat), "費用!line 9: is hidden"),
    "a hidden column": (
        lambda book: setattr(book["費用"].column_dimensions["C"], "hidden", True),
        "費用!C4: is hidden",
    ),
    "a wrong subtotal": (line("補修工事費計", 530_000, "補修工事費"), "費用!B9: looks like a total"),
    "a note against the heading": (
        lambda book: book["費用"].cell(2, 6, "（単位：千円）"),
        "費用!F2: says 千円",
    ),
    "a note under the table": (line(None, None, "※金額は千円単位"), "費用!A9: says 千円"),
    "ditto under the header": (put("損傷", "場所", "〃"), "損傷!C4 場所: it is unclear"),
    "ditto under a blank": (put("損傷", "仕上げ", "〃", 5), "仕上げ: it is unclear"),
    "ditto for an id": (put("損傷", "番号", "〃", 5), "損傷!A5 番号: it is unclear"),
    "ditto in part": (put("損傷", "場所", "〃 2階", 5), "損傷!C5 場所: it is unclear"),
    "same as an unlike left": (put("柱の傾斜", "事前", "同左"), "柱の傾斜!C4 事前: it is unclear"),
    "a dash for a reading": (put("柱の傾斜", "事前", "－"), "柱の傾斜!C4 事前: a dash may mean"),
    "a dash for a sound wall": (put("損傷", "事前／\n幅", "－"), "a dash may mean"),
    "an empty box": (item("認定", "工事との因果関係", "☐"), "an empty box"),
    "one set as an amount": (put("費用", "金額", "一式", 5), "費用!C5 金額"),
}


@pytest.mark.parametrize("habit", UNDERSTOOD)
def test_what_is_clear_gives_the_clean_result(tmp_path, habit):
    record = claims.decide(claims.load(saved(tmp_path, UNDERSTOOD[habit])))
    assert (record.result["total_yen"], queries(record.result)) == (TOTAL, [])
    assert record.result == claims.decide(claims.load(CASE)).result
    assert not any(mark in str(record.data["case"]) for mark in ("〃", "同上", "同左", "″"))


@pytest.mark.parametrize("habit", NOT_CLEAR)
def test_what_is_not_clear_is_refused_at_its_cell(tmp_path, habit):
    edit, report = NOT_CLEAR[habit]
    assert report in refused(claims.load, saved(tmp_path, edit))


@settings(max_examples=40)
@given(
    st.lists(st.sampled_from(list(UNDERSTOOD)), unique=True, min_size=2, max_size=8),
    st.lists(st.sampled_from(list(NOT_CLEAR)), max_size=1),
)
def test_any_mixture_of_habits(tmp_path_factory, understood, unclear):
    # The heading is changed first, as the other habits then happen under it.
    edits = [UNDERSTOOD[name] for name in sorted(understood, key=lambda name: "heading" not in name)]
    path = saved(tmp_path_factory.mktemp("book"), *edits, *(NOT_CLEAR[name][0] for name in unclear))
    try:
        result = claims.decide(claims.load(path)).result
    except claims.InputError as error:
        assert all("!" in problem.place for problem in error.problems)
        assert unclear or "thousands in the heading" in understood
    else:
        assert result["total_yen"] == TOTAL or result["queries"]


def test_a_sum_formula_is_a_total_whatever_its_name(tmp_path):
    def first(book):
        book.move_sheet("費用", -book.sheetnames.index("費用"))

    path = saved(tmp_path, line("直接工事費", 1_620_000, "補修工事費"), first)
    case = claims.load(patched(path, "<v>1620000</v>", "<f>SUM(C4:C8)</f><v>1620000</v>"))
    assert len(case.data["costs"]) == 5 and "row of totals" in str(case.warnings[0])


def test_a_hidden_sheet_is_named(tmp_path):
    assert warnings(saved(tmp_path, hidden_copy)) == ["費用 (2): is a hidden sheet, and was not read"]


@pytest.mark.parametrize("save", [csv_file, xlsx_file])
def test_ditto_marks_in_a_list_of_houses(tmp_path, save):
    marks = {"災害名": "〃", "世帯主／住所": "見本市2番", "住家／所在地": "同左"}
    last = claims.load_all(save(tmp_path, [HEADER, house(), house("A-2", **marks), house("A-3", **marks)]))[2]
    assert (last.data["disaster"]["name"], last.data["dwelling"]["address"]) == ("見本沖地震", "見本市2番")
    assert "H4" in refused(ids, save(tmp_path, [HEADER, house(), [], house("A-2", **marks)]))


def test_a_ditto_under_a_filtered_row_and_a_struck_house_are_refused(tmp_path):
    def edit(sheet):
        hidden(sheet, 3)
        struck(sheet, 5)

    rows = [HEADER, house(), house("A-2"), house("A-3", 災害名="〃"), house("A-4")]
    first, second = refused(ids, xlsx_file(tmp_path, rows, edit)).splitlines()
    assert "H4" in first and "A5: is struck out" in second


@pytest.mark.parametrize("mark", ["〃", "同上", "同左", "″", "同上（北側）"])
def test_a_ditto_mark_means_nothing_outside_a_sheet(mark):
    assert "building.address: it is unclear" in refused(
        claims.load, changed(WORKS, {"building.address": mark})
    )
