"""Countermeasures against liquefaction for a district, over its borings.

- `model` describes the case file, and `links` reads the boring logs that it names.
- `sites` studies each boring as a case of `liquefaction_potential`, under any water table.
- `facts` gives the pack each site's figures, and `works` sizes the drains and the grid walls.
- `procedure` finds the level to which the water must be lowered, and gathers the `result`.
- `document` draws it from a record.
"""
