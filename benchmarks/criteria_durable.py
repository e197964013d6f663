"""The correction criteria written directly for durable-rules.

Each table is a ruleset, and all its rows' facts are asserted in one batch. Python does the arithmetic and
the counting, in floats. The trace is each fact with the rule that it fired.
"""

from durable.engine import Host

NOTES = ("near_limit", "near_share")
LIMITS = {"I-1": 3, "I-2": 6, "I-3": 15, "I-4": 7}


class QuietHost(Host):
    def _run(self):
        """Starts no timers."""


def compare(operator, name, value):
    return {f"${operator}": {name: value}}


def equal(**values):
    return [{name: value} for name, value in values.items()]


TABLES = {
    "location": [
        (equal(reached=0), "not_met"),
        ([*equal(reached=1, slight_fracture=0), compare("gte", "share", 0.6)], "met"),
        ([*equal(reached=1, slight_fracture=1), compare("gte", "share", 0.6)], "not_met"),
        ([*equal(reached=1, marked_gap=1), compare("gt", "share", 0.0), compare("lt", "share", 0.6)], "met"),
        ([*equal(reached=1, marked_gap=1), compare("lte", "share", 0.0)], "not_met"),
        (
            [*equal(reached=1, first=1), compare("gte", "share", 0.5), compare("lt", "share", 0.6)],
            "met_reduced",
        ),
        ([*equal(reached=1, first=1), compare("gt", "share", 0.0), compare("lt", "share", 0.5)], "open"),
        ([*equal(reached=1, first=1), compare("lte", "share", 0.0)], "not_met"),
        ([*equal(reached=1, first=0, marked_gap=0), compare("lt", "share", 0.6)], "not_met"),
    ],
    "near": [
        ([*equal(first=1, reached=0), compare("gte", "of_limit", 0.9)], "near_limit"),
        (
            [*equal(first=1, reached=1), compare("gte", "share", 0.54), compare("lt", "share", 0.6)],
            "near_share",
        ),
    ],
    "measured": [
        (equal(sign=1, after="False"), "not_met"),
        (equal(sign=1, after="True", before="False"), "met"),
        (equal(sign=1, after="True", before="True"), "open"),
        (equal(sign=0, surveyed=0), "open"),
        (equal(sign=0, surveyed=1, met=1), "met"),
        (equal(sign=0, surveyed=1, met=0, met_reduced=1), "met_reduced"),
        (equal(sign=0, surveyed=1, met=0, met_reduced=0, open=1), "open"),
        (equal(sign=0, surveyed=1, met=0, met_reduced=0, open=0), "not_met"),
    ],
    "item": [
        (equal(finding="False"), "not_met"),
        (equal(finding="True", reduced=1), "met_reduced"),
        (equal(finding="True", reduced=0), "met"),
        *(
            (equal(finding="None", measured=state), state)
            for state in ("met", "met_reduced", "open", "not_met")
        ),
    ],
    "required": [
        ([compare("gte", "one", 1), compare("gte", "two", 1), compare("gte", "both", 3)], True),
        (equal(one=0), False),
        ([compare("gte", "one", 1), *equal(two=0)], False),
        (equal(one=1, two=1), False),
    ],
    "extent": [
        (equal(recast=1), "whole"),
        ([*equal(recast=0), compare("gt", "share", 0.5)], "whole"),
        ([*equal(recast=0), compare("lte", "share", 0.5)], "partial"),
    ],
}


def decider():
    host, fired = QuietHost(), {}

    def rule(row, tests, outcome):
        def run(context):
            fired[(context.m.row, outcome) if outcome in NOTES else context.m.row] = row, outcome

        return {"all": [{"m": tests[0] if len(tests) == 1 else {"$and": tests}}], "run": run}

    tables = {**TABLES, "location": TABLES["location"] + TABLES["near"]}
    del tables["near"]  # in one ruleset, so that each location is asserted once
    for name, rows in tables.items():
        host.set_rulesets({name: {f"r{row}": rule(row, *each) for row, each in enumerate(rows)}})

    def pick(name, facts, trace):
        fired.clear()
        messages = [{"sid": "0", "id": str(row), "row": row, **fact} for row, fact in enumerate(facts)]
        host.assert_facts(name, messages)
        host.retract_facts(name, messages)
        trace.append({"rule": name, "inputs": facts, "fired": dict(fired)})
        return [fired[row][1] for row in range(len(facts))]

    def decide(facts):
        trace, places, seen = [], [], {item["item"]: set() for item in facts["items"]}
        for at in facts["locations"]:
            before, after, limit = at["before"], at["after"], LIMITS.get(at["item"], 0)
            # Rounded, or a share of exactly 60% may come out just under it.
            share = round(min((after - before) / after, 1.0), 9) if after else 0.0
            reached = abs(after) >= limit if limit else after > 0
            places.append(
                {
                    "reached": int(reached),
                    "first": int(limit > 0),
                    "slight_fracture": int(at["item"] == "II-1" and not at["severe"]),
                    "marked_gap": int(at["item"] == "II-2" and at["severe"]),
                    "share": share,
                    "of_limit": round(abs(after) / (limit or 1), 9),
                }
            )
        for at, state in zip(facts["locations"], pick("location", places, trace), strict=True):
            seen[at["item"]].add(state)
        items = [
            {
                "sign": int(item["item"] > "II-2"),
                "surveyed": int(item["surveyed"]),
                "before": str(item["present_before"]),
                "after": str(item["present_after"]),
                **{state: int(state in seen[item["item"]]) for state in ("met", "met_reduced", "open")},
            }
            for item in facts["items"]
        ]
        judged = [
            {
                "finding": str(item["finding"]),
                "measured": state,
                "reduced": int(
                    item["finding"] is not False
                    and state != "met"
                    and bool(seen[item["item"]] & {"met_reduced", "open"})
                ),
            }
            for item, state in zip(facts["items"], pick("measured", items, trace), strict=True)
        ]
        states = pick("item", judged, trace)
        counts = []
        for counted in (("met", "met_reduced"), ("met", "met_reduced", "open")):
            one, two = (sum(state in counted for state in part) for part in (states[:4], states[4:]))
            counts.append({"one": one, "two": two, "both": one + two})
        surely, possibly = pick("required", counts, trace)
        extent = None
        if surely:
            share = facts["affected_ground_floor_share"]
            if share is None and any(
                at["whole_line"] and place["reached"]
                for at, place in zip(facts["locations"], places, strict=True)
            ):
                share = 1
            elif share is None:
                share = sum(at["reached"] & at["first"] for at in places) / sum(at["first"] for at in places)
            fact = {"recast": int(bool(facts["foundation_needs_recasting"])), "share": float(share)}
            (extent,) = pick("extent", [fact], trace)
        required = True if surely else None if possibly else False
        return (required, extent, any(item["reduced"] for item in judged), states), trace

    return decide
