"""Reads files into cases and office settings.

- `text` reads bytes, encodings, JSON and YAML, and `sheets` reads and writes workbooks and CSV.
- `sources` yields the unchecked cases in a file of any format, and `cases` checks each against its kind.
- `links` and `stored` fill in the files and records that a case names.
- `boring` reads the national boring XML, with `boring_xml` and `boring_water`.
- `office` reads an office's settings, and `converting` writes templates and converts between formats.
"""
