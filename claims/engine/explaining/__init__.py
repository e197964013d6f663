"""Rules in words, for people who do not program.

`vocabulary` names things, `phrases` reads an expression aloud, `grounds` does so for the part that decided
a case, `reasons` follows those grounds from rule to rule, and `rulebook` sets a whole pack out.
"""
