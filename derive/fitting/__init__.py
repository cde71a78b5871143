"""From data to a law: lifetimes, wear paths and condition readings."""
