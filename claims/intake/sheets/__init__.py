"""Cases as workbooks and CSV. Every sheet, heading and list is derived from the case models."""
