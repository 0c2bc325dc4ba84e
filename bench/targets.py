"""The figures that the project aims at. `runs` maps (case, program) to a Run."""

from dataclasses import dataclass
from typing import Callable


@dataclass
class Target:
    name: str
    figure: Callable
    least: float = None
    most: float = None

    def verdict(self, figure):
        if self.least is not None:
            return f"at least {self.least:g}: {'met' if figure >= self.least else 'MISSED'}"
        if self.most is not None:
            return f"at most {self.most:g}: {'met' if figure <= self.most else 'MISSED'}"
        return ""


def speed_up(case, peer):
    return lambda runs: runs[case, peer].seconds / runs[case, "clsc"].seconds


def over_solve_alone(case):
    """The peer's start-up is left out, and ours is not."""
    return lambda runs: runs[case, "scipy"].output["solveSeconds"] / runs[case, "clsc"].seconds


def growth(small, large, quantity="seconds"):
    return lambda runs: getattr(runs[large, "clsc"], quantity) / getattr(runs[small, "clsc"], quantity)


def against_equal_steps(runs):
    ours, peer = runs["obstacle-90k", "clsc"], runs["obstacle-90k", "scipy"].output
    return ours.seconds / (ours.output["iterations"] * peer["solveSeconds"] / peer["iterations"])


def compile_growth(runs):
    return runs["arcs-50k", "api"].output["compileSeconds"] / runs["arcs-12k", "api"].output["compileSeconds"]


TARGETS = [
    Target("993,300 variables: SciPy's solve / our process", over_solve_alone("national-993k"), least=4),
    Target("993,300 variables: PETSc's process / ours", speed_up("national-993k", "petsc")),
    Target("993,300 variables: our peak memory, MB", lambda runs: runs["national-993k", "clsc"].megabytes, most=1500),
    Target("505,300 variables: SciPy's solve / our process", over_solve_alone("national-500k"), least=4),
    Target("505,300 variables: PETSc's process / ours", speed_up("national-500k", "petsc")),
    Target("53,890 variables: SciPy's process / ours", speed_up("national-54k", "scipy"), least=1),
    Target("53,890 variables: PETSc's process / ours", speed_up("national-54k", "petsc")),
    Target("53,890 to 993,300 variables: growth in time", growth("national-54k", "national-993k"), most=30),
    Target("paper's model: our process, s", lambda runs: runs["paper", "clsc"].seconds, most=0.4),
    Target("paper's model: a re-solve, ms", lambda runs: 1000 * runs["paper", "api"].output["resolveSeconds"], most=1),
    Target("obstacle: our process / as many steps with SuperLU", against_equal_steps, most=2),
    Target("obstacle, 4 times the points: growth in time", growth("obstacle-23k", "obstacle-90k")),
    Target("Cournot, 4 times the firms: growth in time", growth("cournot-25k", "cournot-100k"), most=4),
    Target("Cournot, 4 times the firms: growth in memory", growth("cournot-25k", "cournot-100k", "megabytes"), most=4),
    Target("4 times the arcs: growth in compile time", compile_growth, most=4),
    Target("4 times the arcs: growth in time", growth("arcs-12k", "arcs-50k")),
]
