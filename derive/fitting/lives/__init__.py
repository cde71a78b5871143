"""Lifetimes from a table as it is kept: what each column is, and what each row says."""
