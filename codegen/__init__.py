"""Turn SymPy expressions into numeric kernels that are fast and never silently wrong."""

from codegen.root import Root

__all__ = ["Root"]
