"""An append-only, hash-chained store of decisions.

The ledger's file is the evidence. It holds records (`serialization`) and a chain of `events` about them, in
SQLite (`database`). Beside it lies an `index` for searching and for finding duplicates, which is derived
from it and can always be rebuilt.

- To read, open it with `store.opened`, and narrow a list with `search`.
- To write, `writing` stores and reviews records by the table in `transitions`, and `recording` adds the
  `steps` that follow an approval. These hold today's policy, which applies only to new events.
- To audit, `verifying` checks the `invariants`, which never change, and replays every record. `impact` says
  which decisions other rules would change.
- `batch` decides many cases into a ledger, on `workers`.
"""
