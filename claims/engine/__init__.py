"""Cited rule packs, evaluated exactly in three-valued logic. Knows nothing of buildings."""
