"""The levelling sheet of guidance 3-2."""
