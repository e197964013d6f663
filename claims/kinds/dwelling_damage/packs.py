"""The names of the packs that grade a dwelling."""

FIRST = "dwelling-first-survey"
SECOND = "dwelling-second-survey"
EARTHQUAKE = "dwelling-earthquake"
BOTH_SHEETS = "dwelling-both-sheets"
COMPARISON = "sheet-comparison"
CERTIFICATE = "dwelling-certificate"


def deciding_pack(sheet: str, stage: int) -> str:
    """Returns the pack whose grade goes on to the certificate."""
    if sheet == "earthquake":
        return EARTHQUAKE
    return SECOND if stage == 2 else FIRST
