"""Soil mechanics on numpy, in m, kPa, kN/m³ and days. It knows nothing of law or files.

Array arguments broadcast. A value outside a function's stated range raises BadValueError, through `checks`.

- Stress: `stress` at rest, and `loads` for what fill, buildings and drawdown add.
- Settlement: `compression` and `elastic` for its size; `terzaghi` and `layered` (on `mesh`) for its course.
- Water: `wells` and `drains`. Earthquakes: `liquefaction`.
- Beside works: `troughs` for the ground's movement, `footing` for a house on it, and `plan` for distances.
- Three dimensions: `coupled` solves the soil of `bricks` with a `structure` made of `members`.
"""
