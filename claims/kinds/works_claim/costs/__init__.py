"""Prices a works claim.

- `price_book` defines an office's unit prices and overhead rates.
- `jobs` groups the damages into repairs, and looks each one up in the book.
- `estimate` runs the packs on the jobs and the case's own costs, and gives the lines of the cost statement.
"""
