"""Reads the boring logs that a district's sites name."""

from claims.kinds.abilities import Links
from claims.kinds.district_countermeasures.model import District


def link(case: District, links: Links) -> District:
    """Returns the case with the content and the hash of each site's log filled in."""
    sites = list(case.sites)
    for row, site in enumerate(case.sites):
        if site.boring:
            boring = links.boring(site.boring, ("sites", row, "boring"))
            sites[row] = site.model_copy(update={"boring": boring})
    return case.model_copy(update={"sites": sites})
