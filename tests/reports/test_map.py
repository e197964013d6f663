import io
import json

import pytest
from pypdf import PdfReader

import claims
from claims.documents.figure import Dot
from claims.documents.plan import scale_bar
from claims.records.record import Record
from claims.reports.maps import RAMP, compose_maps, groups, map_files
from claims.reports.maps_district import District
from claims.reports.maps_frame import BOTTOM, HEIGHT, LEFT, WIDTH, Frame, metres_per_degree
from tests.support import SAMPLES, record_of, refused, run


def levels(id="L", at=("35.0", "139.0"), kind="site_levels", **result):
    location = at and {"latitude": at[0], "longitude": at[1]}
    case = {"decision_date": "2026-06-01", "location": location}
    return Record({"id": id, "kind": kind, "case": case, "result": result}, {})


def counts(records, key):
    return {g.label: len(g.places) for g in groups(District(records).places(), key) if g.places}


def features(folder):
    return json.loads((folder / "map.geojson").read_bytes())["features"]


def decided(folder, *names):
    assert run("decide", *(SAMPLES / f"{name}.yaml" for name in names), "--out", folder).exit_code == 0


def test_a_bound_belongs_to_the_class_above_and_unknown_is_not_zero():
    records = [levels(absolute_mm=value) for value in (0, "49.99", 50, "599/2", 300, None)]
    assert counts(records, "absolute_mm") == {
        "50未満": 2,
        "50以上 100未満": 1,
        "200以上 300未満": 1,
        "300以上": 1,
        "未調査": 1,
    }
    records = [levels(below_road=value) for value in (True, False, None)]
    assert counts(records, "below_road") == {"路面より低い": 1, "路面より低くない": 1, "未調査": 1}
    assert counts(records, "grade") == {}


def test_the_colours_differ_in_grey():
    greys = [0.299 * r + 0.587 * g + 0.114 * b for r, g, b in (bytes.fromhex(c[1:]) for c in RAMP)]
    assert all(greys[n] - greys[n + 1] > 30 for n in range(len(greys) - 1))


def test_a_degree_has_its_tabulated_length():
    assert metres_per_degree(45) == pytest.approx((78_847, 111_132), abs=1)


def test_the_scale_bar_measures_the_map():
    frame = Frame(District([levels(at=("44.995", 140)), levels(at=("45.005", 140))]).places())
    first, second, *labels = scale_bar(0, 0, frame.per_metre)
    drawn = frame.point(140, 45.005)[1] - frame.point(140, 44.995)[1]
    assert labels[-1].text == "200 m"
    assert (second.points[1][0] - first.points[0][0]) / drawn == pytest.approx(200 / 1111.32, rel=1e-4)


@pytest.mark.parametrize(("count", "step"), [(1, 0), (2, 20), (20_000, 1e-4)])
def test_any_number_of_points_fits_five_pages(count, step):
    district = District(
        levels(str(n), (24 + n % 141 * step, 123 + n // 141 * step), ground_settlement_mm=n % 400)
        for n in range(count)
    )
    dots = [s.at for s in compose_maps(district).blocks[2].shapes if isinstance(s, Dot)]
    assert sum(LEFT < x < LEFT + WIDTH and BOTTOM < y < BOTTOM + HEIGHT for x, y in dots) == count
    assert len(PdfReader(io.BytesIO(map_files(district)["map.pdf"])).pages) == 5


def test_the_order_of_records_does_not_matter():
    records = [levels(str(n), (35, 139 + n), absolute_mm=n) for n in range(3)]
    assert map_files(District(records)) == map_files(District(reversed(records)))


def test_what_is_left_out_is_accounted_for():
    district = District([levels("A"), levels("A", absolute_mm=1), levels("B", None), record_of()])
    listed = (district.repeated(), district.unlocated(), district.of_other_kinds())
    assert [[entry.name for entry in entries] for entries in listed] == [["A"], ["B"], ["T-1"]]
    assert "位置の記載がない1件" in compose_maps(district).blocks[3].text


@pytest.mark.parametrize(
    "record",
    [
        levels(absolute_mm="deep"),
        levels(below_road="no"),
        levels(at=(95, 139)),
        levels(kind="dwelling_damage", grade="見本"),
    ],
    ids=range(4),
)
def test_strange_values_are_refused(record):
    assert "cannot be mapped" in refused(District, [record])


def test_no_users_text_reaches_the_files():
    files = map_files(
        District([levels("見本太郎邸"), claims.decide(claims.load(SAMPLES / "dwelling-tilt.yaml"))])
    )
    pdf = PdfReader(io.BytesIO(files["map.pdf"]))
    text = "".join(page.extract_text() for page in pdf.pages)
    assert "凡例" in text
    assert "見本" not in text + str(pdf.metadata) + files["map.geojson"].decode()
    assert not pdf.attachments


def test_a_folder_counts_each_standing_record_once(tmp_path):
    decided(tmp_path, "dwelling-further", "dwelling-resurvey")
    for _again in range(2):  # the second run finds the first one's map in the folder
        done = run("map", tmp_path, SAMPLES / "records", "--out", tmp_path)
        assert done.exit_code == 0
    record = claims.load_record(tmp_path / "R8-204-2.json")
    (feature,) = features(tmp_path)
    assert feature["geometry"] == {"type": "Point", "coordinates": [139.5008, 34.9015]}
    assert feature["properties"]["record_sha256"] == record.sha256
    assert feature["properties"]["grade"] == record.result["grade"]
    assert "later survey (1): R8-204" in done.stderr


def test_an_altered_record_is_refused_and_the_pages_say_so(tmp_path):
    decided(tmp_path, "dwelling-tilt")
    path = tmp_path / "R8-201.json"
    path.write_bytes(path.read_bytes().replace(b"34.9012", b"34.9013"))
    done = run("map", tmp_path, "--out", tmp_path / "maps")
    assert (done.exit_code, len(features(tmp_path / "maps"))) == (2, 1)
    assert "R8-201.json: the record has been altered" in done.stderr
    assert "読み込めなかった" in PdfReader(tmp_path / "maps/map.pdf").pages[4].extract_text().replace(
        "\n", ""
    )


def test_nothing_is_written_without_a_point(tmp_path):
    done = run("map", tmp_path, "--out", tmp_path)
    assert (done.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "nothing to map" in done.stderr


def test_a_case_named_map_is_not_overwritten(tmp_path):
    decided(tmp_path, "dwelling-tilt")
    (tmp_path / "R8-201.pdf").rename(tmp_path / "map.pdf")
    assert run("map", tmp_path, "--out", tmp_path).exit_code == 2
    assert claims.load_record(tmp_path / "map.pdf").id == "R8-201"


def test_a_ledger_can_be_mapped(tmp_path):
    ledger = tmp_path / "ledger"
    run("decide", SAMPLES / "site-levels.yaml", "--json", "--ledger", ledger, "--by", "見本")
    assert run("map", "--ledger", ledger, "--out", tmp_path).exit_code == 0
    (feature,) = json.loads((tmp_path / "map.geojson").read_bytes())["features"]
    assert feature["geometry"]["coordinates"] == [139.5008, 34.9012]
