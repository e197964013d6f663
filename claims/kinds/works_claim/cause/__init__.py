"""The check of a claim's cause by calculation (Art. 3). It only advises.

- `model` defines the `ground` part of a case.
- `prediction` works out the settlement between the two surveys, and `bending` the footing's share of it.
- `check` puts the prediction beside what was observed, and runs the pack that weighs them.

`prediction`, `bending` and `check` need numpy, so a decision imports them only for a case with ground.
"""
