"""Rules in words, for people who do not program.

- `vocabulary` gives a pack's names and values in the user's language.
- `phrases` reads a whole expression aloud, and `rulebook` sets a pack out with it.
- `deciding_branch` reads aloud only the part of an expression that decided a case.
- `reasons` follows those parts from rule to rule, as a tree of sentences.
"""
