"""The approximating schemes on the plane, from their limit curves wherever those are known.

Points are complex numbers. Each function takes the control points, whether they form a loop and
the number of levels, and returns the refined polygon.
"""

from math import sqrt

import numpy as np


def mix(a, b, t):
    return (1 - t) * a + t * b


def spread(value, count):
    return list(value) if isinstance(value, list) else [value] * count


def edges(p, closed):
    return list(zip(p, p[1:] + p[:1] if closed else p[1:]))


def blossom(knots, points, degree, arguments):
    """A B-spline's polar form. At `degree` knots in a row of any finer spline, a control point."""
    span = np.searchsorted(knots, np.mean(arguments), "right") - 1
    span = min(max(span, degree), len(points) - 1)
    row = list(points[span - degree : span + 1])
    for r, x in enumerate(arguments):
        low, high = knots[span - degree + r + 1 : span + 1], knots[span + 1 :]
        row = [mix(a, b, (x - l) / (h - l)) for a, b, l, h in zip(row, row[1:], low, high)]
    return row[0]


def padded(p, closed, count):
    """The points with `count` more at each end: wrapped, or mirrored through the end point."""
    last = len(p) - 1

    def at(i):
        if closed:
            return p[i % len(p)]
        return 2 * p[0] - at(-i) if i < 0 else 2 * p[last] - at(2 * last - i) if i > last else p[i]

    return [at(i) for i in range(-count, len(p) + count + closed)]


def knots_of(intervals, closed, count):
    """The knots of the padded points; point 0 is at 0."""
    t = np.cumsum([0, *np.pad(np.array(intervals, float), count, "wrap" if closed else "symmetric")])
    return t - t[count]


def polygon(p, closed, levels):
    return p


def chaikin(p, closed, levels, ends="clamped"):
    step, n = 2**-levels, len(p)
    if not closed and ends == "clamped":
        knots = [0, 0, *range(n - 1), n - 2, n - 2]
        fine = [0, *np.arange(0, n - 2 + step, step), n - 2]
        return [blossom(knots, p, 2, pair) for pair in zip(fine, fine[1:])]
    q = p + p[:2] if closed else p
    count = n * 2**levels if closed else (n - 2) * 2**levels + 2
    knots = np.arange(-2, len(q) + 1)
    return [blossom(knots, q, 2, [(i - 1) * step, i * step]) for i in range(count)]


def cut(p, closed, ratios):
    return [x for (a, b), (s, t) in zip(edges(p, closed), ratios) for x in (mix(a, b, s), mix(b, a, t))]


def de_rham(p, closed, levels, alpha=1 / 3, beta=1 / 3):
    for _ in range(levels):
        ratios = [(alpha, beta)] * len(edges(p, closed))
        if not closed:
            ratios[0], ratios[-1] = (0, alpha + beta), (alpha + beta, 0)
        p = cut(p, closed, ratios)
    return p


def cross(a, b):
    return (a.conjugate() * b).imag


def meet(first, second):
    (a, u), (b, v) = first, second
    return a + u * cross(b - a, v) / cross(u, v)


def rational_g2(p, closed, levels, alpha=1 / 6, beta=1 / 6, gamma=1 / 2, r=1):
    """Of a loop. The sides are the limit curve's tangents at equal steps, so no ratio is used."""
    n = len(p)
    alpha, beta, gamma, r = (spread(value, n) for value in (alpha, beta, gamma, r))
    first = cut(p, True, zip(alpha, beta))
    touch = [mix(first[2 * m], first[2 * m + 1], gamma[m]) for m in range(n)]

    def tangent(s0, s1, s2, pull, t):
        x = np.polynomial.Polynomial([0, 1])
        weights = [
            ((2 - pull) * x + 2 * pull) * (1 - x) ** 2,
            ((4 - pull) * x + 3 * pull) * (1 - x) * x,
            2 * x**3,
        ]
        top, bottom = sum(w * s for w, s in zip(weights, (s0, s1, s2))), sum(weights)
        return top(t) / bottom(t), top.deriv()(t) * bottom(t) - top(t) * bottom.deriv()(t)

    lines, steps = [], 2 ** (levels - 1)
    for m in range(n):
        k = (m + 1) % n
        rho = sqrt(alpha[k] * (1 - gamma[m]) * (1 - alpha[m] - beta[m]))
        sigma = sqrt(beta[m] * gamma[k] * (1 - alpha[k] - beta[k]))
        joint = mix(first[2 * m + 1], first[2 * k], rho / (rho + sigma))
        lines += [tangent(touch[m], first[2 * m + 1], joint, r[m], j / steps) for j in range(steps)]
        lines += [tangent(touch[k], first[2 * k], joint, r[m], 1 - j / steps) for j in range(steps)]
    return [meet(lines[i - 1], lines[i]) for i in range(len(lines))]


def conic_arc(b0, b1, b2, weight, cuts):
    """The control points of a conic's parts between parameters, from its homogeneous polar form."""

    def polar(s, t):
        w = [(1 - s) * (1 - t), weight * (s + t - 2 * s * t), s * t]
        return np.dot(w, [b0, b1, b2]) / sum(w)

    return [x for s, t in zip(cuts, cuts[1:]) for x in (polar(s, s), polar(s, t))]


