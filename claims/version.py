VERSION = "0.2.0"
# Which way of turning a case into facts and results this release has. A record names the one that made it.
MEASURING = 2
