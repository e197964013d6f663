"""What a result's `status` can be. Decisions come first, as reports list them."""

from claims.base.messages import _

CALCULATED = "calculated"  # stands in for a study, which has no status of its own
NEEDS_REVIEW = "needs_review"
STATUSES = {
    "payable": _("payable"),
    "not_payable": _("not payable"),
    "certified": _("certified"),
    "surveyed": _("surveyed"),
    "declined": _("the survey was declined"),
    CALCULATED: None,
    "further_survey": _("no grade yet; needs a further survey"),
    NEEDS_REVIEW: _("needs review; not a decision"),
    "not_a_dwelling": _("not a dwelling; 被災証明書"),
}
UNDECIDED = (NEEDS_REVIEW, "further_survey")
