"""Edits a case or the settings in forms, a section at a time.

- `sections` divides a model's fields, and `controls` says how each is shown.
- `binding` lays what was typed over the data, and `drafts` keeps it until it is submitted.
- `editor` runs those steps for one request.
"""
