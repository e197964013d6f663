"""The review desk: a thin, server-rendered front end over `claims.services`.

- `app` puts it together, and `middleware` guards every request.
- `context` gives a route its user, its form and ways to answer.
- `routes` has the pages, `forms` the editor of cases and settings, and `auth` the accounts.
- `offices` keeps the settings current, and `differences`, `pages` and `wording` put things into words.
- `templates` has the Jinja pages, and `static` the style sheet and the script.
"""
