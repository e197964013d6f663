import io

import pytest
from pypdf import PdfReader

import claims
from tests.documents.pages import pages, sample


@pytest.fixture
def case():
    return sample("works-repair").data


def test_first_page_has_outcome_amount_payee_and_reasons(case):
    first = pages(case)[0]
    # (42,000 + 24.3 × 4,800 + 9,800 + 40,400) × 1.1
    for text in (
        "費用負担額算定書",
        "決裁審査担当",
        "担当者の認定",
        "金229,724円",
        "20,884円",
        "見本次郎",
        "令和8年6月1日",
        "損傷箇所を補修する方法",
    ):
        assert text in first
    assert "様" not in first


def test_the_main_sample_works_out_its_deduction_and_shows_its_photographs():
    text = "".join(pages(sample("works-correction")))
    assert "2,645,000円×（15.1%×20%＋4.5%×12.5%）＝94,757円" in text
    assert "見下建第R8-001号" in text
    record = claims.decide(sample("works-correction"))
    assert (
        len(
            {
                image.name
                for page in PdfReader(io.BytesIO(claims.render(record))).pages
                for image in page.images
            }
        )
        == 2
    )
    assert record.sha256 in text


def test_a_record_without_its_photographs_says_where_they_are():
    record = claims.load_record(claims.decide(sample("works-correction")).to_json())
    text = "".join(page.extract_text() for page in PdfReader(io.BytesIO(claims.render(record))).pages)
    assert "d1-after.jpg" in text


def test_a_referral_is_not_a_decision():
    first = pages(sample("works-referral"))[0]
    assert "この書面は決定ではありません" in first
    assert "認定／工事との因果関係" in first
    assert "決定書" not in first
    assert "円" not in first


def test_a_refusal_gives_every_ground(case):
    case["claimed_on"] = "2027-01-20"
    case["findings"]["caused_by_works"] = {"value": False, "reason": "着工前からの沈下である。"}
    first = pages(case)[0]
    assert "請求期限は令和8年12月19日" in first
    assert "着工前からの沈下である" in first


def test_a_share_just_under_the_limit_is_not_shown_as_the_limit(case):
    case["measurements"]["relative_settlement"] = [{"at": "南", "before_mm": "10.01", "after_mm": 25}]
    assert "59.96%" in "".join(pages(case))


def test_a_finding_is_shown_beside_what_was_measured(case):
    case["findings"]["I-2"] = {"value": True, "reason": "床の傾斜を現地で確認した。"}
    text = "".join(pages(case))
    assert "認定による。調査値では非該当" in text
    assert "床の傾斜を現地で確認した" in text


def test_the_first_year_of_an_era(case):
    case["works"]["started_on"] = "2019-05-01"
    assert "令和元年5月1日" in pages(case)[0]


def test_a_character_that_no_font_has_is_named(case):
    case["claimants"][0]["name"] = "見本 𠮷"
    with pytest.raises(claims.InputError, match="U\\+20BB7"):
        pages(case)


def test_300_damages_and_a_long_name_with_markup(case):
    name = "<b>見本&" + "長" * 400
    case["claimants"][0]["name"] = name
    case["damages"] += [{**case["damages"][0], "id": f"X{number}."} for number in range(300)]
    texts = pages(case)
    assert name[:8] in texts[0] and (texts[0] + texts[1]).count("長") >= 400
    assert all(f"X{number}." in "".join(texts) for number in range(300))
    assert all("修復方法" in text for text in texts if ".外壁" in text)
    assert f"{len(texts)}/{len(texts)}" in texts[-1]


def test_rebuilding_lists_what_it_leaves_out_and_the_agreed_share(case):
    case["costs"].append({"category": "rebuild", "name": "建替え", "amount_yen": 10_000_000})
    case["findings"] |= {
        "beyond_repair": {"value": True, "reason": "損傷が全体に及ぶ。"},
        "other_causes": {"value": True, "reason": "隣地の工事。"},
        "authority_share": {"value": "70%", "reason": "協議による。"},
    }
    text = "".join(pages(case))
    assert "算入しない費用" in text
    assert "△3,024,720円" in text  # 30% of 10,082,400
