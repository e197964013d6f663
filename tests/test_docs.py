import re
import runpy

import claims
from tests.support import ROOT, result_of


def test_the_list_of_readings_is_current():
    page = runpy.run_path(str(ROOT / "docs/make_readings.py"))["page"]()
    assert (ROOT / "docs/readings.md").read_text(encoding="utf-8") == page, "run docs/make_readings.py"


def test_every_result_key_is_documented():
    text = (ROOT / "docs/works.md").read_text(encoding="utf-8")
    assert [key for key in result_of() if f"`{key}`" not in text] == []


def test_links_lead_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        targets = re.findall(r"\]\((?!https?:)([\w./-]+)[#)]", page.read_text(encoding="utf-8"))
        assert [target for target in targets if not (page.parent / target).exists()] == [], page.name


def test_every_query_is_documented():
    text = (ROOT / "docs/queries.md").read_text(encoding="utf-8")
    codes = {code for pack in claims.load_office().library().every_pack() for code in pack.queries.values()}
    assert sorted(code for code in codes if f"`{code}`" not in text) == []
