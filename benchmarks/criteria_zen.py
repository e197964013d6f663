"""The correction criteria as a ZEN decision graph: tables and expressions, looping inside the engine."""

import json
from itertools import pairwise

import zen

CLASS_1 = "['I-1', 'I-2', 'I-3', 'I-4']"


def node(kind, content, rows):
    loop = {"inputField": rows, "outputPath": rows, "executionMode": "loop"} if rows else {}
    return {"type": kind, "content": {**content, "passThrough": True, **loop}}


def expressions(rows=None, **values):
    entries = [{"id": key, "key": key, "value": value} for key, value in values.items()]
    return node("expressionNode", {"expressions": entries}, rows)


def table(rows, inputs, output, lines):
    content = {
        "hitPolicy": "first",
        "inputs": [{"id": name, "name": name, "field": name} for name in inputs],
        "outputs": [{"id": output, "name": output, "field": output}],
        "rules": [
            {"_id": str(number), **dict(zip([*inputs, output], line, strict=True))}
            for number, line in enumerate(lines)
        ],
    }
    return node("decisionTableNode", content, rows)


def required(one, two):
    return f"({one} >= 1 and {two} >= 1 and {one} + {two} >= 3)"


def graph():
    limits = [["'I-1'", "3"], ["'I-2'", "6"], ["'I-3'", "15"], ["'I-4'", "7"], ["", "0"]]
    nodes = [
        {"type": "inputNode"},
        table("locations", ["item"], "limit", limits),
        expressions(
            "locations",
            reached="limit > 0 ? abs(after) >= limit : after > 0",
            share="after != 0 ? min([(after - before) / after, 1]) : 0",
            grew_short="limit > 0 and $.reached and $.share > 0 and $.share < 0.6",
            near_limit="limit > 0 and not $.reached and abs(after) >= limit * 0.9",
            near_share="$.grew_short and $.share >= 0.6 * 0.9",
        ),
        table(
            "locations",
            ["reached", "limit", "share", "item", "severe"],
            "state",
            [
                ["true", "", "", "'II-1'", "false", "'not_met'"],
                ["true", "", ">= 0.6", "", "", "'met'"],
                ["true", "", "> 0", "'II-2'", "true", "'met'"],
                ["true", "> 0", ">= 0.5", "", "", "'met_reduced'"],
                ["true", "> 0", "> 0", "", "", "'open'"],
                ["", "", "", "", "", "'not_met'"],
            ],
        ),
        expressions(
            items="map(items as each, {item: each.item, surveyed: each.surveyed, finding: each.finding,"
            " before: each.present_before, after: each.present_after,"
            " states: map(filter(locations as at, at.item == each.item), #.state)})"
        ),
        table(
            "items",
            ["item", "surveyed", "states", "before", "after"],
            "measured",
            [
                ["'II-3', 'II-4', 'II-5'", "", "", "", "false", "'not_met'"],
                ["'II-3', 'II-4', 'II-5'", "", "", "false", "true", "'met'"],
                ["'II-3', 'II-4', 'II-5'", "", "", "", "", "'open'"],
                ["", "false", "", "", "", "'open'"],
                ["", "", "contains($, 'met')", "", "", "'met'"],
                ["", "", "contains($, 'met_reduced')", "", "", "'met_reduced'"],
                ["", "", "contains($, 'open')", "", "", "'open'"],
                ["", "", "", "", "", "'not_met'"],
            ],
        ),
        expressions(
            "items",
            reduced="finding != false and measured in ['met_reduced', 'open']"
            " and some(states, # in ['met_reduced', 'open'])",
            counts="finding != null ? finding : measured == 'open' ? null : measured != 'not_met'",
            state="$.counts == null ? 'open' : not $.counts ? 'not_met' : $.reduced ? 'met_reduced' : 'met'",
        ),
        expressions(
            least_1=f"count(items, #.counts == true and #.item in {CLASS_1})",
            least_2=f"count(items, #.counts == true and #.item not in {CLASS_1})",
            most_1=f"count(items, #.counts != false and #.item in {CLASS_1})",
            most_2=f"count(items, #.counts != false and #.item not in {CLASS_1})",
            required=f"{required('$.least_1', '$.least_2')} ? true"
            f" : {required('$.most_1', '$.most_2')} ? null : false",
            deduction="some(items, #.reduced)",
            affected="affected_ground_floor_share ??"
            " (some(locations, #.whole_line and #.reached) ? 1"
            " : count(locations, #.limit > 0 and #.reached) / count(locations, #.limit > 0))",
        ),
        table(
            None,
            ["required", "foundation_needs_recasting", "affected"],
            "extent",
            [
                ["true", "true", "", "'whole'"],
                ["true", "", "> 0.5", "'whole'"],
                ["true", "", "", "'partial'"],
                ["", "", "", "null"],
            ],
        ),
        {"type": "outputNode"},
    ]
    names = [f"n{number}" for number in range(len(nodes))]
    return {
        "nodes": [{"id": name, "name": name, **each} for name, each in zip(names, nodes, strict=True)],
        "edges": [{"id": a + b, "sourceId": a, "targetId": b} for a, b in pairwise(names)],
    }


def decider(trace=True):
    decision = zen.ZenEngine().create_decision(json.dumps(graph()))

    def decide(facts):
        response = decision.evaluate(facts, {"trace": trace})
        result = response["result"]
        states = [item["state"] for item in result["items"]]
        answer = result.get("required"), result.get("extent"), result["deduction"], states
        return answer, response.get("trace")

    return decide
