"""The parts of its documents."""

from claims.kinds import view
from claims.kinds.works_claim.result import WorksResult

View = view.View[WorksResult]
