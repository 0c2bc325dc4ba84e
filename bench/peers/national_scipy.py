"""The national network by a smoothing Newton method, which eliminates the flows first and gives SuperLU the rest.

Usage: national_scipy.py PLANTS STORES MARKETS PRODUCTS

The method is Algorithm 1 of Xu and Cao (2016), with μ = 1/(iteration × n) and a non-monotone line search.
"""

import sys

import numpy as np
from national_network import Jacobian, Network, Parts
from report import TOLERANCE, report
from scipy import sparse
from scipy.sparse.linalg import splu

MEMORY = 5
SHIFT = 1e-10
MOST_ITERATIONS = 200


def elimination_order(network):
    """Product by product: each market's three unknowns, then the stores and plants. The shared lines come last."""
    at = Parts(network.places)
    markets = np.stack([at.returned, at.price, at.returns], axis=2).reshape(len(at.price), -1)
    products = np.hstack([markets, at.received, at.stock, at.collected, at.take_back, at.material, at.mean_price[:, None]])
    return np.concatenate([products.ravel(), at.line])


class NewtonMatrix:
    """diag(own) + diag(scale)·F', in blocks: [[diagonal, B], [C, E]], where the first holds the decisions."""

    def __init__(self, network, z):
        self.jacobian = Jacobian(network, z)
        self.first = first = network.decisions
        self.rest = rest = elimination_order(network)
        whole = self.jacobian.matrix
        places = sparse.csr_matrix((np.arange(whole.nnz, dtype=np.int32), whole.indices, whole.indptr))
        top, bottom = places[:first], places[rest]
        self.diagonal_places = top.diagonal()
        self.b, self.c, self.e = top[:, rest], bottom[:, :first], bottom[:, rest]
        self.b_places, self.e_places = self.b.data, self.e.data
        self.b_lengths = np.diff(self.b.indptr)
        self.c.data = whole.data[self.c.data]

    def factor(self, z, own, scale):
        self.jacobian.update(z)
        values, first, rest = self.jacobian.matrix.data, self.first, self.rest
        self.inverse = 1 / (own[:first] + scale[:first] * values[self.diagonal_places])
        self.b.data = values[self.b_places] * np.repeat(scale[:first] * self.inverse, self.b_lengths)
        self.e.data = values[self.e_places]
        self.scale = scale[rest]
        schur = self.e - self.c @ self.b + sparse.diags(own[rest] / self.scale)
        # The rows of the Schur complement are the columns of its transpose, so nothing is converted.
        self.lu = splu(schur.T, permc_spec="NATURAL", diag_pivot_thresh=0, options={"SymmetricMode": True})

    def solve(self, rhs):
        solution = np.empty_like(rhs)
        decisions = self.inverse * rhs[: self.first]
        others = self.lu.solve(rhs[self.rest] / self.scale - self.c @ decisions, trans="T")
        solution[: self.first] = decisions - self.b @ others
        solution[self.rest] = others
        return solution


class Point:
    """F, the Fischer–Burmeister function φ and θ = ½‖φ‖² at z."""

    def __init__(self, network, z):
        network.lift(z)
        self.z, self.lifted_f = z, np.empty_like(z)
        network.conditions(z, self.lifted_f)
        self.x, self.f = z[: network.variables], self.lifted_f[: network.variables]
        self.squares, self.sum = self.x * self.x + self.f * self.f, self.x + self.f
        self.length = np.sqrt(self.squares)
        self.phi = self.sum - self.length
        self.theta = self.phi @ self.phi / 2

    def smooth(self, mu):
        """Computes S, and returns ½‖S‖²."""
        self.root = np.sqrt(self.squares + 2 * mu * self.theta)
        self.s = self.sum - self.root
        return self.s @ self.s / 2


def direction(matrix, point, mu):
    """Solves S'·d = −S. The rank-one term of S', which comes from θ, goes by Sherman and Morrison's formula."""
    n, size = len(point.x), len(point.z)
    own, scale, rhs = np.zeros(size), np.ones(size), np.zeros(size)
    own[:n] = 1 + SHIFT - point.x / point.root
    scale[:n] = np.maximum(1 - point.f / point.root, 1e-30)
    matrix.factor(point.z, own, scale)
    rhs[:n] = -point.s
    step = matrix.solve(rhs)
    rhs[:n] = -mu / point.root
    response = matrix.solve(rhs)
    share = point.phi / np.maximum(point.length, 1e-300)
    rhs[:n] = point.phi - share * point.f
    gradient = matrix.jacobian.matrix.T @ rhs
    gradient[:n] += point.phi - share * point.x
    return step - (gradient @ step) / (1 + gradient @ response) * response


def solve():
    network = Network(*map(int, sys.argv[1:5]))
    point = Point(network, network.start())
    matrix = NewtonMatrix(network, point.z)
    merits = []
    while (residual := network.residual(point.z, point.lifted_f)) > TOLERANCE and len(merits) < MOST_ITERATIONS:
        mu = 1 / ((len(merits) + 1) * network.variables)
        merits.append(point.smooth(mu))
        d = direction(matrix, point, mu)
        for step in 0.5 ** np.arange(40):
            trial = Point(network, point.z + step * d)
            if trial.smooth(mu) <= (1 - 0.005 * step) * max(merits[-MEMORY:]):
                break
        point = trial
    value = network.total_shipped(point.z)
    return {"value": value, "variables": network.variables, "iterations": len(merits), "residual": residual}


if __name__ == "__main__":
    report(solve)
