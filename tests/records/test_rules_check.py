"""Replay's two checks. Each forgery is given true hashes, as a forger who knows the recipe would."""

import copy
import json
import shutil

import pytest

import claims
from claims.base.hashing import sha256_of
from claims.engine.session import account_of
from claims.intake.cases import stored_case
from claims.kinds import every_kind
from claims.ledger.store import opened
from claims.ledger.writing import Appender
from claims.records.record import Record
from claims.records.replay import check_rules, replay
from claims.records.retracing import retrace
from claims.version import VERSION, release_order
from tests.ledger.books import OFFICER, Book, houses
from tests.support import ENGINES, ROOT, SAMPLES, owner, record_of, refused, run

FIXTURES = ROOT / "tests" / "fixtures"
TWO_OWNERS = {"claimants": [owner("見本 春子", "3/4"), owner("見本 夏男", "1/4")]}


def of_release_0_1(name="R8-001"):
    return claims.load_record(FIXTURES / f"format-1/records/{name}.json")


def of_release_0_2(name):
    return claims.load_record(FIXTURES / f"release-0.2/records/{name}.json")


def awkward(case_id):
    with opened(FIXTURES / "format-1/ledger-of-awkward-claims") as ledger:
        return ledger.record(ledger.find(case_id))


def forged(record, forge):
    data = copy.deepcopy(record.data)
    forge(data)
    return Record(data, record.contents)


def trace_of(data, pack):
    return next(each for each in data["trace"] if each["pack"] == pack)


def told(record):
    return [each.path for each in claims.replay(record)]


def raise_a_cost(record, pack="works-amount"):
    """Raises the first cost in the trace by a million yen, and carries that through to the result."""

    def forge(data):
        for entry in trace_of(data, pack)["rules"]:
            if "costs.amount" in entry["inputs"]:
                first, *others = entry["inputs"]["costs.amount"]
                entry["inputs"]["costs.amount"] = [first + 1_000_000, *others]
        runs = retrace(data, record.library())
        data.update(account_of(runs))
        amount = next(run for _scope, run in runs if run.pack.name == pack)
        paid = amount["claimants.award" if "claimants.award" in amount.values else "claimants.payment"]
        data["result"].update(total_yen=amount["total"], tax_yen=amount["tax"], payments_yen=paid)
        data["workings"]["lines"][0]["amount"] += 1_000_000

    return forged(record, forge)


def line_of(tmp_path, record):
    (tmp_path / "given.json").write_bytes(record.to_json())
    done = run("replay", tmp_path / "given.json", "--json")
    return done.exit_code, json.loads(done.stdout)


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_ties_of_today_hold_for_every_sample(path, engine):
    """They are first needed when this way of measuring is replaced, and then cannot be mended."""
    assert check_rules(claims.decide(claims.load(path)), engine).differences == []


def test_each_kinds_ways_of_measuring_are_in_order_and_none_is_yet_to_come():
    for kind in every_kind():
        numbers = [each.number for each in kind.measurings]
        releases = [release_order(each.since) for each in kind.measurings]
        assert numbers == sorted(set(numbers)) and releases == sorted(set(releases))
        assert releases[-1] <= release_order(VERSION), f"raise VERSION for the measuring of {kind.name}"


def test_the_full_check_comes_first(tmp_path):
    for record in (record_of(), of_release_0_2("R8-001"), of_release_0_2("R8-210")):
        code, line = line_of(tmp_path, record)
        assert (code, line["same"], line["checked"], line["unchecked"]) == (0, True, "all", [])


def test_a_record_of_the_first_release_says_what_was_not_checked(tmp_path):
    code, line = line_of(tmp_path, awkward("REJECTED"))
    assert (code, line["same"], line["checked"], line["same_today"]) == (0, True, "rules", False)
    assert {"left_out", "notes", "open", "workings"} <= set(line["unchecked"])
    assert not {"total_yen", "payments_yen", "criteria", "status"} & set(line["unchecked"])
    said = run("replay", tmp_path / "given.json").stdout
    assert "Only its RULES were checked" in said and "replays the same" not in said
    with pytest.warns(UserWarning, match="REJECTED: (Only its RULES|These parts)"):
        assert claims.replay(tmp_path / "given.json") == []


def test_a_late_claim_of_the_first_release_pays_nothing_over_its_traced_amount():
    late = awkward("LATE")
    rules = {each["rule"]: each["value"] for each in trace_of(late.data, "works-amount")["rules"]}
    assert (late.result["payments_yen"], rules["claimants.payment"]) == ([0], [500_000])
    assert told(late) == []
    assert told(forged(late, lambda data: data["result"].update(payments_yen=[500_000])))


