"""Field types, their Japanese headings, and the spellings that they accept.

- `models` has the base classes and common fields from which each kind's case model is built.
- `scalars` reads, checks and writes one value, with `spellings` for the ways in which people type it.
- `headings` puts a field's path and value in Japanese, from the model's own declarations.
- `texts` searches a case's free text for ditto marks and for what Excel has changed.
- `addresses` compares and sorts addresses.
"""
