"""Studies of a site: case models over the calculations in `claims.ground`."""
