# House 4 of the project P7, whose owner declined the survey.
format: 1
kind: before_survey
id: P7-4-事前
decision_date: 2025-04-25
project: P7
house: 4
declined: {on: 2025-04-15, note: 所有者に訪問して2回説明したが、屋内への立入りを望まないため辞退された。}
