"""The record of a decision: making it, reading it back, checking it, explaining it and printing it.

- `deciding` turns a case into a `record`, with its `queries` sorted into standing and confirmed.
- `replay` checks a record. It decides the case again, and for a record of an earlier way of measuring it can
  fall back on the `rules_check`, which needs only the trace (`retracing`) and the kind's ties. `releases`
  holds a record to what the release that it names could have written.
- `comparison` says what other rules, such as today's, would make of a stored case.
- `explain` and `rendering` draw on the record alone. `printable` refuses what could not be printed.
"""
