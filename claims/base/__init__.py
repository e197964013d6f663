"""What every layer uses. Nothing here knows of rules, ground or buildings.

- `errors` describes bad input by file, place and cause, and `messages` words it in English or Japanese.
- `yamltext` parses YAML with the place of each value, and `validation` checks the result against a model.
- `exact` reads and writes exact numbers, `hashing` has canonical JSON, and `differences` compares two
  trees.
- `output` writes files whole or not at all, `disks` knows Windows and network shares, and `resources` finds
  the shipped data.
- `progress` lets a long calculation report its steps.
"""
