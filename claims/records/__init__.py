"""The record of a decision: making it, reading it back, explaining and replaying it."""
