"""The national network by PETSc's semismooth Newton method (SNES vinewtonssls), with MUMPS.

Usage: national_petsc.py PLANTS STORES MARKETS PRODUCTS [PETSC OPTIONS]
"""

import sys

import numpy as np
import petsc4py
from national_network import Jacobian, Network
from report import TOLERANCE, report

petsc4py.init(sys.argv[:1] + sys.argv[5:])
from petsc4py import PETSc  # noqa: E402

OPTIONS = {
    "snes_type": "vinewtonssls",
    "snes_max_it": 200,
    "ksp_type": "preonly",
    "pc_type": "lu",
    "pc_factor_mat_solver_type": "mumps",
    "mat_mumps_icntl_14": 100,
}


def solve():
    network = Network(*map(int, sys.argv[1:5]))
    start = network.start()
    jacobian = Jacobian(network, start)
    rows = jacobian.matrix
    # PETSc scales the matrix in place, so it gets a copy of the values.
    values = rows.data.copy()
    matrix = PETSc.Mat().createAIJWithArrays(rows.shape, (rows.indptr, rows.indices, values))
    conditions = np.empty_like(start)

    def evaluate(_snes, z, f):
        network.conditions(z.array_r, f.array_w)

    def differentiate(_snes, z, _operator, _preconditioner):
        jacobian.update(z.array_r)
        values[:] = rows.data
        matrix.assemble()

    def residual(z):
        """With exact sums for the auxiliaries, as the other solvers measure it."""
        z = z.array_r.copy()
        network.lift(z)
        network.conditions(z, conditions)
        return network.residual(z, conditions)

    def test(snes, _iteration, _norms):
        if residual(snes.getSolution()) <= TOLERANCE:
            return PETSc.SNES.ConvergedReason.CONVERGED_FNORM_ABS
        return PETSc.SNES.ConvergedReason.CONVERGED_ITERATING

    options = PETSc.Options()
    for name, value in OPTIONS.items():
        if name not in options:
            options[name] = value
    z = PETSc.Vec().createWithArray(start)
    lower, upper = z.duplicate(), z.duplicate()
    lower.array_w[:] = np.where(np.arange(network.size) < network.variables, 0, PETSc.NINFINITY)
    upper.set(PETSc.INFINITY)
    snes = PETSc.SNES().create()
    snes.setFunction(evaluate, z.duplicate())
    snes.setJacobian(differentiate, matrix)
    snes.setFromOptions()
    snes.setVariableBounds(lower, upper)
    snes.setConvergenceTest(test)
    snes.solve(None, z)
    value = network.total_shipped(z.array_r)
    return {"value": value, "variables": network.variables, "iterations": snes.its, "residual": residual(z)}


if __name__ == "__main__":
    report(solve)
