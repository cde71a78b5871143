"""A formula in LaTeX, read into the syntax tree of a typed one. See docs/manuscripts.md."""
