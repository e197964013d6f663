"""Countermeasures against liquefaction for a district, over its borings."""