@pytest.mark.parametrize("record", [of_release_0_1, lambda: of_release_0_2("R8-001")], ids=["0.1", "0.2"])
@pytest.mark.parametrize(
    ("forge", "path"),
    [
        (lambda data: data["result"].update(total_yen=1), "result.total_yen"),
        (lambda data: data["result"]["payments_yen"].reverse(), "result.payments_yen.0"),
        (lambda data: data["result"]["payments_yen"].append(5), "result.payments_yen.2"),
        (lambda data: data["result"].update(payments_yen=None), "result.payments_yen.0"),
        (lambda data: data["result"].update(status="not_payable"), "result.status"),
        (lambda data: data["result"].pop("deduction_yen"), "result.deduction_yen"),
        (lambda data: data["result"]["criteria"].pop("I-1"), "result.criteria.I-1"),
        (lambda data: data["case"]["claimants"].reverse(), "case.claimants.0.name"),
        (lambda data: trace_of(data, "works-amount")["rows"]["claimants"].reverse(), "case.claimants.0.name"),
        (lambda data: data["workings"]["lines"][0].update(amount=1), "workings.lines.0.amount"),
        (lambda data: data["trace"].remove(trace_of(data, "works-amount")), "result.total_yen"),
        (lambda data: trace_of(data, "works-amount")["rules"][-1].update(value=7), "trace.works-amount"),
        (lambda data: data.update(id="R8-999"), "id"),
        (lambda data: data["readings"].clear(), "readings"),
    ],
)
def test_a_forged_old_record_is_told(record, forge, path):
    forgery = forged(record(), forge)
    assert any(each.path.startswith(path) for each in check_rules(forgery).differences)
    assert told(forgery)


@pytest.mark.parametrize(
    ("name", "forge"),
    [
        ("R8-210", lambda data: data["result"]["other_households"][0].update(grant_yen=9_000_000)),
        ("R8-001", lambda data: data["case"]["costs"][0].update(unit_price_yen=1)),
        ("R8-001", lambda data: data["workings"]["lines"][0].update(unit_price=1)),
    ],
)
def test_a_way_of_measuring_that_today_still_reproduces_has_no_weaker_check(name, forge):
    found = replay(forged(of_release_0_2(name), forge))
    assert found.differences and found.checked == "all"


@pytest.mark.parametrize("scope", [{}, {"scope": "x"}])
def test_a_second_run_of_a_pack_cannot_stand_in_for_the_papers(tmp_path, scope):
    honest = awkward("SAME")
    raised = trace_of(raise_a_cost(honest).data, "works-amount") | scope
    twice = forged(honest, lambda data: data["trace"].insert(4, raised))
    (tmp_path / "given.json").write_bytes(twice.to_json())
    assert run("replay", tmp_path / "given.json").exit_code in (1, 2)
    assert run("papers", tmp_path / "given.json", "--out", tmp_path).exit_code == 2


def test_a_record_of_a_case_that_no_validator_let_in_gets_no_papers(tmp_path):
    case = record_of(TWO_OWNERS).data["case"]
    for claimant in case["claimants"]:
        claimant["share"] = 1
    record = claims.decide(stored_case(case, {}), claims.load_office())
    assert line_of(tmp_path, record)[1]["same_today"] is False
    assert "would refuse the case" in run("replay", tmp_path / "given.json").stdout
    assert "its case cannot be confirmed" in refused(claims.papers, record)


def test_a_flats_grant_is_traced_and_tied():
    record = claims.decide(claims.load(SAMPLES / "dwelling-flats.yaml"))
    scopes = [each["scope"] for each in record.data["trace"] if "scope" in each]
    assert scopes == ["other_households.0", "other_households.1"]
    raised = forged(record, lambda data: data["result"]["other_households"][1].update(grant_yen=1))
    assert [each.path for each in check_rules(raised).differences] == ["result.other_households.1.grant_yen"]


def test_each_site_of_a_district_is_traced_and_explained(tmp_path):
    record = claims.decide(claims.load(SAMPLES / "district.yaml"))
    ranked = {each.get("scope") for each in record.data["trace"] if each["pack"] == "liquefaction-rank"}
    for row in range(len(record.result["sites"])):
        assert {f"sites.{row}.present", f"sites.{row}.lowered"} <= ranked
    (tmp_path / "r.json").write_bytes(record.to_json())
    assert run("explain", tmp_path / "r.json", "sites.1.lowered.scenarios.dcy_cm").exit_code == 0


def test_a_new_record_with_its_claimants_rows_swapped_is_told():
    swapped = forged(
        record_of(TWO_OWNERS), lambda data: trace_of(data, "works-amount")["rows"]["claimants"].reverse()
    )
    assert told(swapped) == ["trace.works-amount.rows.claimants.0", "trace.works-amount.rows.claimants.1"]


def test_a_new_record_never_falls_back_on_its_rules():
    raised = raise_a_cost(record_of())
    assert raised.result["total_yen"] == 1_500_000
    assert "result.total_yen" in told(raised)


@pytest.mark.parametrize(
    "relabel",
    [
        lambda data: (data.update(product="0.1.0"), data.pop("measuring")),
        lambda data: data.update(product="0.1.0", measuring=1),
        lambda data: data.update(product="0.1.0", measuring=2),
        lambda data: data.update(measuring=2),
        lambda data: data.pop("measuring"),
        lambda data: data.update(product="old", measuring=2),
    ],
)
def test_a_new_record_cannot_pass_as_an_old_one(tmp_path, relabel):
    code, line = line_of(tmp_path, forged(raise_a_cost(record_of()), relabel))
    assert (code, line["same"], line["yen"]) == (1, False, None)
    assert "cannot have written this" in line["findings"][0]


