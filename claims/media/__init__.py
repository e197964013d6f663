"""Fonts and photographs: what a case needs in order to be printed."""
