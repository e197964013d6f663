"""Cases as workbooks and CSV. Every sheet, heading and list is derived from the case models.

- `layout` says where each field of a model goes. `writing` and `style` make workbooks and CSV from that.
- `xlsx` and `delimited` read a file into the sheets and cells of `grid`.
- `reading` finds the cases in those sheets: one house a row, or one case in a `workbook`, whose sheets are
  `forms` (one field a row) and `tables` (one item a row).
- `headers` matches headings to fields, and `body` sorts the rows below them into data, totals and titles.
- `cells` reads one cell, with `formats` for Excel's number formats and `dittos` for 〃. `gathering` builds
  the nested data.
"""
