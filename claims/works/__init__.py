"""A claim for damage by public works."""
