"""Who may use the desk.

- `accounts` stores users, sessions and the history of what administrators change.
- `signin` has the pages for signing in, for the first account and for one's own password.
"""
