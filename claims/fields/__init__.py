"""Field types, their Japanese headings, and the spellings that they accept."""
