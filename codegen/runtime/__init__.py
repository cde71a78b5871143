"""The helpers that kernels call. `codegen.printing.bundle` copies the ones in use into each module.

The files here hold for both backends: they run on arrays under NumPy and on scalars under Numba.
`arrays/` and `native/` hold what differs. Every name starts with an underscore, so that none
can clash with a kernel's or an argument's.
"""
