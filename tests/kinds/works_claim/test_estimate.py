import pytest

from tests.kinds.works_claim.prices import PRICES, overhead, priced
from tests.support import CORRECTION, cost, damage, finding, notes, open_fields, queries, refused, result_of

TWO_CRACKS = [damage("1", face_area_m2=20), damage("2")]


def test_a_face_is_paid_once():
    east = [damage("1", type="edge_gap"), damage("2", face_area_m2=20), damage("3", face_area_m2=20)]
    assert priced(east)["total_yen"] == 20_000
    assert priced([*east, damage("4", place="西面", face_area_m2=5)])["total_yen"] == 25_000


def test_a_room_takes_in_its_faces_but_not_its_closet():
    room = [
        damage("1", "interior_wall", face="北", face_area_m2=8),
        damage("2", "interior_wall", face="南", room_area_m2=30, chosen_repair=finding("refinish_room")),
        damage("3", "interior_wall", flags=["closet"]),
    ]
    assert priced(room, {"building.age_years": 5})["total_yen"] == 30 * 1500 + 3 * 100


def test_rows_on_one_face_share_their_area_and_finish():
    assert priced([damage("1", face_area_m2=2), damage("2", finish="ﾀｲﾙ")])["total_yen"] == 6000
    assert "damages.1.face_area_m2" in refused(
        priced, [damage("1", face_area_m2=2), damage("2", face_area_m2=3)]
    )
    assert "damages.1.finish" in refused(priced, [damage("1", finish="タイル"), damage("2", finish="板")])


def test_lengths_counts_and_rounding():
    rows = [damage("1", type="edge_gap"), damage("2", "fitting", after={"count": 2})]
    assert priced(rows)["total_yen"] == 999 + 14_000
    assert priced(rows, round_down_to_yen=100)["total_yen"] == 900 + 14_000


def test_a_lesser_repair_says_which_face_pays_for_it():
    repairs = priced([damage("1", type="edge_gap"), damage("2", face_area_m2=20)])["repairs"]
    assert [each["paid_with"] for each in repairs.values()] == ["2", None]


def test_a_closet_is_never_the_face_of_its_room():
    grown = {"before": {"width_mm": 1, "length_m": 3}, "flags": ["closet", "severe"], "face_area_m2": 2}
    rows = [
        damage("1", "interior_wall", **grown, chosen_repair=finding("refinish_face")),
        damage("2", "interior_wall", face_area_m2=9),
    ]
    assert priced(rows)["total_yen"] == priced(rows[::-1])["total_yen"] == (2 + 9) * 2000


def test_areas_are_cut_to_a_hundredth_and_lengths_to_a_millimetre():
    assert priced([damage(face_area_m2="20.019")])["total_yen"] == 20_010
    assert priced([damage(part="foundation", after={"length_m": "1.0009"})])["total_yen"] == 6000


@pytest.mark.parametrize("part", ["foundation", "floor", "column", "outside_works"])
def test_the_parts_that_the_table_leaves_to_other_have_their_own_prices(part):
    result = priced([damage(part=part)])
    assert result["repairs"]["1"]["action"] == "restore"
    assert result["total_yen"] == (18_000 if part == "foundation" else None)


def test_only_a_fixture_is_one_piece_without_a_count():
    assert priced([damage(part="fitting")])["total_yen"] == 7000
    assert open_fields(priced([damage(part="roof", type="slipped")])) == ["damages.0.after.count"]


@pytest.mark.parametrize(
    ("area", "never_falls", "total", "noted"),
    [
        (100, None, 100_000 + 20_000 + 6000, []),
        ("100.01", None, 100_010 + 10_000 + 5500, ["overheads.fell_at_edge"]),
        ("100.01", True, 100_010 + 20_000 + 6000, []),
        (210, True, 210_000 + 21_000 + 11_500, []),
    ],
)
def test_overhead_bands(area, never_falls, total, noted):
    banded = overhead("direct", (100_000, "20%"), (None, "10%"), never_falls=never_falls)
    result = priced([damage(face_area_m2=area)], overheads=[banded, overhead("running", (None, "5%"))])
    assert (result["total_yen"], notes(result)) == (total, noted)


def test_overheads_on_the_whole_cost():
    costs = [
        cost("temporary", 30_000),
        cost("correction", 1_000_000),
        cost("emergency", 7000),
        cost("other", 500),
    ]
    whole = [overhead("direct", (None, "10%"), applies_to="all")]
    result = priced(TWO_CRACKS, CORRECTION | {"costs": costs}, overheads=whole)
    assert result["total_yen"] == 1_057_500 + 105_000
    assert queries(priced(TWO_CRACKS, {"costs": [cost("other", 9000, name="諸経費")]}, overheads=whole)) == [
        "overheads_twice"
    ]