def test_a_comment_added_to_a_new_pack_does_not_hide_its_age():
    record = record_of()
    texts = {name: text + "# x\n" for name, text in record.contents.items() if text.startswith("pack:")}
    hashes = {old: sha256_of(text) for old, text in texts.items()}

    def relabel(data):
        del data["measuring"]
        data["product"] = "0.1.0"
        for pack in data["packs"]:
            pack["sha256"] = hashes[pack["sha256"]]

    contents = {**record.contents, **{hashes[old]: text for old, text in texts.items()}}
    assert "packs.works-amount" in told(Record(forged(record, relabel).data, contents))


def test_a_forgery_on_old_packs_passes_only_the_rules_check_and_gets_no_papers(tmp_path):
    raised = raise_a_cost(of_release_0_1())
    code, line = line_of(tmp_path, raised)
    assert (code, line["checked"], line["same_today"]) == (0, "rules", False)
    assert "its case cannot be confirmed" in refused(claims.papers, raised)
    assert run("papers", tmp_path / "given.json", "--out", tmp_path).exit_code == 2


def test_an_edited_old_case_is_not_told_but_today_decides_it_differently(tmp_path):
    edited = forged(awkward("SAME"), lambda data: data["case"]["costs"][0].update(amount_yen=1))
    code, line = line_of(tmp_path, edited)
    assert (code, line["checked"], line["same_today"]) == (0, "rules", False)
    assert "its case cannot be confirmed" in refused(claims.papers, edited)


def test_an_old_record_gets_papers_if_today_agrees_or_a_ledger_vouches(tmp_path):
    assert "SAME-notice-1.pdf" in claims.papers(awkward("SAME"))
    ledger = shutil.copy(FIXTURES / "format-1/ledger-of-awkward-claims", tmp_path)
    with pytest.warns(UserWarning, match="REJECTED: today's release would decide it differently"):
        assert "REJECTED-notice-1.pdf" in claims.papers(awkward("REJECTED"), ledger=ledger)
    assert "decide it differently" in run("papers", "REJECTED", "--ledger", ledger, "--out", tmp_path).stderr


@pytest.mark.parametrize(
    ("record", "code", "said"),
    [
        (lambda: raise_a_cost(awkward("SAME")), 1, "today's measuring gives another result"),
        (lambda: awkward("SAME"), 0, "stored by an earlier release after a later one"),
        (lambda: of_release_0_2("R8-002"), 0, "stored by an earlier release after a later one"),
    ],
)
def test_a_ledger_whose_way_of_measuring_goes_backwards_is_flagged(tmp_path, record, code, said):
    book = Book(tmp_path)
    book.decide(houses(1)[0])
    with opened(book.path) as ledger:
        Appender(ledger, OFFICER, "判定").add_record(record())
    assert said in book.verify(code=code)


@pytest.mark.parametrize(
    "forge",
    [
        lambda data: trace_of(data, "works-amount")["rows"].clear(),
        lambda data: trace_of(data, "works-amount")["rows"]["costs"].pop(),
        lambda data: data["case"].update(building=7),
        lambda data: data["case"].pop("id"),
    ],
)
def test_a_malformed_old_record_is_refused_without_a_traceback(tmp_path, forge):
    (tmp_path / "given.json").write_bytes(forged(of_release_0_1(), forge).to_json())
    assert run("replay", tmp_path / "given.json").exit_code in (0, 1, 2)
    assert run("papers", tmp_path / "given.json", "--out", tmp_path).exit_code == 2


def test_replay_leaves_the_record_as_it_was():
    record = of_release_0_2("R8-210")
    before = copy.deepcopy(record.data)
    assert replay(record).checked == "all"
    assert record.data == before


def test_releases_that_took_turns_before_this_one_leave_the_ledger_whole(tmp_path):
    book = Book(tmp_path)
    with opened(book.path, create=True) as ledger:
        for record in (of_release_0_2("R8-201"), awkward("REJECTED")):
            Appender(ledger, OFFICER, "判定").add_record(record)
    assert "stored by an earlier release after a later one" in book.verify()


def test_deciding_the_case_again_clears_the_fault_of_an_earlier_release(tmp_path):
    book = Book(tmp_path)
    book.decide(houses(1)[0])
    with opened(book.path) as ledger:
        Appender(ledger, OFFICER, "判定").add_record(awkward("REJECTED"))
    assert "decide the case again" in book.verify(code=1)
    book.decide(awkward("REJECTED").data["case"])
    book.verify()


def test_a_flats_grant_is_not_explained_from_a_record_that_did_not_trace_it():
    done = run("explain", FIXTURES / "release-0.2/records/R8-210.json", "other_households.0.grant_yen")
    assert done.exit_code == 2 and "is not decided by a rule" in done.stderr
