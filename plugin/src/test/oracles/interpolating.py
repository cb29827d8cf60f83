"""The interpolating schemes on the plane, as sums of polynomials in Lagrange and Bézier form.

The functions are called like those of `approximating`.
"""

import cmath
from math import asin, comb, sqrt

import numpy as np
from approximating import cross, edges, knots_of, mix, padded

REACH = 6


def intervals(p, closed, knots):
    power = {"uniform": 0, "centripetal": 0.5, "chordal": 1}[knots]
    return [abs(b - a) ** power for a, b in edges(p, closed)]


def lagrange(nodes, x):
    return sum(p * np.prod([(x - s) / (t - s) for s, _ in nodes if s != t]) for t, p in nodes)


def refine(p, closed, levels, knots, rule):
    """A rule gets the (knot, point) pairs by their index from its edge's start, and the new knot."""
    h = intervals(p, closed, knots)
    for _ in range(levels):
        pairs = list(zip(knots_of(h, closed, REACH), padded(p, closed, REACH)))
        new = []
        for i in range(len(h)):
            near = {j: pairs[REACH + i + j] for j in range(1 - REACH, REACH + 1)}
            new += [p[i], rule(near, (near[0][0] + near[1][0]) / 2)]
        p, h = new + ([] if closed else p[-1:]), np.repeat(h, 2) / 2
    return p


def run(near, first, last):
    return [near[j] for j in range(first, last + 1)]


def four_point(p, closed, levels, knots="centripetal", w=1 / 16):
    def rule(near, x):
        return mix(lagrange(run(near, 0, 1), x), lagrange(run(near, -1, 2), x), 16 * w)

    return refine(p, closed, levels, knots, rule)


def warren_six_point(p, closed, levels, knots="centripetal"):
    return refine(p, closed, levels, knots, lambda near, x: lagrange(run(near, -2, 3), x))


def six_point(p, closed, levels, knots="centripetal", w=5 / 384):
    def rule(near, x):
        middle = total = lagrange(run(near, -1, 2), x)
        for first, edge in (-2, -1), (0, 1):
            a = (near[edge + 1][0] - near[edge][0]) / (near[1][0] - near[0][0])
            share = mix((1 + 3 * a) / 6, (1 + 4 * a) / 8, 16 - 1152 * w) / (1 + 2 * a)
            total += share * (lagrange(run(near, first, first + 3), x) - middle)
        return total

    return refine(p, closed, levels, knots, rule)


def on_quartic(near, first, t):
    return t, lagrange(run(near, first, first + 4), t)


def eight_rule(near, x, w, e):
    left = on_quartic(near, -3, mix(near[0][0], near[-1][0], e))
    right = on_quartic(near, 0, mix(near[1][0], near[2][0], e))
    outer = sum(lagrange(run(near, -1, 2) + [extra], x) for extra in (left, right))
    inner = lagrange(run(near, -2, 2), x) + lagrange(run(near, -1, 3), x)
    return mix(outer, inner, 1 - 256 * w * (2 + e) / (3 * (2 - e))) / 2


def eight_point(p, closed, levels, knots="centripetal", w=0.0038, e=1 / 4):
    return refine(p, closed, levels, knots, lambda near, x: eight_rule(near, x, w, e))


def ten_point(p, closed, levels, knots="centripetal", w=0.0014):
    def rule(near, x):
        e = (5 - 2048 * w) / (5 + 6144 * w)
        left = on_quartic(near, -4, mix(near[-2][0], near[-3][0], e))
        right = on_quartic(near, 1, mix(near[3][0], near[4][0], e))
        return eight_rule({**near, -3: left, 4: right}, x, 2 * w + 5 / 2048, 1 / 2)

    return refine(p, closed, levels, knots, rule)


def uniform_2n_point(p, closed, levels, n=3, w=5 / 384):
    """The outermost weight blends the polynomials through 2n and through 2n - 2 points."""
    full = abs(lagrange([(j, j == n) for j in range(1 - n, n + 1)], 0.5))

    def rule(near, x):
        return mix(lagrange(run(near, 2 - n, n - 1), x), lagrange(run(near, 1 - n, n), x), w / full)

    return refine(p, closed, levels, "uniform", rule)


def bernstein(points, u):
    n = len(points) - 1
    return sum(comb(n, j) * u**j * (1 - u) ** (n - j) * b for j, b in enumerate(points))


