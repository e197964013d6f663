"""The ground under a site, which several kinds describe and calculate alike. It is not a kind itself.

- `model` describes the ground in a case, and `change` what the works do to it.
- `logs` fills in the ground from a boring log.
- `column` gives the stresses in it, `consolidation` the settlement of its clays, and `movement` the rest.
- `facts` and `query_facts` give the packs what they read of it.
- `study` runs the shared packs, and gathers the workings that `result` declares.
- `document` and `cross_section` draw it.
"""
