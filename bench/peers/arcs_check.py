"""Checks the sparse network: given the prices, every quantity has a closed form, so Newton's method clears the nodes.

Usage: arcs_check.py NODES ARCS.csv
"""

import sys

import numpy as np
from report import TOLERANCE, report
from scipy import sparse
from scipy.sparse.linalg import cg

MOST_ITERATIONS = 200


def solve():
    n = np.arange(1, int(sys.argv[1]) + 1)
    origin, destination, toll = np.loadtxt(sys.argv[2], delimiter=",", skiprows=1, unpack=True)
    own = sparse.identity(len(n), format="csr")
    arcs = own[destination.astype(int) - 1] - own[origin.astype(int) - 1]
    # Making, using and shipping each have the level max(0, gain·prices − cost) / slope.
    gain = sparse.vstack([own, -own, arcs], format="csr")
    cost = np.concatenate([30 + 20 * np.sin(1.3 * n), -80 - 30 * np.sin(0.7 * n), toll])
    slope = np.concatenate([np.full(2 * len(n), 1.0), np.full(len(toll), 0.2)])

    def levels(prices):
        return np.maximum(0, gain @ prices - cost) / slope

    prices = np.full(len(n), 55.0)
    for iterations in range(MOST_ITERATIONS):
        level = levels(prices)
        surplus = gain.T @ level
        residual = float(np.abs(surplus).max())
        if residual <= TOLERANCE:
            break
        step, _ = cg(gain.T @ sparse.diags((level > 0) / slope) @ gain + 1e-9 * own, -surplus, atol=0)
        while slope @ levels(prices + step) ** 2 > (1 + 1e-14) * (slope @ level**2):
            step /= 2
        prices += step
    value = float(level[2 * len(n) :].sum())
    return {"value": value, "variables": len(level) + len(n), "iterations": iterations, "residual": residual}


if __name__ == "__main__":
    report(solve)
