"""The runtime of the NumPy backend."""
