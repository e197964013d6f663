"""A works project: its line, its ground and its houses. It decides which houses to survey, and the deadline.

- `model` defines the case file.
- `geometry` measures each house's distance from the works, and `prediction` the settlement to expect there.
- `facts` gathers what the packs read.
- `procedure` runs them, and returns the types of `result`.
- `houses` reads the houses and their people back from a record, for the register and the map.
- `document` draws the office's file and the letters to residents.
- `kind` offers all this to the rest of the product.
"""
