"""Turn SymPy expressions into numeric kernels that are fast and never silently wrong."""

from codegen.check import accuracy
from codegen.kernel import lambdify
from codegen.module import write_module
from codegen.precise import reference
from codegen.root import Root

__all__ = ["Root", "accuracy", "lambdify", "reference", "write_module"]
