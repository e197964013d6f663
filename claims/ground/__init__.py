"""Soil mechanics on numpy, in m, kPa, kN/m³ and days. Knows nothing of law or files.

Array arguments broadcast. A value outside a function's stated range raises BadValueError.
"""
