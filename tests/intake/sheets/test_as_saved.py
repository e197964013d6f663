from datetime import datetime

import pytest
import yaml

import claims
from tests.intake.sheets.books import (
    HEADER,
    at,
    beside,
    csv_file,
    filled_template,
    house,
    ids,
    patched,
    under,
    warnings,
    xlsx_file,
)
from tests.support import WORKS, changed, refused, write_json

both = pytest.mark.parametrize("save", [csv_file, xlsx_file])


@pytest.fixture
def clean(tmp_path):
    return claims.load(csv_file(tmp_path, [HEADER, house()])).data


@pytest.mark.parametrize("delimiter", ",\t")
@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
def test_encodings_and_delimiters(tmp_path, clean, encoding, delimiter):
    data = claims.load(csv_file(tmp_path, [HEADER, house()], encoding, delimiter)).data
    assert data == clean and data["householder"]["name"] == "見本　髙﨑"


@both
def test_a_title_blank_rows_reordered_columns_and_remarks(tmp_path, clean, save):
    rows = [["被害家屋一覧"], [], ["メモ", *HEADER[::-1]], [], ["再訪", *house()[::-1]], ["", "　"]]
    case = claims.load(save(tmp_path, rows))
    assert case.data == clean and case.warnings == []


# The heading in a list, its field, what was typed, and what it means.
SPELLINGS = [
    ("延べ床面積", "dwelling.total_floor_m2", "　１，２３４．５　", "1234.5"),
    ("延べ床面積", "dwelling.total_floor_m2", "62.1 ㎡", "62.1"),
    ("延べ床面積", "dwelling.total_floor_m2", 1.2000000000000002, "1.2"),
    *[
        ("基礎の露出高さ", "survey.foundation_exposed_cm", typed, [-3])
        for typed in ("▲3", "△3", "−3", "-3 cm")
    ],
    *[
        ("決定日", "decision_date", typed, "2026-03-05")
        for typed in ("令和8年3月5日", "R8.3.5", "2026/3/5", 46086)
    ],
    ("発生日", "disaster.date", "令和元年5月2日", "2019-05-02"),
    *[("不同沈下", "survey.differential_settlement", typed, typed in "有○") for typed in "有無○×"],
    ("主要階の床面積率", "survey.main_storey_share", "1/4", "0.25"),
    ("世帯主／氏名", "householder.name", "髙﨑　ﾐﾎﾝ１", "髙﨑　ﾐﾎﾝ１"),
]


def yaml_file(path, data):
    path.write_text(yaml.safe_dump(data, allow_unicode=True), encoding="utf-8")
    return path


@pytest.mark.parametrize("form", ["csv", "xlsx", "yaml", "json"])
@pytest.mark.parametrize(("heading", "field", "typed", "meant"), SPELLINGS)
def test_spellings(tmp_path, clean, form, heading, field, typed, meant):
    if save := {"csv": csv_file, "xlsx": xlsx_file}.get(form):
        path = save(tmp_path, [HEADER, house(**{heading: typed})])
    else:
        data = changed(clean, {field: [typed] if isinstance(meant, list) else typed})
        path = (yaml_file if form == "yaml" else write_json)(tmp_path / f"a.{form}", data)
    assert at(claims.load(path).data, field) == meant


def test_yen_and_slopes(tmp_path):
    def edit(book):
        under(book["費用"], "金額").value = "1,234円"
        under(book["柱の傾斜"], "事後").value = "6/1000"

    data = changed(
        WORKS, {"costs.0.amount_yen": "1,234円", "measurements.column_tilt.0.after_mm_per_m": "6/1000"}
    )
    for path in (
        filled_template(tmp_path, edit),
        write_json(tmp_path / "a.json", data),
        yaml_file(tmp_path / "a.yaml", data),
    ):
        read = claims.load(path).data
        assert (at(read, "costs.0.amount_yen"), at(read, "measurements.column_tilt.0.after_mm_per_m")) == (
            1234,
            6,
        )


def test_excel_dates_percentages_and_cached_formulas(tmp_path, clean):
    def edit(sheet):
        sheet["N2"].number_format = "0%"

    row = house(決定日=datetime(2026, 6, 1), 主要階の床面積率=0.5, 延べ床面積="=100+4.3")
    path = patched(xlsx_file(tmp_path, [HEADER, row], edit), "4.3</f><v", "4.3</f><v>104.3</v><v")
    assert claims.load(path).data == clean


