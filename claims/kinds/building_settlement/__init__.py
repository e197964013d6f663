"""A building on ground that consolidates in three dimensions. The solver itself is in `claims.ground`.

- `model` describes the case file.
- `meshing` chooses a grid, and `assembly` puts the soil, the frame and the piles on it.
- `facts` reads from the solution what the pack checks.
- `procedure` solves the case to give a `result`. It loads scipy, so `kind` imports it only when needed.
- `document` draws it from a record.
"""
