"""Functions that the prover knows by their definitions in others."""

import sympy as sp

_z, _a, _u, _v, _j = sp.symbols("z a u v j")
PARAMETERS = _z, _a, _u, _v
DEFINED = {
    sp.tan: sp.sin(_z) / sp.cos(_z),
    sp.cot: sp.cos(_z) / sp.sin(_z),
    sp.sec: 1 / sp.cos(_z),
    sp.csc: 1 / sp.sin(_z),
    sp.sinh: (sp.exp(_z) - sp.exp(-_z)) / 2,
    sp.cosh: (sp.exp(_z) + sp.exp(-_z)) / 2,
    sp.tanh: sp.sinh(_z) / sp.cosh(_z),
    sp.coth: sp.cosh(_z) / sp.sinh(_z),
    sp.asinh: sp.log(_z + sp.sqrt(_z**2 + 1)),
    sp.atanh: (sp.log(1 + _z) - sp.log(1 - _z)) / 2,
    sp.erfc: 1 - sp.erf(_z),
    sp.factorial: sp.gamma(_z + 1),
    sp.loggamma: sp.log(sp.gamma(_z)),
    sp.ceiling: -sp.floor(-_z),
    sp.frac: _z - sp.floor(_z),
    sp.sign: sp.Piecewise((1, _z > 0), (-1, _z < 0), (0, True)),
    sp.beta: sp.gamma(_z) * sp.gamma(_a) / sp.gamma(_z + _a),
    sp.besseli: sp.Sum(
        (_a / 2) ** (2 * _j + _z) / sp.factorial(_j) / sp.gamma(_j + _z + 1), (_j, 0, sp.oo)
    ),
    sp.betainc: sp.Integral(_j ** (_z - 1) * (1 - _j) ** (_a - 1), (_j, _u, _v)),
    sp.betainc_regularized: sp.betainc(_z, _a, _u, _v) / sp.beta(_z, _a),
    sp.harmonic: sp.Piecewise((sp.Sum(1 / _j, (_j, 1, _z)), _z >= 0)),
    sp.KroneckerDelta: sp.Piecewise((1, sp.Eq(_z, _a)), (0, True)),
}