def test_a_slope_typed_as_a_formula_is_a_ratio(tmp_path):
    def edit(book):
        under(book["柱の傾斜"], "事後").value = "=6/1000"
        book.move_sheet("柱の傾斜", -book.sheetnames.index("柱の傾斜"))

    path = patched(filled_template(tmp_path, edit), "1000</f><v", "1000</f><v>0.006</v><v")
    assert at(claims.load(path).data, "measurements.column_tilt.0.after_mm_per_m") == 6


@both
def test_blank_is_not_surveyed_and_nashi_is_none(tmp_path, save):
    blank, none = claims.load_all(save(tmp_path, [HEADER, house(外観=None), house("A-2")]))
    assert "appearance" not in blank.data["survey"] and none.data["survey"]["appearance"] == []


def test_a_cell_merged_down_holds_for_each_row(tmp_path):
    path = xlsx_file(tmp_path, [HEADER, house(), house("A-2")], lambda sheet: sheet.merge_cells("H2:H3"))
    assert [case.data["disaster"]["name"] for case in claims.load_all(path)] == ["見本沖地震"] * 2


def test_a_merged_header_of_two_rows(tmp_path, clean):
    def edit(sheet):
        sheet["C1"], sheet["C2"], sheet["D2"] = "世帯主", "氏名", "住所"
        for cells in ["C1:D1", *(f"{column}1:{column}2" for column in "ABEFGHIJKLMN")]:
            sheet.merge_cells(cells)

    assert claims.load(xlsx_file(tmp_path, [HEADER, [], house()], edit)).data == clean


def test_hidden_rows_far_rows_a_wrong_size_and_a_second_sheet(tmp_path):
    def edit(sheet):
        sheet.row_dimensions[3].hidden = True
        for column, value in enumerate(house("A-3"), 1):
            sheet.cell(1_048_576, column, value)
        sheet["XFD2"].number_format = "0.0"
        second = sheet.parent.create_sheet("東地区")
        second.append(HEADER[::-1])
        second.append(house("B-1")[::-1])
        sheet.parent.create_sheet("控え")["A100"] = "C-1"

    path = xlsx_file(tmp_path, [HEADER, house(), house("A-2")], edit)
    patched(path, 'ref="A1:XFD1048576"', 'ref="A1:B2"')
    assert ids(path) == ["A-1", "A-2", "A-3", "B-1"]
    assert warnings(path) == [
        "控え: 控え is not known, and was not read",
        "一覧: 1 hidden or filtered rows were read with the others",
    ]


@both
def test_titles_and_totals_are_reported_and_repeated_headers_passed(tmp_path, save):
    rows = [HEADER, ["【東地区】"], house(), [], [], HEADER, house("A-2"), ["合　計", *[None] * 5, 208.6]]
    path = save(tmp_path, rows)
    title, total = warnings(path)
    assert ids(path) == ["A-1", "A-2"]
    assert "line 2: is a title" in title and "line 8: is a row of totals" in total


def test_a_whole_row_merged_is_reported(tmp_path):
    path = xlsx_file(
        tmp_path, [HEADER, house(), ["西地区"], house("A-2")], lambda sheet: sheet.merge_cells("A3:N3")
    )
    assert ids(path) == ["A-1", "A-2"] and "一覧!line 3: is a title" in warnings(path)[0]


@both
def test_a_row_with_only_an_id_is_refused(tmp_path, save):
    assert "B3 決定日: is required" in refused(ids, save(tmp_path, [HEADER, house(), ["西地区"]]))


@both
def test_a_row_of_units(tmp_path, clean, save):
    assert claims.load(save(tmp_path, [HEADER, [None] * 12 + ["(cm)"], house()])).data == clean
    assert (
        claims.load(save(tmp_path, [HEADER, [None] * 12 + ["(mm)"], house(基礎の露出高さ=50)])).data == clean
    )
    assert "M2" in refused(ids, save(tmp_path, [HEADER, [None] * 12 + ["(寸)"], house()]))


def test_an_average_is_not_a_measurement(tmp_path):
    def edit(book):
        book["柱の傾斜"].append(["平均", None, 0.5, 4.5])
        beside(book["概要"], "決定日").value = "R8.6.2"

    case = claims.load(filled_template(tmp_path, edit))
    assert len(case.data["measurements"]["column_tilt"]) == 2 and case.data["decision_date"] == "2026-06-02"
    assert "row of totals" in str(case.warnings[0])


def test_a_heading_merged_sideways_on_the_first_row_has_nothing_above_it(tmp_path):
    rows = [[*HEADER, None], [*house(), None], [*house("A-2"), None]]
    path = xlsx_file(tmp_path, rows, lambda sheet: sheet.merge_cells("N1:O1"))
    warnings = [str(each) for case in claims.load_all(path) for each in case.warnings]
    assert [each for each in warnings if "above the header" in each] == []
