"""A consolidation calculation on its own."""
