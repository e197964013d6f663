"""The sections of a works claim's documents, drawn from its record alone. forms/works_claim.yaml orders them.

- `determination` is the first page of the office's file, with the table of `findings`.
- `criteria` shows the correction criteria, the danger ratings and the levels.
- `plans` draws the house in plan. A before survey uses it too.
- `cause` shows the check of the cause, `repairs` the damages, and `costs` the cost statement.
- `papers` has what goes out to each claimant.
"""

from claims.kinds.view import View
from claims.kinds.works_claim.model import WorksClaim
from claims.kinds.works_claim.result import WorksResult, WorksWorkings

WorksView = View[WorksResult, WorksWorkings, WorksClaim]
