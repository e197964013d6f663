"""Documents as blocks, and how they are drawn. Nothing here knows any kind of case.

- `blocks` says what a document holds, `form` has its fixed wording, and `japanese` writes dates and yen.
- `figure` is a drawing as plain shapes. `chart` and `plan` make figures of data and of places.
- `pdf` draws documents, with `fonts` to choose a `typeface` for each character and `photos` to open
  pictures.
- `signing` signs a PDF and checks its signature.
"""