def catmull_rom(pairs, smoothness):
    """Bézier points for each edge but the outermost two. Each joint is solved for, not tabulated."""
    t, p = (np.array(column) for column in zip(*pairs))
    slope, h = np.gradient(p, t), np.diff(t)[1:-1]
    spans = [
        [p[i], p[i] + h[i - 1] * slope[i] / 3, p[i + 1] - h[i - 1] * slope[i + 1] / 3, p[i + 1]]
        for i in range(1, len(p) - 2)
    ]
    for k in range(2, smoothness + 1):
        while len(spans[0]) <= 2 * k:
            n = len(spans[0])
            spans = [[mix((b + [0])[j], ([0] + b)[j], j / n) for j in range(n + 1)] for b in spans]
        for before, after, h0, h1 in zip(spans, spans[1:], h, h[1:]):

            def jumps(left, right):
                before[-k], after[k - 1] = left, right
                ends = [(np.diff(before, r)[-1], np.diff(after, r)[0], r) for r in (k - 1, k)]
                return np.array([a / h0**r - b / h1**r for a, b, r in ends])

            zero = jumps(0, 0)
            jumps(*np.linalg.solve(np.transpose([jumps(1, 0) - zero, jumps(0, 1) - zero]), -zero))
    return spans


def catmull_rom_six_point(p, closed, levels, knots="centripetal", w=3 / 256):
    def rule(near, x):
        first, second = (bernstein(catmull_rom(run(near, -2, 3), k)[1], 0.5) for k in (1, 2))
        return mix(first, second, 192 * w)

    return refine(p, closed, levels, knots, rule)


def sample_spline(p, closed, count, knots, smoothness):
    h = intervals(p, closed, knots)
    pairs = list(zip(knots_of(h, closed, REACH), padded(p, closed, REACH)))
    spans = catmull_rom(pairs, smoothness)[REACH - 1 :][: len(h)]
    return [bernstein(b, j / count) for b in spans for j in range(count)] + ([] if closed else p[-1:])


def interlaced_spline(p, closed, levels, knots="centripetal", smoothness=3):
    return sample_spline(p, closed, 2**levels, knots, smoothness)


def spline_upsampling(p, closed, levels, knots="centripetal", smoothness=3):
    return sample_spline(p, closed, max(3, 2 * smoothness) * 2**levels, knots, smoothness)


def fair(p, closed, levels, knots="chordal"):
    """The natural or periodic cubic spline, from the equations for its second derivatives."""
    h = intervals(p, closed, knots)
    slopes = [(b - a) / step for (a, b), step in zip(edges(p, closed), h)]
    n = len(p)
    matrix, right = np.eye(n), np.zeros(n, complex)
    for i in range(n) if closed else range(1, n - 1):
        matrix[i, [i - 1, i, (i + 1) % n]] = h[i - 1], 2 * (h[i - 1] + h[i]), h[i]
        right[i] = 6 * (slopes[i] - slopes[i - 1])
    second = np.linalg.solve(matrix, right)

    def at(i, t):
        bulge = (2 - t) * second[i] + (1 + t) * second[(i + 1) % n]
        return mix(p[i], p[(i + 1) % n], t) - h[i] ** 2 * t * (1 - t) * bulge / 6

    inner = [at(i, k / 2**levels) for i in range(len(h)) for k in range(2**levels)]
    return inner + ([] if closed else p[-1:])


def circle_preserving(p, closed, levels, insertion="equalizing"):
    """Of a loop."""

    def curvature(a, b, c):
        return 2 * cross(b - a, c - b) / abs((b - a) * (c - b) * (c - a))

    def rule(near, x):
        a, b, c, d = (point for _, point in run(near, -1, 2))
        back, ahead = abs(c - a), abs(d - b)
        k = mix(curvature(a, b, c), curvature(b, c, d), back / (back + ahead))
        ratio = sqrt(back / ahead) if insertion == "equalizing" else 1
        z = cmath.rect(ratio, -asin(max(-1, min(1, k * abs(c - b) / 2))))
        return (b + z * c) / (1 + z)

    return refine(p, closed, levels, "uniform", rule)


def relaxed_four_point(p, closed, levels, relax=3 / 128):
    for _ in range(levels):
        moved = np.array(p) - relax * np.diff(padded(p, closed, 2), 4)[: len(p)]
        p = four_point(p, closed, 1, "uniform")
        p[::2] = moved
    return p
