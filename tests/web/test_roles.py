"""Every route against every role. A new route fails here until it is given an expectation."""

import hashlib

import pytest

from claims.web.app import ROUTERS
from tests.support import SAMPLES
from tests.web.desks import NAMES, SURVEY

PUBLIC, ANYONE = {*NAMES, None}, set(NAMES)
OFFICER, ASSESSOR, AUDITOR, ADMIN = {"officer"}, {"assessor"}, {"auditor"}, {"admin"}
# Who may, and the status that they get with an empty form.
EXPECTED = {
    "GET /style.css": (PUBLIC, 200),
    "GET /icon.svg": (PUBLIC, 200),
    "GET /desk.js": (PUBLIC, 200),
    "GET /setup": (PUBLIC, 403),
    "POST /setup": (PUBLIC, 403),
    "GET /login": (PUBLIC, 200),
    "POST /login": (PUBLIC, 401),
    "GET /": (ANYONE, 200),
    "GET /cases/{number}": (ANYONE, 200),
    "GET /cases/{number}/why": (ANYONE, 200),
    "GET /cases/{number}/pdf": (ANYONE, 200),
    "GET /cases/{number}/papers": (ANYONE, 200),
    "GET /cases/{number}/papers/{paper}": (ANYONE, 200),
    "GET /cases/{number}/record": (ANYONE, 200),
    "GET /cases/{number}/photos/{sha256}": (ANYONE, 200),
    "GET /cases/{number}/workbook": (ANYONE, 200),
    "GET /export.xlsx": (ANYONE, 200),
    "GET /papers.pdf": (ANYONE, 409),
    "GET /groups": (ANYONE, 200),
    "GET /groups/view": (ANYONE, 200),
    "GET /groups/register.{suffix}": (ANYONE, 200),
    "GET /groups/map.pdf": (ANYONE, 404),
    "GET /jobs/{key}": (ANYONE, 404),
    "GET /password": (ANYONE, 200),
    "POST /password": (ANYONE, 422),
    "GET /new": (OFFICER, 200),
    "GET /new/{kind}": (OFFICER, 200),
    "POST /new/{kind}": (OFFICER, 404),
    "GET /new/{kind}/{token}/{section}": (OFFICER, 200),
    "POST /new/{kind}/{token}/{section}": (OFFICER, 422),
    "GET /cases/{number}/edit": (OFFICER, 303),
    "GET /cases/{number}/edit/{section}": (OFFICER, 200),
    "POST /cases/{number}/edit/{section}": (OFFICER, 422),
    "GET /cases/{number}/templates/{kind}": (OFFICER, 409),
    "POST /cases/{number}/refresh": (OFFICER, 303),
    "POST /cases/{number}/steps": (OFFICER, 422),
    "GET /next": (ASSESSOR, 303),
    "GET /approvals": (ASSESSOR, 200),
    "POST /approvals": (ASSESSOR, 422),
    "GET /admin": (ADMIN, 200),
    "POST /admin/users": (ADMIN, 422),
    "GET /admin/settings/{section}": (ADMIN, 200),
    "POST /admin/settings/{section}": (ADMIN, 303),
    "GET /admin/{part}.xlsx": (ADMIN, 200),
    "POST /admin/upload": (ADMIN, 422),
    "POST /admin/restore": (ADMIN, 404),
    "POST /admin/backup": (ADMIN, 200),
    "GET /admin/history": (ADMIN | AUDITOR, 200),
    "GET /rules": (ANYONE, 200),
    "GET /rules/{name}/{edition}": (ANYONE, 200),
    "GET /upload": (OFFICER, 200),
    "POST /upload": (OFFICER, 422),
    "GET /templates/{kind}": (OFFICER, 200),
    "GET /survey": (OFFICER, 200),
    "POST /survey": (OFFICER, 422),
    "GET /cases/{number}/survey": (OFFICER, 200),
    "POST /cases/{number}/survey": (OFFICER, 422),
    "GET /cases/{number}/findings": (OFFICER, 200),
    "POST /cases/{number}/findings": (OFFICER, 200),
    "GET /cases/{number}/queries": (OFFICER, 200),
    "POST /cases/{number}/queries": (OFFICER, 422),
    "POST /cases/{number}/resubmit": (OFFICER, 422),
    "POST /cases/{number}/return": (ASSESSOR, 422),
    "POST /cases/{number}/approve": (ASSESSOR, 303),
    "GET /audit": (AUDITOR, 200),
    "GET /audit/report.{suffix}": (AUDITOR, 200),
    "POST /audit/verify": (AUDITOR, 200),
    "POST /audit/replay": (AUDITOR, 422),
    "POST /audit/impact": (AUDITOR, 422),
    "POST /cases/{number}/replay": (AUDITOR, 200),
    "POST /logout": (ANYONE, 303),
}


def test_every_route_has_an_expectation(desk):
    routes = [
        (method, route.path) for router in ROUTERS for route in router.routes for method in route.methods
    ]
    assert sorted(map(" ".join, routes)) == sorted(EXPECTED)
    served = {
        f"{method.upper()} {path}" for path, item in desk.app.openapi()["paths"].items() for method in item
    }
    assert served == set(EXPECTED)
    assert {desk.stranger().get(path).status_code for path in ("/docs", "/openapi.json")} == {404}


@pytest.mark.parametrize("role", [*NAMES, None])
def test_every_route(desk, role):
    image = (SAMPLES / "photos/d1-after.jpg").read_bytes()
    preparer = desk.person("見本 前任", "officer")
    assert (
        preparer.claim({"damages.0.after_photo": "a.jpg"}, attachments=[("a.jpg", image)]).status_code == 200
    )
    preparer.post("/survey", SURVEY)
    person = desk.person(NAMES[role], role) if role else desk.stranger()
    person.get("/login")
    photo = hashlib.sha256(image).hexdigest()
    parts = {
        "sha256": photo,
        "name": "works-amount",
        "edition": "2003-07",
        "kind": "settlement",
        "suffix": "pdf",
        "key": "0",
        "token": "0" * 16,
        "section": "outline",
        "part": "office",
        "paper": "notice-1",
    }
    for route, (allowed, status) in EXPECTED.items():
        method, path = route.split()
        address = (
            path.format(number=2 if path.endswith("survey") else 1, **parts)
            + "?rule=total_yen&name=見本川護岸工事"
        )
        before = desk.ledger.read_bytes()

        def send(method=method, address=address, **data):
            return person.client.request(method, address, data=data, follow_redirects=False)

        if method == "POST":
            for forged in ({}, {"csrf": ""}, {"csrf": preparer.csrf}):
                assert send(**forged).status_code == (403 if role or allowed is PUBLIC else 303), route
            assert desk.ledger.read_bytes() == before, route
        response = send(csrf=person.client.cookies["claims_signin"] if path == "/login" else person.csrf)
        if role in allowed:
            assert response.status_code == status, route
        elif role:
            assert (response.status_code, "だけが行えます" in response.text) == (403, True), route
        else:
            assert (response.status_code, response.headers["location"]) == (303, "/login"), route
        assert "default-src 'none'" in response.headers["content-security-policy"], route
        assert (desk.ledger.read_bytes() != before) == (role == "assessor" and path.endswith("approve")), (
            route
        )
