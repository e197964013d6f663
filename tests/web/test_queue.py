from claims.web import cases
from tests.support import WORKS, run, write_json
from tests.web.desks import SURVEY, links, text


def listed(person, **query):
    return [int(each.rpartition("/")[2]) for each in links(person.get("/", params=query), r"/cases/\d+")]


def test_search_filters_and_paging(officer, assessor, monkeypatch):
    monkeypatch.setattr(cases, "PER_PAGE", 2)
    for number in range(1, 5):
        officer.post("/survey", SURVEY | {"id": f"S-{number}", "householder.name": f"見本　{number}郎"})
    officer.claim()
    assert [listed(officer, page=page) for page in (1, 2, 3, 99)] == [[5, 4], [3, 2], [1], [1]]
    assert listed(officer, q="見本3郎") == listed(officer, q="浜町　S-3") == [3]
    assert listed(officer, q="%") == listed(officer, state="approved") == []
    assert listed(officer, kind="works_claim") == listed(officer, status="payable") == [5]
    following = links(officer.get("/", params={"q": "浜町"}), r'/\?[^"]+')[0]
    assert links(officer.get(following), r"/cases/\d+") == ["/cases/2", "/cases/1"]
    assessor.post("/cases/2/approve")
    officer.claim({"costs.0.amount_yen": 1})
    assert listed(officer, state="approved") == [2]
    assert listed(officer, kind="works_claim") == [6]
    assert "事案一覧 5件" in text(officer.get("/"))


def test_the_queue_follows_the_command_line_and_a_restored_backup(desk, officer, tmp_path):
    officer.post("/survey", SURVEY)
    backup = desk.ledger.read_bytes()
    run("batch", write_json(tmp_path / "claim.json", WORKS), "--ledger", desk.ledger, "--by", "見本")
    assert listed(officer) == [2, 1]
    desk.ledger.write_bytes(backup)
    officer.post("/survey", SURVEY | {"id": "S-2"})
    assert (listed(officer, q="T-1"), listed(officer, q="S-2")) == ([], [2])


def test_odd_values_are_answered(officer):
    officer.claim()
    addresses = [
        *(f"/?{name}={{}}" for name in ("q", "kind", "status", "state", "page")),
        *("/cases/{}", "/cases/1?against={}", "/cases/1/photos/{}", "/survey?like={}", "/cases/{}/survey"),
        *("/cases/1/why?rule={}", "/cases/1/why?rule=total.{}", "/cases/1/why?rule=payments_yen.{}"),
        *("/templates/{}", "/templates/works_claim?rows={}x", "/rules/{}/undated", "/rules/works-amount/{}"),
    ]
    for address in addresses:
        for value in (
            "",
            "0",
            "1",
            "-1",
            "9" * 30,
            "9" * 5000,
            "%00",
            "%ED%A0%80",
            "'%22",
            "²",
            "１",
            "a.b.c",
        ):
            assert officer.get(address.format(value)).status_code in (200, 400, 404), (address, value[:30])
