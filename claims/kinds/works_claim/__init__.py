"""A claim for damage to a building by public works."""
