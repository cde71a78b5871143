"""From a model and numbers to a result: kernels, searches and solvers."""
