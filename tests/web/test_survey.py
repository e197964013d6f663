import re

import pytest

from tests.web.desks import SURVEY, submitted, text


def record(person, number=1):
    return person.get(f"/cases/{number}/record").json()


def test_a_typed_survey_is_graded_once_however_often_it_is_sent(desk, officer):
    assert {officer.post("/survey", SURVEY).url.path for _ in range(2)} == {"/cases/1"}
    assert record(officer)["result"]["grade"] == "大規模半壊"
    assert desk.states("S-1") == ["decided"]


@pytest.mark.parametrize("name", ["survey.appearance", "survey.sunk_to"])
def test_not_surveyed_is_not_no(officer, name):
    officer.post("/survey", SURVEY | {name: ""})
    stored = record(officer)
    assert name.partition(".")[2] not in stored["case"]["survey"]
    assert (stored["result"]["status"], stored["result"]["grade"]) == ("needs_review", None)


def test_a_fresh_form_presumes_no_observation(officer):
    observed = {
        name: value
        for name, value in submitted(officer.get("/survey")).items()
        if name.startswith("survey.") and value != [""]
    }
    assert set(observed) == {"survey.date", "survey.plumb_cm"}


def test_a_taken_id_keeps_what_was_typed(desk, officer):
    officer.post("/survey", SURVEY)
    response = officer.post("/survey", SURVEY | {"householder.name": "見本 別人"})
    assert "既に別の事案に使われています" in text(response)
    assert submitted(response)["householder.name"] == ["見本 別人"]
    assert desk.states("S-1") == ["decided"]


@pytest.mark.parametrize(
    "typed",
    [
        dict.fromkeys(SURVEY, ""),
        {"survey.corners_cm.2": "たくさん"},
        {"survey.plumb_cm": ""},
        {"survey.appearance": ["none", "collapsed"]},
        {"decision_date": "2026-03-01"},
    ],
)
def test_errors_are_in_japanese(desk, officer, typed):
    response = officer.post("/survey", SURVEY | typed)
    assert response.status_code == 422
    assert re.findall("[a-z_]{4,}", text(response)) == []
    assert desk.states("S-1") == []


def test_the_next_house_keeps_only_the_disaster(officer):
    officer.post("/survey", SURVEY)
    form = submitted(officer.get("/survey?like=1"))
    assert (form["disaster.name"], form["id"], form["survey.corners_cm.0"]) == (["見本沖地震"], [""], [""])


def test_a_survey_is_corrected_until_it_is_approved(desk, officer, assessor):
    officer.post("/survey", SURVEY)
    form = submitted(officer.get("/cases/1/survey"))
    assert officer.post("/cases/1/survey", form).url.path == "/cases/1"
    page = officer.post("/cases/1/survey", form | {"survey.sunk_to": "floor_1m", "id": "S-9"})
    assert "調査／潜り込み なし 床上1mまで" in text(page)
    assert record(officer, 2)["result"]["grade"] == "全壊"
    assessor.post("/cases/2/approve")
    assert [officer.post(f"/cases/{number}/survey", form).status_code for number in (1, 2)] == [409, 409]
    assert desk.states("S-1") == ["superseded", "approved"]


def test_a_correction_keeps_what_the_form_does_not_show(officer):
    officer.sample("dwelling-tilt.yaml")
    officer.post("/cases/1/survey", submitted(officer.get("/cases/1/survey")) | {"household.members": ""})
    expected = record(officer)["case"]
    del expected["household"]["members"]
    assert "location" in expected
    assert record(officer, 2)["case"] == expected
