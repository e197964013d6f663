"""A works project: its line, its ground and its houses."""
