"""A claim for damage to a building by public works: whether it is paid, by which method, and how much.

- `model` and `survey` define the case file. `links` reads the files that it names.
- `inheritance` fills a case in from its project and before survey. `prefill` begins a workbook from them.
- `geometry` turns readings into slopes and differences. `names` compares the names of places.
- `facts` and `query_facts` gather what the packs read.
- `costs` prices the repairs. `cause` compares the measured settlement with a prediction.
- `procedure` runs the packs in order, and returns the types of `result`.
- `document` draws the office's file and the claimants' papers from a record.
- `duplicates` tells whether two records pay for the same thing. `parties` lists the people of a record.
- `kind` offers all this to the rest of the product.
"""
