"""The file format itself, and what lies over the cells."""

import io
import zipfile

import pytest
from openpyxl.drawing.image import Image as Pasted
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from PIL import Image

import claims
from tests.intake.sheets.books import HEADER, filled_template, house, ids, patched, under, warnings, xlsx_file
from tests.support import refused, run

STRICT = {
    b"schemas.openxmlformats.org/spreadsheetml/2006/main": b"purl.oclc.org/ooxml/spreadsheetml/main",
    b"schemas.openxmlformats.org/officeDocument/2006/rel": b"purl.oclc.org/ooxml/officeDocument/rel",
}
NAME = "世帯主／氏名"


def test_strict_open_xml(tmp_path):
    path = xlsx_file(tmp_path, [HEADER, house()])
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(tmp_path / "strict.xlsx", "w") as target:
        for name in source.namelist():
            content = source.read(name)
            for old, new in STRICT.items():
                content = content.replace(old, new)
            target.writestr(name, content)
    assert claims.load(tmp_path / "strict.xlsx").data == claims.load(path).data


def with_name(folder, xml):
    path = xlsx_file(folder, [HEADER, house(**{NAME: 111})])
    return patched(path, 't="n"><v>111</v>', f't="inlineStr"><is>{xml}</is>')


@pytest.mark.parametrize(
    ("xml", "name"),
    [
        ("<t>_xD842__xDFB7_田</t>", "𠮷田"),
        ("<t>見本_x000D_\n太郎_x000A_様方</t>", "見本\n太郎\n様方"),
        ("<t>a_x005F_x000A_</t>", "a_x000A_"),
        ('<t>見本</t><rPh sb="0" eb="2"><t>ミホン</t></rPh>', "見本"),
        ('<r><t>見本</t></r><r><rPr><strike val="0"/></rPr><t>太郎</t></r>', "見本太郎"),
    ],
)
def test_text_as_excel_stores_it(tmp_path, xml, name):
    assert claims.load(with_name(tmp_path, xml)).data["householder"]["name"] == name


def test_a_document_type_is_refused(tmp_path):
    path = patched(
        xlsx_file(tmp_path, [HEADER, house()]), "<worksheet", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet'
    )
    assert "not a readable workbook" in refused(ids, path)


def test_a_picture_inside_a_cell_is_named(tmp_path):
    path = patched(
        xlsx_file(tmp_path, [HEADER, house(**{NAME: 111})]), 't="n"><v>111', 't="e" vm="1"><v>#VALUE!'
    )
    assert "C2 世帯主／氏名: holds a picture" in refused(ids, path)


def picture(colour):
    Image.new("RGB", (80, 60), colour).save(content := io.BytesIO(), "PNG")
    return Pasted(content)


def pasting(*pictures, tall=True):
    """Each is a colour, and the heading or the cell at which it lies."""

    def edit(book):
        sheet = book["損傷"]
        sheet.row_dimensions[4].height = 60 if tall else 15
        for colour, where in pictures:
            sheet.add_image(picture(colour), where if where.isascii() else under(sheet, where).coordinate)

    return edit


def colours(case):
    first = case.data["damages"][0]
    return {
        name: Image.open(io.BytesIO(case.images[first[name]["sha256"]])).getpixel((0, 0))
        for name in ("before_photo", "after_photo")
        if name in first
    }


RED, BLUE = (255, 0, 0), (0, 0, 255)


def test_pictures_in_their_columns_are_the_damages_photographs(tmp_path):
    case = claims.load(filled_template(tmp_path, pasting((RED, "事後写真"), (BLUE, "事前写真"))))
    assert (colours(case), case.warnings) == ({"before_photo": BLUE, "after_photo": RED}, [])
    assert claims.render(claims.decide(case)).count(b"/DCTDecode") == 2
    assert "cannot be carried over" in run("convert", case.path, tmp_path / "case.yaml").stderr


def test_pictures_beside_the_row_are_taken_from_left_to_right_and_named(tmp_path):
    case = claims.load(filled_template(tmp_path, pasting((RED, "AD4"), (BLUE, "AA4"))))
    assert colours(case) == {"before_photo": BLUE, "after_photo": RED}
    assert "損傷!AA4: the picture was taken as 事前写真 of row 4" in str(case.warnings[0])


def test_a_picture_over_several_rows_says_whose_it_became(tmp_path):
    assert (
        "事後写真 of row 4" in warnings(filled_template(tmp_path, pasting((RED, "事後写真"), tall=False)))[0]
    )


def test_a_picture_belongs_to_the_row_that_holds_most_of_it(tmp_path):
    def edit(book):
        sheet, image = book["損傷"], picture(RED)
        sheet.row_dimensions[4].height, column = 60, under(sheet, "事後写真").column - 1
        image.anchor = TwoCellAnchor(
            _from=AnchorMarker(column, 0, 2, 400_000), to=AnchorMarker(column + 1, 0, 3, 700_000)
        )
        sheet.add_image(image)

    case = claims.load(filled_template(tmp_path, edit))
    assert (colours(case), case.warnings) == ({"after_photo": RED}, [])


def test_any_other_picture_is_named(tmp_path):
    def edit(book):
        pasting((RED, "AA40"))(book)
        book["概要"].add_image(picture(RED), "F2")
        book.create_sheet("写真帳").add_image(picture(RED), "A1")

    assert [text.partition(":")[0] for text in warnings(filled_template(tmp_path, edit))] == [
        "概要!F2",
        "損傷!AA40",
        "写真帳",
    ]


def drawn(folder, shape):
    marker = "<col>{}</col><colOff>0</colOff><row>3</row><rowOff>90000</rowOff>"
    anchor = (
        f"<twoCellAnchor><from>{marker.format(0)}</from><to>{marker.format(4)}</to>{shape}</twoCellAnchor>"
    )
    path = filled_template(folder, pasting((RED, "事後写真")))
    return patched(path, "</wsDr>", f"{anchor}</wsDr>", "xl/drawings/drawing1.xml")


def test_a_line_drawn_through_a_row_strikes_it_out(tmp_path):
    path = drawn(tmp_path, '<cxnSp><spPr><prstGeom prst="line"/></spPr></cxnSp>')
    assert "損傷!A4: is struck out" in refused(claims.load, path)


def test_a_text_box_is_named(tmp_path):
    path = drawn(tmp_path, "<sp><txBody><p><r><t>対象外</t></r></p></txBody></sp>")
    assert warnings(path) == ["損傷!A4: the text box 対象外 was not read"]