def test_correction_work_by_quantity():
    def decide(**line):
        work = [{"category": "correction", "name": "土台揚げ", "unit": "m", "unit_price_yen": 50_000}]
        costs = [{"category": "correction", "name": "土台揚げ", "quantity": "12.5", **line}]
        return priced(TWO_CRACKS, CORRECTION | {"costs": costs}, work_prices=work)

    assert decide()["total_yen"] == decide(unit="ｍ")["total_yen"] == 625_000 + 20_000
    for wrong in ({"unit": "㎡"}, {"name": "土台上げ"}):
        (point,) = decide(**wrong)["open"]
        assert (point["field"], point["title"]["en"][-7:]) == ("costs.0.unit_price_yen", "土台揚げ（m）")


def test_what_cannot_be_priced_is_open():
    assert open_fields(priced([damage()])) == ["damages.0.face_area_m2"]
    beyond = priced([damage(face_area_m2=2)], overheads=[overhead("direct", (1000, "20%"))])
    assert open_fields(beyond) == ["price_book.overheads.0.bands"]
    assert open_fields(result_of({"damages.0.finish": "タイル", "costs": []})) == ["price_book"]


def test_a_finish_with_no_price_is_offered_the_nearest():
    (point,) = priced([damage(finish="モルタル", face_area_m2=1)])["open"]
    assert point["field"] == "damages.0.finish"
    assert "the book has none" in point["title"]["en"] and "：モルタル吹付、" in point["title"]["ja"]


@pytest.mark.parametrize("method", [{}, CORRECTION])
def test_a_repair_that_no_line_prices_is_open(method):
    result = result_of(method | {"damages.1": damage("2", place="西面"), "costs.1.covers": ["1"]})
    assert [(point["field"], point["at"]) for point in result["open"]] == [("costs", "2 西面")]


def test_a_line_for_another_method_prices_nothing():
    assert result_of({"costs.1.covers": ["1"], "costs.1.methods": ["correction"]})["status"] == "needs_review"


@pytest.mark.parametrize(
    ("line", "total", "queried"),
    [
        ({"name": "Uカット"}, 29_000, ["line_beside_face"]),
        ({"name": "外壁補修"}, 29_000, ["line_beside_face"]),
        ({"name": "Uカット", "whole_face": False}, 29_000, []),
        ({"name": "外壁補修", "whole_face": True}, 9000, []),
        ({"name": "東面の塗替え"}, 9000, []),
        ({"name": "外壁", "quantity": 20, "unit": "㎡"}, 9000, []),
    ],
)
def test_a_line_on_one_crack_replaces_its_face_only_if_it_says_so(line, total, queried):
    result = priced(TWO_CRACKS, {"costs": [cost("repair", 9000, covers=["1"], **line)]})
    assert (result["total_yen"], queries(result)) == (total, queried)


@pytest.mark.parametrize(
    ("name", "covers", "total"),
    [("外壁補修", ["1", "2"], 9000), ("外壁補修", ["1"], None), ("Uカット", ["1", "2"], None)],
)
def test_without_a_book_a_patch_leaves_its_face_open(name, covers, total):
    costs = [cost("repair", 9000, name=name, covers=covers)]
    assert result_of({"damages": TWO_CRACKS, "costs": costs})["total_yen"] == total


def test_a_lump_sum_stands_for_what_the_book_was_not_asked_to_price():
    lump = {"costs": [cost("repair", 55_000)]}
    assert (priced([damage()], lump)["total_yen"], queries(priced([damage()], lump))) == (55_000, [])
    assert queries(priced(TWO_CRACKS, lump)) == ["lump_sum_beside_book"]
    assert open_fields(priced([damage(finish="板")], lump)) == ["damages.0.finish"]
    assert queries(result_of({"damages.0.finish": "タイル"})) == ["price_book_missing"]


def test_only_a_repair_line_covers_a_damage():
    assert "costs.0.covers" in refused(priced, TWO_CRACKS, {"costs": [cost("rebuild", 1, covers=["1"])]})


@pytest.mark.parametrize(
    ("line", "total"),
    [
        (cost("repair", -20_000, name="値引き"), 480_000),
        (cost("other", -90_000, name="出精値引き", methods=["repair"]), 410_000),
        (cost("correction", -20_000, name="値引き"), 500_000),
    ],
)
def test_discounts(line, total):
    result = result_of({"costs.4": line})
    assert (result["total_yen"], queries(result)) == (total, [])


@pytest.mark.parametrize(
    "line",
    [
        cost("repair", -400_001, name="値引き"),
        cost("other", -70_001, name="雑費"),
        cost("other", -500_001, name="値引き"),
        cost("emergency", -1, name="値引き"),
    ],
)
def test_a_discount_cannot_exceed_what_it_comes_off(line):
    assert "costs.4.amount_yen" in refused(result_of, {"costs.4": line})


def test_a_discount_alone_prices_nothing():
    assert priced(TWO_CRACKS, {"costs": [cost("repair", -500, name="値引き")]})["total_yen"] == 19_500
    alone = [cost("repair", 1000), cost("correction", 5, methods=["rebuild"])]
    assert open_fields(result_of(CORRECTION | {"costs": alone})) == ["costs"]


def test_a_price_cannot_be_given_twice_in_two_spellings():
    assert "used twice" in refused(priced, [], prices=[*PRICES, PRICES[1] | {"finish": "ﾀｲﾙ"}])
