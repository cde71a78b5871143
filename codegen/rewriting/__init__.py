"""From the user's expression to an equal one that floats can compute."""
