"""The names of the packs that grade a dwelling."""

FIRST = "dwelling-first-survey"
SECOND = "dwelling-second-survey"
EARTHQUAKE = "dwelling-earthquake"
CERTIFICATE = "dwelling-certificate"
