"""Prints scheme-vectors.json for TestVectorsTest. It needs NumPy, and nothing of Geoconic.

python3 -B scheme_vectors.py > ../resources/org/geoconic/plugin/curve/scheme-vectors.json
"""

import json

import approximating
import interpolating

POINTS = [0.1 + 0.3j, 1.9 - 0.4j, 2.6 + 0.2j, 2.1 + 1.1j, 3.2 + 2.7j, 0.4 + 1.8j]
ALIASES = {"g2-corner-cutting": "rational-g2", "gamma-spline": "rational-g2"}
SHAPE = dict(alpha=[0.12, 0.3, 0.2, 0.25], beta=[0.3, 0.1, 0.22, 0.15], gamma=[0.4, 0.7, 0.5, 0.25])

# The defaults are tried on a loop of four points; these are further cases, as (points, closed, ...).
CASES = {
    "conic-spline": [(5, False, dict(weights=[0.4, 1, 3], joins=[0.3, 0.65]))],
    "conic": [(5, False, dict(weights=[0.3, 5]))],
    "conic-casteljau": [(5, False, dict(weights=[0.3, 5], t=0.35))],
    "bezier": [(5, False, dict(t=0.6))],
    "polygon": [(3, False, {})],
    "chaikin": [(5, False, {}), (4, False, dict(ends="free"))],
    "de-rham": [(4, False, dict(alpha=0.15, beta=0.3))],
    "g2-corner-cutting": [],
    "gamma-spline": [(4, True, SHAPE)],
    "rational-g2": [(4, True, dict(SHAPE, r=[0.5, 3, 1, 1.5]))],
    "rational-quadratic": [(4, True, dict(weights=[0.6, 2, 1, 4], betas=[1.5, 0.7, 1, 2]))],
    "cubic-bspline": [
        (5, False, dict(intervals=[2, 1, 0.5, 3])),
        (4, True, dict(intervals=[2, 1, 0.5, 3], knots="equalizing")),
    ],
    "quartic": [(5, False, dict(layout="alternating"))],
    "quartic-interpolating": [
        (4, False, dict(intervals=[2, 1, 1.6])),
        (6, True, dict(layout="alternating", intervals=[1, 2.5, 1.5])),
    ],
    "fair": [(6, False, {}), (5, True, dict(knots="centripetal")), (3, False, dict(knots="uniform"))],
    "four-point": [(5, False, dict(knots="chordal", w=0.08))],
    "six-point": [(6, False, dict(knots="chordal", w=0.02))],
    "eight-point": [(6, False, dict(knots="chordal", w=0.005, e=0.4))],
    "ten-point": [(6, False, dict(knots="chordal", w=0.0008))],
    "uniform-2n-point": [(5, False, dict(n=n, w=w)) for n, w in ((2, 0.05), (4, 0.006), (5, 0.001))],
    "warren-six-point": [(6, False, dict(knots="chordal"))],
    "catmull-rom-six-point": [(6, False, dict(knots="chordal", w=0.02))],
    "interlaced-spline": [(5, False, dict(smoothness=k)) for k in (1, 2, 4, 5)],
    "spline-upsampling": [(3, False, dict(knots="chordal", smoothness=2))],
    "circle-preserving": [(6, True, dict(insertion="midpoint"))],
    "relaxed-four-point": [(5, False, dict(relax=0.01))],
}


def pairs(points):
    return [[round(z.real, 12), round(z.imag, 12)] for z in points]


def vector(scheme, count, closed, params):
    name = ALIASES.get(scheme, scheme).replace("-", "_")
    oracle = getattr(approximating, name, None) or getattr(interpolating, name)
    # The ratios of the G2 schemes take their general form from the third level on.
    levels = 3 if name == "rational_g2" else 1 if name == "spline_upsampling" else 2
    points = POINTS[:count]
    expected = pairs(oracle(points, closed, levels, **params))
    case = dict(scheme=scheme, closed=closed, levels=levels, params=params)
    return json.dumps(dict(case, points=pairs(points), expected=expected), separators=(",", ":"))


ABOUT = (
    "Made by plugin/src/test/oracles/scheme_vectors.py, which shares no code with the library. It "
    "evaluates polar forms, limit curves and Lagrange polynomials, and rounds to 12 decimals."
)
rows = [vector(scheme, *case) for scheme, more in CASES.items() for case in [(4, True, {}), *more]]
print('{"about":%s,\n"vectors":[\n%s\n]}' % (json.dumps(ABOUT), ",\n".join(rows)))
