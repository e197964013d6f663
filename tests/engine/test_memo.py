import itertools

import claims
from claims.engine.memo import Memo
from claims.records.deciding import decide
from tests.support import SAMPLES, changed


def test_a_memo_changes_no_record():
    base, office, memo = claims.load(SAMPLES / "dwelling-tilt.yaml").data, claims.load_office(), Memo()
    choices = {
        "survey.corners_cm": [None, [0] * 4, [2] * 4, ["1.3"] * 4],
        "survey.sunk_to": [None, "none", "floor"],
        "household.members": [None, 1, 2],
        "household.grant_area": [None, True, False],
    }
    for values in [*itertools.product(*choices.values())] * 2:
        case = claims.load(changed(base, dict(zip(choices, values, strict=True))))
        assert decide(case, office, memo=memo).to_json() == decide(case, office).to_json()
