"""Checks the Cournot market: given total output, each firm's best output has a closed form.

Usage: cournot_check.py FIRMS
"""

import sys

import numpy as np
from report import report
from scipy.optimize import brentq


def solve():
    firms = int(sys.argv[1])
    i = np.arange(1, firms + 1)
    unit, slope = 30 + 20 * np.sin(1.3 * i), 2 + np.sin(0.7 * i)

    def outputs(total):
        price = 40 * (2 * firms / total) ** (1 / 1.1)
        return np.maximum(0, (price - unit) / (slope + price / (1.1 * total)))

    total, search = brentq(lambda total: outputs(total).sum() - total, 1e-3, 1e3 * firms, full_output=True)
    residual = abs(outputs(total).sum() / total - 1)
    return {"value": total, "variables": firms, "iterations": search.iterations, "residual": residual}


if __name__ == "__main__":
    report(solve)
