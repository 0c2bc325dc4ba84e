"""Runs clsc beside its peers, checks that their answers agree, and prints the ratios of their times."""

import argparse
import functools
import json
import math
import sys
import tempfile
from pathlib import Path

from cases import BENCH, CASES
from measure import RunFailed, measure, python_with
from targets import TARGETS

CLI = BENCH.parent / "dist/cli.js"
AGREEMENT = 1e-7
ROW = "{:<15}{:<7}{:>10}{:>11}{:>9}{:>9}{:>9}{:>10}{:>17}"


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
def interpreter(peer):
    if peer == "petsc":
        return python_with("petsc4py, scipy", "python3-petsc4py-real; or pass --skip-petsc")
    return python_with("scipy", "python3-scipy; or pass --skip-peers")


def run_case(case, arguments):
    """Yields each program's name, run and answer."""
    settings = [word for name, value in case.settings.items() for word in ("--set", f"{name}={value}")]
    ours = measure(["node", CLI, "solve", case.model, *settings, "--json", "--only", case.report], arguments.repeats)
    yield "clsc", ours, ours.output["values"][case.report]["rows"][0][0]
    for peer, (script, *words) in case.peers.items():
        if not (arguments.skip_peers or (arguments.skip_petsc and peer == "petsc")):
            run = measure([interpreter(peer), BENCH / "peers" / script, *words], arguments.peer_repeats)
            yield peer, run, run.output["value"]


def print_row(name, program, run, answer):
    output = run.output
    costs = f"{run.seconds:.2f}", f"{run.cpu_seconds:.2f}", f"{run.megabytes:.0f}"
    work = ("",) * 4 if program == "check" else (output["iterations"], *costs)
    print(ROW.format(name, program, f"{output['variables']:,}", *work, f"{output['residual']:.0e}", f"{answer:.6f}"))
    sys.stdout.flush()


def print_targets(runs):
    print()
    for target in TARGETS:
        try:
            figure = target.figure(runs)
        except KeyError:  # Its cases were not chosen.
            continue
        print(f"{target.name:<55}{figure:>8.2f}   {target.verdict(figure)}")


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
            agreed = case.expected
            try:
                for program, run, answer in run_case(case, arguments):
                    runs[name, program] = run
                    print_row(name, program, run, answer)
                    agreed = answer if agreed is None else agreed
                    if not math.isclose(answer, agreed, rel_tol=AGREEMENT):
                        faults.append(f"{name}: {program} gives {answer}, against {agreed}.")
                if case.api:
                    command = ["node", BENCH / "api.mjs", case.api, case.model, json.dumps(case.settings)]
                    runs[name, "api"] = measure(command, arguments.repeats)
            except RunFailed as failure:
                faults.append(f"{name}: {failure}")
    print_targets(runs)
    return "\n".join(faults) or None


if __name__ == "__main__":
    sys.exit(main())
