"""Certification of damage to a dwelling, and the rebuilding grant."""
