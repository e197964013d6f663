"""The correction criteria with trace: this engine beside zen-engine and durable-rules, on the same cases.

Needs the extras `bench` and `durable`. Rules are compiled and facts prepared before the clock starts.
"""

import json
import random
import time
from collections import Counter
from fractions import Fraction

import criteria_durable
import criteria_zen

from claims.base.exact import simplest
from claims.base.resources import shipped
from claims.engine.library import Library, read_folder
from claims.engine.run import Run
from claims.engine.unknown import known

CASES, ROUNDS, TARGET = 100, 20, 8
# A full house: for each item, the number of locations and its threshold in tenths.
HOUSE = {"I-1": (8, 30), "I-2": (4, 60), "I-3": (1, 150), "I-4": (12, 70), "II-1": (2, 20), "II-2": (2, 20)}
SIGNS = ("II-3", "II-4", "II-5")


def random_case(chance):
    severity = chance.uniform(0.6, 2)
    locations = []
    for item, (count, threshold) in HOUSE.items():
        for number in range(count):
            after = chance.randint(0, int(threshold * severity))
            before = chance.randint(0, after)
            readings = {"before": simplest(Fraction(before, 10)), "after": simplest(Fraction(after, 10))}
            first = item.startswith("I-")
            traits = {
                "severe": not first and chance.random() < 0.5,
                "whole_line": item == "I-2" and number == 0,
                "stands_for_place": first,
            }
            locations.append({"at": f"{item}/{number}", "item": item, **readings, **traits})
    items = [
        {
            "at": item,
            "item": item,
            "surveyed": True,
            "present_before": chance.random() < 0.2 if item in SIGNS else None,
            "present_after": chance.random() < 0.4 if item in SIGNS else None,
            "finding": chance.choice([None] * 8 + [True, False]),
        }
        for item in (*HOUSE, *SIGNS)
    ]
    return {
        "locations": locations,
        "items": items,
        "has_level_lines": False,
        "affected_ground_floor_share": chance.choice([None, Fraction(chance.randint(1, 9), 10)]),
        "foundation_needs_recasting": chance.choice([None, None, False, True]),
    }


def decider(engine="exact"):
    pack = Library(read_folder(shipped("rules")), engine=engine).pack("correction-criteria")

    def decide(facts):
        run = Run(pack, facts).evaluate()
        answers = [known(run[key]) for key in ("correction_required", "extent", "deduction_applies")]
        return (*answers, run["items.state"]), run.trace()

    return decide


def main():
    entrants = {
        "claims": decider(),
        "zen-engine": criteria_zen.decider(),
        "durable-rules": criteria_durable.decider(),
        "zen-engine, no trace": criteria_zen.decider(trace=False),
        "claims --engine durable": decider("durable"),
    }
    chance, best, outcomes = random.Random(1), dict.fromkeys(entrants, float("inf")), Counter()
    for _round in range(ROUNDS):  # new cases each round, so that no cache has seen them
        exact = [random_case(chance) for _case in range(CASES)]
        floats = json.loads(json.dumps(exact, default=float))
        own = {"claims": exact, "claims --engine durable": exact[:5]}
        answers = {}
        for name, decide in entrants.items():
            cases = own.get(name, floats)
            start = time.process_time()
            answers[name] = [decide(case)[0] for case in cases]
            best[name] = min(best[name], (time.process_time() - start) / len(cases))
            if answers[name] != answers["claims"][: len(cases)]:
                raise SystemExit(f"{name} gives different answers")
        outcomes.update(answer[:2] for answer in answers["claims"])
    print(f"Equal answers on {CASES * ROUNDS} cases:", dict(outcomes))
    for name, seconds in best.items():
        ratio = seconds / best["claims"]
        verdict = f"target {TARGET}: {'met' if ratio >= TARGET else 'MISSED'}"
        peer = name == "zen-engine"
        print(f"{name:24} {seconds * 1e6:8.0f} us/case {ratio:6.1f} x  {verdict if peer else ''}")


if __name__ == "__main__":
    main()
