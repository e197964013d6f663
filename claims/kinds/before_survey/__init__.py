"""The survey of a house before the works, fixed in the ledger so that a later claim can be compared with it.

- `model` defines the case file, with the field names of a works claim.
- `facts` and `query_facts` gather what the packs read.
- `procedure` runs them, and returns the type of `result`.
- `document` draws the office's file and the owners' confirmations.
- `kind` offers all this to the rest of the product.

Its links, inheritance and duplicates are those of `works_claim`.
"""
