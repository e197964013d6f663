"""Cited rule packs, evaluated exactly in three-valued logic. The engine knows nothing of buildings.

- Reading: `library` finds a pack, `model` says what it may contain, and `pack` checks it. `released` tells
  a released pack from an edited one, and `examples` runs the examples beside its rules.
- Compiling: `compiled_rule` turns a rule into Python, with `expression` for formulas and `table` for
  decision tables. `values` has their types.
- What the compiled code calls: `functions`, `arithmetic`, `periods` and `unknown`, the third truth value.
- Deciding: `run` applies one pack to facts, `session` runs the packs of one decision, `memo` reuses runs,
  and `trace` has the shapes that a record stores.
- The second engine: `durable` decides the conditions of `logic` with durable-rules, as a cross-check.
- `explaining` puts rules and their outcomes in words.
"""
