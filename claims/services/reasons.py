"""The reasons that the desk gives for a revision."""

# The reasons of revisions that were made at the desk, and that a file therefore lacks.
TYPED, CORRECTED, FOUND, ANSWERED = "画面での入力", "画面での訂正", "認定の入力", "疑義への回答"
AT_THE_DESK = (CORRECTED, FOUND, ANSWERED, "第1次調査の訂正")
