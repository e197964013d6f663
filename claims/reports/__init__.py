"""What is drawn from many records.

- `register` works out where each house of a works stands, and `register_pages` prints it.
- `audit` is the audit report. It uses `totals` and `price_books`, and `signed_head` vouches for it.
- `maps` draws a district from the places in `maps_district`, projected by `maps_frame`.
- `results` lists decisions in a spreadsheet, and writes the workbooks of the other reports.
"""