def shoulders(weight, levels):
    """Repeated shoulder points lie at equal steps of the conic's circular or hyperbolic angle."""
    u = np.linspace(-1, 1, 2**levels + 1)
    half = np.emath.arccos(weight) / 2
    return (1 + (u if weight == 1 else (np.tan(u * half) / np.tan(half)).real)) / 2


def splits(t, levels):
    cuts = [0, 1]
    for _ in range(levels):
        cuts = [x for a, b in zip(cuts, cuts[1:]) for x in (a, mix(a, b, t))] + [1]
    return cuts


def arcs(p, closed, weights, cuts):
    q = p + p[:1] if closed else p
    weights = spread(weights, len(q) // 2)
    out = [x for i, w in enumerate(weights) for x in conic_arc(*q[2 * i : 2 * i + 3], w, cuts(w))]
    return out if closed else out + p[-1:]


def conic(p, closed, levels, weights=1):
    return arcs(p, closed, weights, lambda w: shoulders(w, levels))


def conic_casteljau(p, closed, levels, weights=1, t=1 / 2):
    return arcs(p, closed, weights, lambda w: splits(t, levels))


def conic_spline(p, closed, levels, weights=1, joins=1 / 2):
    inner = edges(p, True) if closed else edges(p, False)[1:-1]
    at = [mix(a, b, t) for (a, b), t in zip(inner, spread(joins, len(inner)))]
    if closed:
        q = [x for i in range(len(p)) for x in (at[i - 1], p[i])]
    else:
        q = [x for pair in zip(p[:1] + at, p[1:-1]) for x in pair] + p[-1:]
    return conic(q, closed, levels, weights)


def rational_quadratic(p, closed, levels, weights=1, betas=1):
    """Of a loop: the middle control points of the parts of the conic in each corner."""
    n = len(p)
    w, c = spread(weights, n), spread(betas, n)
    joins = [w[(i + 1) % n] / (c[i] * w[i] + w[(i + 1) % n]) for i in range(n)]
    out = conic_spline(p, True, levels, w, joins)[1::2]
    return out[2**levels - 1 :] + out[: 2**levels - 1]


def bezier(p, closed, levels, t=1 / 2):
    q = p + p[:1] if closed else p
    n, cuts = len(q) - 1, splits(t, levels)
    knots = [0] * (n + 1) + [1] * (n + 1)
    out = [blossom(knots, q, n, [a] * (n - j) + [b] * j) for a, b in zip(cuts, cuts[1:]) for j in range(n)]
    return out if closed else out + p[-1:]


def cubic_bspline(p, closed, levels, intervals=1, knots="midpoint"):
    d = spread(intervals, len(edges(p, closed)))
    coarse = knots_of(d, closed, 4)
    for _ in range(levels):
        t = knots_of(d, closed, 1)
        reach = np.sqrt(t[2:] - t[:-2])
        shares = reach[:-1] / (reach[:-1] + reach[1:]) if knots == "equalizing" else [0.5] * len(d)
        d = [x for h, e in zip(d, shares) for x in (e * h, (1 - e) * h)]
    fine = knots_of(d, closed, 1)
    return [blossom(coarse, padded(p, closed, 2), 3, fine[i : i + 3]) for i in range(len(d) + 1 - closed)]


def quartic_points(q, closed, levels, d):
    """The finer control points of a quartic with double knots, and its values at the finer knots."""
    fine = knots_of(np.repeat(d, 2**levels) / 2**levels, closed, 1)
    doubled = np.repeat(fine, 2)
    count = len(q) * 2**levels if closed else (len(q) - 1) * 2**levels + 1
    knots, points = np.repeat(knots_of(d, closed, 3), 2), padded(q, closed, 4)
    controls = [blossom(knots, points, 4, doubled[i + 1 : i + 5]) for i in range(count)]
    return controls, [blossom(knots, points, 4, [x] * 4) for x in fine[1:-1]]


def quartic(p, closed, levels, layout="vertices"):
    if layout == "vertices":
        p = [x for a, b in edges(p, closed) for x in (a, (a + b) / 2)] + ([] if closed else p[-1:])
    return quartic_points(p, closed, levels, [1.0] * (len(p) // 2))[0]


def quartic_interpolating(p, closed, levels, layout="vertices", intervals=1):
    """Solves for the B-spline whose values at the knots are the even points."""
    if layout == "vertices":
        q = padded(p, closed, 1)
        spans = [(7 * (b + c) - a - d) / 12 for a, b, c, d in zip(q, q[1:], q[2:], q[3:])]
        p = [x for pair in zip(p, spans) for x in pair] + ([] if closed else p[-1:])
    d = spread(intervals, len(p) // 2)

    def interpolating(q, depth):
        controls, values = quartic_points(list(q), closed, depth, d)
        return [x if i % 2 else values[i // 2] for i, x in enumerate(controls)]

    matrix = np.transpose([interpolating(unit, 0) for unit in np.eye(len(p))])
    return interpolating(np.linalg.solve(matrix, p), levels)
