"""The obstacle problem by smoothing Newton steps, with SuperLU in a minimum-degree order that is found once.

Usage: obstacle_scipy.py SIDE

The unknown z is free, and v is its smoothed projection onto the bounds. The equations are F(v) = v − z.
"""

import sys

import numpy as np
from report import TOLERANCE, report
from scipy import sparse
from scipy.sparse.linalg import splu

STATIC_PIVOTS = {"diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}
MOST_ITERATIONS = 200


def ramp(t, c):
    """max(0, t), smoothed so that ramp(t)·ramp(−t) = c, and its slope."""
    root = np.sqrt(t * t + 4 * c)
    larger = (root + np.abs(t)) / 2
    value = np.where(t > 0, larger, c / larger)
    return value, value / root


def solve():
    side = int(sys.argv[1])
    h = 1 / (side + 1)
    line = sparse.diags([-1, 2, -1], [-1, 0, 1], (side, side))
    stiffness = sparse.kronsum(line, line, format="csc")
    order = np.argsort(splu(stiffness, permc_spec="MMD_AT_PLUS_A", **STATIC_PIVOTS).perm_c)
    stiffness = stiffness[order][:, order].tocsc()
    places = h * np.arange(1, side + 1)
    wave = np.outer(np.sin(9.2 * places), np.sin(9.3 * places)).ravel()[order]
    lower, upper = wave**3, wave**2 + 0.2

    def probe(z, c):
        (up, up_slope), (down, down_slope) = ramp(lower - z, c), ramp(z - upper, c)
        v = z + up - down
        f = stiffness @ v - h * h
        return v, f, f - up + down, up_slope + down_slope

    z, c, iterations = np.maximum(0, lower), 5 * h**4, 0
    while True:
        v, f, gap, held = probe(z, c)
        residual = float(np.abs(v - np.clip(v - f, lower, upper)).max())
        if residual <= TOLERANCE or iterations == MOST_ITERATIONS:
            return {"value": float(v.sum()), "variables": len(v), "iterations": iterations, "residual": residual}
        matrix = stiffness @ sparse.diags(1 - held) + sparse.diags(held)
        c_next = max(c / 4, 1e-30)
        drift = (c_next - c) * (1 / np.sqrt((lower - z) ** 2 + 4 * c) - 1 / np.sqrt((z - upper) ** 2 + 4 * c))
        z = z - splu(matrix.tocsc(), permc_spec="NATURAL", **STATIC_PIVOTS).solve(gap + stiffness @ drift - drift)
        c, iterations = c_next, iterations + 1


if __name__ == "__main__":
    report(solve)
