"""What an office does with its cases, whichever front end asks.

A service knows nothing of requests, pages or commands. It takes a ledger, an office, a person's name and
plain values, and refuses with `InputError`.

- `deciding` stores decided cases in a folder or a ledger, and `uploading` takes in files of cases.
- `revising` changes a stored case. `merging` joins two people's changes, `upload_merge` joins a file's
  with the desk's, and `reasons` names the revisions that the desk makes.
- `approval` approves many cases at once, and `case_lines` reads cases for a list.
- `issuing` and `folder` write PDFs with their records, and `papers` makes the papers that go out.
- `verification` checks a record or a PDF that someone hands in.
"""
