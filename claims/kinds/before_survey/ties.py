"""Each way in which a before survey has been measured, with the ties of its result to its trace."""

from claims.kinds.measuring import Measuring, Tie

_TIES = [Tie("status", "before-survey.status", when={"status": ["surveyed", "declined"]})]

MEASURINGS = (
    Measuring(2, "0.2.0", _TIES),
    Measuring(3, "0.3.0", _TIES, only_traces_more=True),
)
