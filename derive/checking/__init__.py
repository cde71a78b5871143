"""Claims, and the checker that gives each one a verdict."""
