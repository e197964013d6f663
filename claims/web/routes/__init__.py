"""The desk's pages, one module for each part of the work.

- Anyone reads `case_list`, `cases`, `groups` and `rulebook`, and saves `files`.
- An officer uses `uploads`, `editing`, `findings`, `queries` and `steps`.
- An assessor uses `approval`, an auditor `audit`, and an administrator `admin`.
- `jobs` runs the long work of any of them.
"""
