"""The review desk: a thin, server-rendered layer over the ledger."""
