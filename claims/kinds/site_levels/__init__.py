"""The settlement and tilt of a house, from the levels of its corners (guidance 3-2).

- `model` describes the case file.
- `facts` chooses the points for the tilt and measures the spans between them.
- `procedure` runs the pack to give a `result`.
- `document` draws the figures, the plan and the readings from a record.
"""
