"""Fits xu-cao-2016 with SciPy: least_squares, with its differences, around MINPACK's solve of each row.

The conditions are derived here and put in Fischer-Burmeister form, with an analytic Jacobian. Each row starts from its
last answer.
"""

import csv
import sys

import numpy as np
from report import report
from scipy.optimize import least_squares, root

# The order of the estimates, each for both products, and the model's values.
START = {"rho": [600, 700], "beta": [0.6, 0.7], "virgin_square": [3, 2], "reuse_square": [2.5, 1.5], "aversion_slope": [0.5, 0.8]}
REUSE_LINEAR, AVERSION_BASE = np.array([2, 3]), np.array([5, 6])
DEMAND_SLOPE = np.array([[1, 0.8], [0.2, 0.4]])
SIZE = 48
UNIT_POINTS = np.vstack([np.zeros(SIZE), np.eye(SIZE)])


def split(points):
    """Each row of `points` as three flows [from, to, product] and six quantities [agent, product]."""
    flows, others = points[:, :24].reshape(-1, 3, 2, 2, 2), points[:, 24:].reshape(-1, 6, 2, 2)
    return (*flows.swapaxes(0, 1), *others.swapaxes(0, 1))


def conditions(points, estimates, alpha, demand_base):
    rho, beta, virgin_square, reuse_square, aversion_slope = estimates.reshape(5, 2)
    ship, sell, back, virgin, take_back, material, stock, returns, price = split(points)
    sold, collected, bought = ship.sum(2), back.sum(1), sell.sum(1)
    aversion = aversion_slope * collected.sum(1, keepdims=True) + AVERSION_BASE
    collecting = beta * (2 * reuse_square * beta * collected + REUSE_LINEAR - material) + rho * (1 - beta) - take_back
    parts = [
        (alpha * take_back + material)[:, :, None] - stock[:, None],
        stock[:, :, None] - (price + returns)[:, None],
        (aversion + returns)[:, :, None] + collecting[:, None],
        2 * virgin_square * virgin + 1 - material,
        collected - alpha * sold,
        virgin + beta * collected - sold,
        ship.sum(1) - sell.sum(2),
        bought - back.sum(2),
        bought - demand_base + (DEMAND_SLOPE * price).sum(1, keepdims=True),
    ]
    return np.hstack([part.reshape(len(points), -1) for part in parts])


def solve(start, *data):
    """The conditions are linear, so their values at the unit points give their matrix."""
    values = conditions(UNIT_POINTS, *data)
    offset, matrix = values[0], (values[1:] - values[0]).T

    def equations(x):
        f = matrix @ x + offset
        return np.hypot(x, f) - x - f

    def jacobian(x):
        f = matrix @ x + offset
        length = np.hypot(x, f) + 1e-300
        # The flows are not unique, so the matrix is singular without a shift.
        return np.diag(x / length - 1 - 1e-9) + (f / length - 1)[:, None] * matrix

    found = root(equations, start, jac=jacobian, method="lm", tol=1e-10)
    return found.x, np.abs(found.fun).max()


def observed(x, estimates):
    _, _, back, virgin, _, _, stock, returns, _ = (part[0] for part in split(x[None]))
    aversion = estimates[8:] * back.sum((0, 1)) + AVERSION_BASE
    return np.concatenate([virgin.sum(0), stock[0], aversion + returns[0]])


def fit():
    with open(sys.argv[1], newline="") as file:
        table = np.array(list(csv.reader(file))[1:], dtype=float)
    answers, errors = [np.full(SIZE, 100.0) for _ in table], np.zeros(len(table))

    def differences(estimates):
        for at, row in enumerate(table):
            answers[at], errors[at] = solve(answers[at], estimates, row[:2], row[2:4])
        return (np.array([observed(x, estimates) for x in answers]) - table[:, 4:]).ravel()

    found = least_squares(differences, np.concatenate(list(START.values())), x_scale="jac")
    return {"value": 2 * found.cost, "residual": errors.max(), "iterations": found.nfev}


report(fit)
