"""A house as it was before the works, fixed in the ledger."""
