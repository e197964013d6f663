import io
import re

import pytest
from pypdf import PdfReader

import claims
from tests.documents.pages import page_texts, pages, paper_pages, sample, text_of
from tests.support import (
    CORRECTION,
    REDUCED,
    SAMPLES,
    WORKS,
    changed,
    cost,
    damage,
    finding,
    owner,
    record_of,
    refused,
    run,
    write_json,
)

LANDLORD_AND_TENANT = {
    "claimants": [
        owner("見本 春子", 1, True) | {"address": "家主町9番地"},
        {"name": "見本 秋男", "role": "occupant", "address": "借家町3番地", "bears_consumption_tax": False},
    ],
    "costs.4": cost("other_loss", 123_400, payee="見本 秋男", name="引越代"),
}


def papers(changes=None, office=None):
    return {name: "".join(texts) for name, texts in paper_pages(record_of(changes), office).items()}


def office_with(folder, **settings):
    return claims.load_office(write_json(folder / "office.json", settings))


def test_landlord_and_tenant_learn_nothing_of_each_other_or_of_the_office():
    made = papers(LANDLORD_AND_TENANT)
    assert sorted(made) == [
        f"T-1-{name}-{n}.pdf" for name in ("consent", "invoice", "notice") for n in (1, 2)
    ]
    landlord, tenant = ["春子", "家主町", "550,000", "400,000"], ["秋男", "借家町", "123,400", "引越代"]
    for name, text in made.items():
        own, others = (landlord, tenant) if name.endswith("1.pdf") else (tenant, landlord)
        assert own[0] in text and f"金{own[2]}円" in text
        assert [
            word for word in [*others, "673,400", "決裁", "現地で確認した", "疑義", "解釈"] if word in text
        ] == []
    for pdf in claims.papers(record_of(LANDLORD_AND_TENANT)).values():
        assert not PdfReader(io.BytesIO(pdf)).attachments


def test_the_notice_adds_up_and_names_the_repairs():
    notice = papers(REDUCED | {"claimants.0.bears_consumption_tax": True})["T-1-notice-1.pdf"]
    table = notice.partition("額の内訳")[2].partition("お支払までの手続")[0]
    *parts, total = (
        int(each.replace(",", "").replace("△", "-")) for each in re.findall("(△?[0-9,]+)円", table)
    )
    assert parts[:4] == [30_000, 1_000_000, 400_000, 70_000] and parts[4] < 0
    assert sum(parts) == total and parts[5] == sum(parts[:5]) // 10
    assert all(
        text in notice
        for text in ("お支払いする額", "外壁面の塗替え・張替え（東面）", "1回限り", "再度の確認")
    )
    assert "費用負担額" not in notice and "持分" not in notice


def test_a_joint_owner_sees_only_the_own_share_and_one_who_has_not_claimed_gets_nothing():
    three = [owner("見本 甲", "1/2"), owner("見本 乙", "1/4") | {"claimed": False}, owner("見本 丙", "1/4")]
    made = papers({"claimants": three})
    assert [name for name in made if name.endswith("-2.pdf")] == []
    notice = made["T-1-notice-3.pdf"]
    assert "金125,000円" in notice and "持分（1/4）" in notice
    assert [word for word in ("500,000", "400,000", "250,000", "甲", "乙") if word in notice] == []


def test_one_who_claimed_late_is_refused_while_the_other_is_paid():
    made = papers(
        {"claimants": [owner("見本 甲", "1/2"), owner("見本 乙", "1/2") | {"claimed_on": "2026-08-03"}]}
    )
    assert sorted(made) == ["T-1-consent-1.pdf", "T-1-invoice-1.pdf", "T-1-notice-1.pdf", "T-1-notice-2.pdf"]
    assert all(
        text in made["T-1-notice-2.pdf"] for text in ("できません", "1年", "令和8年6月30日", "令和8年8月3日")
    )
    assert "円" not in made["T-1-notice-2.pdf"]


def test_a_refusal_gives_its_grounds_and_a_referral_has_no_papers():
    (notice,) = papers({"findings.caused_by_works": finding(False)}).values()
    assert "認められませんでした。（調査の結果）現地で確認した。" in notice
    assert "has no papers" in refused(claims.papers, record_of({"findings.caused_by_works": None}))


def test_consent_to_emergency_costs_does_not_give_up_the_repairs():
    changes = {
        "heads": ["emergency"],
        "costs": [cost("emergency", 9000)],
        "findings.emergency_needed": finding(True),
    }
    consent = papers(changes)["T-1-consent-1.pdf"]
    assert "支払の対象応急措置承諾する事項" in consent and "修復" not in consent


