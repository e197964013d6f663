"""Editing a case or the settings in forms, a section at a time."""
