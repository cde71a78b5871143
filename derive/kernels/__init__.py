"""`generate`: modules of kernels, for the shipped models or from a file."""
