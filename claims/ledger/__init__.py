"""An append-only, hash-chained store of decisions, with batches into it and audits of it."""