def test_a_notice_of_600_damages_is_two_pages():
    many = [
        damage(str(n), ("exterior_wall", "interior_wall", "ceiling")[n % 3], place=f"部屋{n}")
        for n in range(600)
    ]
    notice = paper_pages(record_of(CORRECTION | {"damages": many}))["T-1-notice-1.pdf"]
    assert len(notice) <= 2 and "ほか194件" in "".join(notice)


def test_the_city_is_named_once_and_the_mayor_signs_only_what_goes_out():
    record = claims.decide(sample("works-repair"))
    notice = text_of(claims.papers(record)["R8-002-notice-1.pdf"])
    assert "様見本市長見本市郎㊞" in notice
    for name in (
        "works-repair",
        "works-referral",
        "settlement",
        "site-levels",
        "liquefaction",
        "dwelling-tilt",
    ):
        assert "見本市長" not in "".join(pages(sample(name)))


def test_an_office_replaces_the_wording_but_cannot_drop_the_amount(tmp_path):
    words = {"sealed": "{head}（公印省略）", "to_be_paid": "補償金<b>{amount}"}
    write_json(tmp_path / "words.json", {"text": words})
    notice = papers(office=office_with(tmp_path, wording="words.json"))["T-1-notice-1.pdf"]
    assert "見本県（公印省略）" in notice and "補償金<b>500,000円" in notice
    assert run("convert", tmp_path / "office.json", tmp_path / "office.xlsx").exit_code == 0
    assert claims.load_office(tmp_path / "office.xlsx").wording == words
    for name, text in (
        ("to_be_paid", "別紙"),
        ("sealed", "{head.__class__}"),
        ("sealed", "{head}}"),
        ("draft", ""),
    ):
        write_json(tmp_path / "words.json", {"text": {name: text}})
        assert "words.json" in refused(office_with, tmp_path, wording="words.json")


def test_the_wording_that_is_printed_can_be_handed_back(tmp_path):
    (tmp_path / "words.yaml").write_text(run("papers", "--wording").stdout, encoding="utf-8")
    assert office_with(tmp_path, wording="words.yaml").wording == {}


def test_merged_papers_go_down_the_street_and_each_starts_a_sheet():
    records = [record_of({"id": f"T-{n}", "claimants.0.address": f"栄町{n}番地"}) for n in ("10", "二", "３")]
    (texts,) = paper_pages(records, merge=True).values()
    assert [
        re.search("整理番号(T-.+?)照会番号", text.rpartition("案")[2])[1]
        for text in texts
        if "承諾する方" in text
    ] == [
        "T-二",
        "T-３",
        "T-10",
    ]
    (texts,) = paper_pages(records, merge=True, duplex=True).values()
    assert len(texts) == 18 and all(re.search("1/[12]$", text) for text in texts[::2])


def test_the_command_goes_on_after_a_record_without_papers(tmp_path):
    run("decide", SAMPLES / "works-repair.yaml", SAMPLES / "settlement.yaml", "--out", tmp_path)
    done = run("papers", tmp_path / "*.pdf", tmp_path / "R8-002.json", "--out", tmp_path / "post")
    assert (done.exit_code, "R8-101" in done.stderr, "Wrote 3 papers" in done.stdout) == (2, True, True)
    assert all(
        "案" in text for path in (tmp_path / "post").iterdir() for text in page_texts(path.read_bytes())
    )


def test_no_paper_is_made_from_a_result_that_does_not_follow():
    record = record_of()
    record.data["result"]["total_yen"] = 5_000_000
    assert "does not replay" in refused(claims.papers, record)


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_no_file_has_a_known_slip_or_a_bare_last_page(path):
    texts = pages(claims.load(path))
    slips = "負担することと決定|その理由は「|類0項目|所有者1/1|所定の期間"
    slips += "|[a-z]{4,}[-_][a-z]{4,}(?!.{0,20}xml)|20[0-9][0-9]-[01][0-9]"  # keys, and ISO dates
    assert re.findall(slips, "".join(texts).replace(claims.decide(claims.load(path)).sha256, "")) == []
    assert "部長課長係長担当" in texts[0] and len(texts[-1]) > 250


def test_signs_are_explained_and_paid_emergency_costs_are_not_contradicted():
    text = "".join(pages(sample("works-correction")))
    assert "符号を除いた大きさ" in text and "応急措置を検討する変形" in text
    assert "要綱第3条により準用" in text and "378,562円平成9年4月1日" in text
    assert "符号を除いた" not in "".join(pages(WORKS))


def test_only_readings_that_played_a_part_are_printed():
    assert "採用した解釈" not in "".join(pages(sample("works-late")))
    assert "基礎を全損とする傾斜" not in "".join(pages(WORKS))
    lost = changed(WORKS, CORRECTION | {"measurements.foundation_tilt.0.after_mm_per_m": 51})
    assert "基礎を全損とする傾斜" in "".join(pages(lost))
