"""Printing mathematics: as text, LaTeX, MathML and HTML."""
