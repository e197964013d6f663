"""Liquefaction at one boring: FL by depth, the rank of the site, and what follows for a house.

- `model` describes the case file.
- `slices` cuts the ground into the slices that each penetration test stands for.
- `facts` calculates what the packs read: each slice's FL, and the house's penetration.
- `procedure` runs the packs to give a `result`.
- `document` draws the log, the rank charts and the table from a record.
- `superseded` holds the charts of release 0.1.
"""
