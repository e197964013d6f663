import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from claims.base.errors import InputError
from claims.intake.boring import MAX_BORING_BYTES, read_boring
from tests.support import SAMPLES, refused, run

SAMPLE = SAMPLES / "borings/sample-400.xml"
LONG = "工学的地質区分名現場土質名"
LAYER_TAGS = {
    "1.10": ("地質区分", "深度", "地質名称1"),
    "2.00": ("土質岩種区分", "下端深度", "土質岩種区分1"),
    "2.10": ("土質岩種区分", "下端深度", "土質岩種区分1"),
    "3.00": ("岩石土区分", "下端深度", "岩石土名"),
    "4.00": (LONG, "下端深度", LONG),
}


def element(tag, children):
    return f"<{tag}>{''.join(f'<{tag}_{k}>{v}</{tag}_{k}>' for k, v in children.items())}</{tag}>"


def xml(version="3.00", layers=((20, "砂"),), tests=((1.15, 5, 15),), water=(), subset="", extra=""):
    tag, bottom, name = LAYER_TAGS.get(version, LAYER_TAGS["3.00"])
    rows = [element(tag, {bottom: depth, name: soil}) for depth, soil in layers]
    rows += [
        element("標準貫入試験", {"開始深度": d, "合計打撃回数": b, "合計貫入量": p}) for d, b, p in tests
    ]
    rows += [element("孔内水位", w if isinstance(w, dict) else {"孔内水位": w}) for w in water]
    return (
        f'<?xml version="1.0" encoding="Shift_JIS"?>\n<!DOCTYPE ボーリング情報 SYSTEM "BED.DTD"{subset}>\n'
        f'<ボーリング情報 DTD_version="{version}">'
        f"<コア情報>{''.join(rows)}</コア情報>{extra}</ボーリング情報>"
    )


def read(**parts):
    return read_boring(xml(**parts).encode())


def warned(log):
    return " ".join(words["en"] for words in log["warnings"])


@pytest.mark.parametrize("version", LAYER_TAGS)
def test_each_version_has_its_elements_and_unit(version):
    log = read(version=version, tests=[("001.15", "03", 450 if version == "4.00" else 45)])
    assert (log["version"], log["warnings"]) == (version, [])
    assert log["layers"] == [{"bottom_m": 20, "name": "砂"}]
    assert log["spt"] == [{"depth_m": 1.15, "blows": 3, "penetration_mm": 450, "n": 2}]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
def test_the_declared_encoding_is_not_believed(encoding):
    assert read_boring(xml(layers=[(2, "砂①髙")]).encode(encoding))["layers"][0]["name"] == "砂①髙"


@pytest.mark.parametrize(
    ("blows", "centimetres", "n"),
    [
        (50, 12, 125),
        ("00", 80, 0),
        ("５", "３０", 5),
        (50, 0, 1500),
        (50, "", 1500),
        (49, 0, None),
        (0, 0, None),
        ("", 30, None),
        ("自沈", 30, None),
        (-1, 30, None),
        (2.5, 30, None),
        (999, 30, None),
        (5, 999, None),
    ],
)
def test_n_is_blows_per_300_mm_or_unknown(blows, centimetres, n):
    log = read(tests=[(1, blows, centimetres)])
    assert log["spt"][0]["n"] == n
    assert ("No N at 1.0 m" in warned(log)) == (n is None)


@pytest.mark.parametrize(("version", "full", "short"), [("4.00", 30, 12), ("3.00", 300, 120)])
def test_a_file_in_the_other_unit_gives_no_n(version, full, short):
    log = read(version=version, tests=[(1, 5, full), (2, 50, short)])
    assert [(test["penetration_mm"], test["n"]) for test in log["spt"]] == [(None, None)] * 2
    assert "unit" in warned(log)


def test_one_slip_of_unit_spoils_only_its_test_and_refusal_is_no_slip():
    log = read(version="4.00", tests=[(1, 5, 300), (2, 6, 30), (3, 7, 300), (4, 50, 30)])
    assert [test["n"] for test in log["spt"]] == [5, None, 7, 500]


@pytest.mark.parametrize(
    "text",
    [
        "",
        "99.99",
        "-99.99",
        "−99.9",
        "999",
        "999.99",
        "999.00",
        "9999",
        "-9999",
        "9999.99",
        "0",
        "0.00",
        "-0.00",
        "-0.35",
        "0-2.30",
        "なし",
        "nan",
        "inf",
        "1e1",
        "1_0",
    ],
)
def test_what_is_not_a_water_level(text):
    log = read(water=[text])
    assert log["water_table_m"] is None
    assert text in warned(log)
    assert read(water=[text, "9.99"])["water_table_m"] == 9.99


