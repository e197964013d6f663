"""Certification of damage to a dwelling, and the rebuilding grant.

- `model`, `survey` and `editions` describe the case file.
- `links` reads the earlier record and the photographs that a case names.
- `checks` refuses a case that does not fit its edition, or the record that it replaces.
- `facts` measures what the `packs` read, and `procedure` runs them to give a `result`.
- `document` draws the office's file and the certificates from a record.
- `duplicates` tells when a house or a household would be certified twice.
- `entry_forms` and `templates` offer each printed survey sheet at the desk and in Excel.
- `superseded` replays the records of release 0.1.
"""
