"""A consolidation calculation on its own, with no claim behind it. The calculation itself is in `soil`.

- `model` describes the case file.
- `procedure` calculates the settlement and compares it with what is allowed, to give a `result`.
- `document` draws the calculation from a record.
"""
