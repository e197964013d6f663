"""A paper prints the readings that played a part, and no others."""

import claims
from claims.documents.form import form_named
from claims.kinds.relevant_readings import played_a_part
from claims.records.rendering import view_of
from tests.documents.pages import pages, sample
from tests.support import CORRECTION, record_of


def relevant(record):
    view = view_of(record)
    return {key for key in record.data["readings"] if played_a_part(view, key)}


def test_a_project_prints_only_what_it_takes_from_the_check_of_the_cause():
    text = "".join(pages(sample("works-project")))
    assert [title for title in ("地震の影響", "各項目の総合", "水位低下とみなす量") if title in text] == []
    assert [title for title in ("予測の下限", "予測の上限", "測量の誤差") if title not in text] == []


def test_what_a_project_borrows_is_in_its_packs():
    packs = view_of(claims.decide(sample("works-project"))).packs
    for pack, names in form_named("works_project").borrows.items():
        assert all(map(packs[pack].pack.declares, names))


def test_a_limit_is_not_printed_where_nothing_was_measured_against_it():
    assert "基礎を全損とする傾斜" not in "".join(pages(sample("works-tenant")))


def test_a_claim_keeps_the_reading_that_weighed_its_evidence():
    assert "works-cause.weighing" in relevant(claims.decide(sample("works-contradicted")))


def test_a_reading_that_keeps_a_claim_open_is_printed():
    decided = record_of(CORRECTION | {"signs.objects_roll.before": None})
    assert decided.result["status"] == "needs_review"
    assert "correction-criteria.signs_must_be_new" in relevant(decided)
