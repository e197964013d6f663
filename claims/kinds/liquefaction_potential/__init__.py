"""Liquefaction at one boring."""
