"""What an office does with its cases, whichever front end asks."""
