"""Proofs by the rules of a textbook, each used only where its side conditions follow."""
