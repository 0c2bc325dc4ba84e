"""What a benchmark case is. Each file in cases/ defines CASES and FIGURES, and is found by being there."""

import importlib
import json
import pkgutil
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

BENCH = Path(__file__).resolve().parent
CLI = BENCH.parent / "dist/cli.js"


@dataclass
class Program:
    """A command that prints one JSON object."""

    words: list
    #: Picks from that object the number on which a case's programs must agree. None if it gives only times.
    answer: Callable = None
    #: What runs it: "node", or a Python that has "scipy", "petsc" or "casadi".
    runner: str = "node"


@dataclass
class Case:
    #: By name. One called "check" gives only the answer, not a time to beat.
    programs: dict
    #: The answer, if it was found independently.
    expected: float = None
    #: Whether it runs only when it is named in full.
    is_huge: bool = False


@dataclass
class Figure:
    name: str
    #: A function of `runs`, which maps (case, program) to a Run.
    value: Callable
    least: float = None
    most: float = None

    def verdict(self, value):
        if self.least is not None:
            return f"at least {self.least:g}: {'met' if value >= self.least else 'MISSED'}"
        if self.most is not None:
            return f"at most {self.most:g}: {'met' if value <= self.most else 'MISSED'}"
        return ""


def clsc(*words, answer, settings=None):
    """Any command of clsc, with --json."""
    sets = [word for name, value in (settings or {}).items() for word in ("--set", f"{name}={value}")]
    return Program([CLI, *words, *sets, "--json"], answer)


def solve(model, report, settings=None, *flags):
    def answer(output):
        return output["values"][report]["rows"][0][0]

    return clsc("solve", model, "--only", report, *flags, answer=answer, settings=settings)


def peer(script, *words, runner="scipy"):
    """A script in peers/, which prints its answer as "value"."""
    return Program([BENCH / "peers" / script, *words], lambda output: output["value"], runner)


def api(task, model, settings=None):
    return Program([BENCH / "api.mjs", task, model, json.dumps(settings or {})])


def seconds(case, program="clsc"):
    return lambda runs: runs[case, program].seconds


def megabytes(case):
    return lambda runs: runs[case, "clsc"].megabytes


def speed_up(case, other):
    return lambda runs: runs[case, other].seconds / runs[case, "clsc"].seconds


def growth(small, large, quantity="seconds"):
    return lambda runs: getattr(runs[large, "clsc"], quantity) / getattr(runs[small, "clsc"], quantity)


def find_cases():
    """The functions that make the cases, by name, and the figures. Each function takes a folder for data files."""
    cases, figures = {}, []
    for found in pkgutil.iter_modules([str(BENCH / "cases")]):
        module = importlib.import_module(f"cases.{found.name}")
        cases.update(module.CASES)
        figures += module.FIGURES
    return cases, figures
