"""Runs clsc beside its peers, checks that their answers agree, and prints the ratios of their times."""

import argparse
import functools
import math
import sys
import tempfile
from pathlib import Path

from case import CLI, find_cases
from measure import RunFailed, measure, python_with

CASES, FIGURES = find_cases()
AGREEMENT = 1e-7
ROW = "{:<19}{:<7}{:>10}{:>11}{:>9}{:>9}{:>9}{:>10}{:>19}"


def parse_arguments():
    parser = argparse.ArgumentParser(prog="npm run bench --", description=__doc__)
    parser.add_argument("cases", nargs="*", help=f"names or their beginnings (default: all): {', '.join(CASES)}")
    parser.add_argument("--skip-petsc", action="store_true", help="leave out the slowest peer")
    parser.add_argument("--skip-peers", action="store_true", help="run only clsc")
    parser.add_argument("--repeats", type=int, default=3, help="runs of clsc, of which the median counts (default: 3)")
    parser.add_argument("--peer-repeats", type=int, default=1, help="likewise for each peer (default: 1)")
    arguments = parser.parse_args()
    for start in arguments.cases:
        if not any(name.startswith(start) for name in CASES):
            parser.error(f"no case begins with {start!r}; there are {', '.join(CASES)}")
    if min(arguments.repeats, arguments.peer_repeats) < 1:
        parser.error("there must be at least one run")
    return arguments


@functools.cache
def interpreter(runner):
    if runner == "petsc":
        return python_with("petsc4py, scipy", "python3-petsc4py-real; or pass --skip-petsc")
    if runner == "casadi":
        return python_with("casadi", "none, so take casadi from conda-forge; or pass --skip-peers")
    return python_with("scipy", "python3-scipy; or pass --skip-peers") if runner == "scipy" else runner


def run_case(case, arguments):
    """Yields each program's name, run and answer."""
    for name, program in case.programs.items():
        is_peer = program.runner != "node"
        if (is_peer and arguments.skip_peers) or (program.runner == "petsc" and arguments.skip_petsc):
            continue
        repeats = arguments.peer_repeats if is_peer else arguments.repeats
        run = measure([interpreter(program.runner), *program.words], 1 if case.is_huge else repeats)
        yield name, run, program.answer(run.output) if program.answer else None


def print_row(name, program, run, answer):
    def field(key, form):
        value = run.output.get(key)
        return format(value, form) if isinstance(value, (int, float)) else ""

    costs = field("iterations", "d"), f"{run.seconds:.2f}", f"{run.cpu_seconds:.2f}", f"{run.megabytes:.0f}"
    work = ("",) * 4 if program == "check" else costs
    print(ROW.format(name, program, field("variables", ","), *work, field("residual", ".0e"), f"{answer:.6f}"))
    sys.stdout.flush()


def print_figures(runs):
    print()
    for figure in FIGURES:
        try:
            value = figure.value(runs)
        except KeyError:  # Its cases were not chosen.
            continue
        print(f"{figure.name:<59}{value:>8.2f}   {figure.verdict(value)}")


def main():
    arguments = parse_arguments()
    if not CLI.exists():
        return "There is no dist/cli.js. Run `npm run build` first."
    runs, faults = {}, []
    print(ROW.format("case", "by", "variables", "iterations", "wall, s", "CPU, s", "peak MB", "residual", "answer"))
    for name, make in CASES.items():
        if not name.startswith(tuple(arguments.cases) or ""):
            continue
        with tempfile.TemporaryDirectory() as folder:
            case = make(Path(folder))
            if case.is_huge and name not in arguments.cases:
                continue
            agreed = case.expected
            try:
                for program, run, answer in run_case(case, arguments):
                    runs[name, program] = run
                    if answer is None:
                        continue
                    print_row(name, program, run, answer)
                    agreed = answer if agreed is None else agreed
                    if not math.isclose(answer, agreed, rel_tol=AGREEMENT):
                        faults.append(f"{name}: {program} gives {answer}, against {agreed}.")
            except RunFailed as failure:
                faults.append(f"{name}: {failure}")
    print_figures(runs)
    return "\n".join(faults) or None


if __name__ == "__main__":
    sys.exit(main())