def test_the_shallowest_free_water_is_chosen_and_explained():
    passed_over = [
        {"孔内水位": 0.5, "水位種別コード": 29},
        {"孔内水位": 0.6, "水位種別": "被圧"},
        {"孔内水位": 0.7, "水位種別備考": "泥水位"},
        {"孔内水位": 0.8, "水位種別コード": 91},
    ]
    log = read(water=[4.5, *passed_over, 2.25, 3])
    assert log["water_table_m"] == 2.25
    assert "shallowest of 3" in log["water_note"]["en"]
    assert "最も浅い 2.25 m" in log["water_note"]["ja"]


def test_a_doubtful_level_comes_with_a_warning():
    log = read(water=[{"孔内水位": 25, "水位種別コード": 13}])
    assert log["water_table_m"] == 25
    assert "confined" in warned(log)
    assert "below the end" in warned(log)


def test_a_log_may_be_bare():
    log = read(layers=[], tests=[])
    assert (log["name"], log["water_table_m"], log["layers"], log["spt"]) == (None, None, [], [])
    assert len(log["warnings"]) == 2


def test_rows_are_put_in_order_and_none_is_dropped_silently():
    log = read(
        layers=[(5, "粘土"), (2, ""), (5, "礫"), ("", "岩"), (0, "表土")],
        tests=[(3, 9, 30), (1, 4, 30), ("", 7, 30), (3, 8, 30)],
    )
    assert log["layers"] == [{"bottom_m": 2, "name": None}, {"bottom_m": 5, "name": "粘土"}]
    assert [test["n"] for test in log["spt"]] == [4, 9, 8]
    assert all(word in warned(log) for word in ("礫", "岩", "表土", "sorted", "Test 3", "More than one"))


def test_staff_are_not_read():
    assert "見本" not in str(read(extra=element("調査会社", {"主任技師": "見本 太郎"})))


def test_the_dtd_is_never_opened(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "BED.DTD").write_text('<!ENTITY soil "sand">', encoding="utf-8")
    assert "undefined entity" in refused(read, layers=[(2, "&soil;")])
    assert read(extra="<!-- <!ENTITY in a comment -->")["version"] == "3.00"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (xml(subset=' [<!ENTITY a "b">]'), "line 2: declares"),
        (xml(subset=' [<!ENTITY % a SYSTEM "own.dtd">]'), "declares"),
        (xml(subset=' [<!ATTLIST a b CDATA "c">]'), "declares"),
        (xml(extra="<a>" * 50_000 + "</a>" * 50_000), "32 deep"),
        (xml()[:-9], "line 3: is not valid XML"),
        (xml(version="6.00"), "DTD_version: the version is '6.00'"),
        ("<html/>", "not a boring log"),
        ("", "is empty"),
        (" " * (MAX_BORING_BYTES + 1), "10 MB"),
    ],
    ids=range(9),
)
def test_refusals_name_their_cause(text, cause):
    assert cause in refused(read_boring, text.encode())


CELL = st.text("0159.-e ９", max_size=5)


@given(st.lists(st.tuples(CELL, CELL, CELL), max_size=6))
def test_any_cells_give_ordered_plain_data(rows):
    log = read(layers=[row[:2] for row in rows], tests=rows, water=[row[2] for row in rows])
    bottoms, depths = [row["bottom_m"] for row in log["layers"]], [row["depth_m"] for row in log["spt"]]
    assert (bottoms, depths) == (sorted(set(bottoms) - {0}), sorted(depths))
    assert json.loads(json.dumps(log, allow_nan=False)) == log


@given(st.integers(0, 900), st.binary(max_size=4))
def test_damaged_bytes_are_read_or_refused(at, noise):
    content = xml().encode()
    try:
        assert read_boring(content[:at] + noise + content[at + 1 :])["version"] == "3.00"
    except InputError as error:
        assert str(error)


def test_the_command_goes_on_after_a_bad_file(tmp_path):
    (tmp_path / "bad.xml").write_text("<a>", encoding="utf-8")
    done = run("boring", tmp_path / "bad.xml", SAMPLE, "--json", "--lang", "ja")
    line = json.loads(done.stdout)
    assert (done.exit_code, line["file"], line["water_table_m"]) == (2, str(SAMPLE), 1.2)
    assert [layer["bottom_m"] for layer in line["layers"]] == [1.5, 6.8, 9.5, 15.6, 20.45]
    assert "孔内水位" in line["water_note"]
    assert "bad.xml" in done.stderr


def test_the_readable_log_shows_the_unknown_as_unknown(tmp_path):
    (tmp_path / "log.xml").write_bytes(xml(tests=[(1.15, 20, "")]).encode("cp932"))
    shown = run("boring", tmp_path / "log.xml").stdout
    assert "Water table: unknown" in shown
    assert ["1.15", "20", "-", "-"] in [line.split() for line in shown.splitlines()]
