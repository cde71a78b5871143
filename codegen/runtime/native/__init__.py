"""The runtime of the Numba backend."""
