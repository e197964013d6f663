"""The ground under a site, which several kinds describe and calculate alike."""
