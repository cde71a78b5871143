"""From an expression to a graph of floating-point operations, each with its error bound."""
