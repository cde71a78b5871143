import mpmath
import pytest
import sympy as sp

from codegen import Root, reference

NAMES = {
    "Root": Root,
    "n": sp.Symbol("n", integer=True),
    "poisson": lambda n, mean: mean**n * sp.exp(-mean) / sp.factorial(n),
    "normal": lambda t, m, s: sp.exp(-((t - m) ** 2) / (2 * s**2)) / (s * sp.sqrt(2 * sp.pi)),
}


@pytest.fixture
def read():
    return lambda text: sp.sympify(text, NAMES, rational=True)


@pytest.fixture
def value_of(read):
    def value(text, digits=30, **at):
        expr = read(text)
        symbols = {str(s): s for s in expr.free_symbols}
        return reference([symbols[name] for name in at], expr, digits)(*at.values())

    return value


@pytest.fixture
def assert_value(read, value_of):
    """Against an mpmath number, or a closed form that SymPy evaluates."""

    def check(text, expected, digits=30, **at):
        found = value_of(text, digits, **at)
        with mpmath.workdps(60):
            if isinstance(expected, str):
                closed = read(expected)
                closed = closed.xreplace({s: sp.N(at[str(s)], 250) for s in closed.free_symbols})
                expected = float(closed) if closed.is_infinite else mpmath.mpmathify(closed.n(60))
            assert found == expected or abs(found / expected - 1) < 10.0 ** (2 - digits), (text, at)

    return check
