"""A spatial price equilibrium on sparse arcs, which are read from a file."""

import math
import random
import shutil

from case import BENCH, Case, Figure, api, growth, peer, solve


def arcs(nodes, folder, reach=2):
    """The nodes lie on a square grid, and each has arcs to five of those within `reach` rows and columns of it."""
    side = math.isqrt(nodes)
    choose = random.Random(1)
    lines = ["from,to,toll"]
    for node in range(nodes):
        rows, columns = (range(max(0, place - reach), min(side, place + reach + 1)) for place in divmod(node, side))
        places = (divmod(place, len(columns)) for place in choose.sample(range(len(rows) * len(columns)), 6))
        others = [other for r, c in places if (other := rows[r] * side + columns[c]) != node]
        lines += [f"{node + 1},{other + 1},{choose.uniform(1, 10):.4f}" for other in others[:5]]
    (folder / "arcs.csv").write_text("\n".join(lines) + "\n")
    model = shutil.copy(BENCH / "models/arcs.clsc", folder)
    programs = {
        "clsc": solve(model, "total_shipped", {"nodes": nodes}),
        "check": peer("arcs_check.py", nodes, folder / "arcs.csv"),
        "api": api("compile", model, {"nodes": nodes}),
    }
    return Case(programs)


def compile_growth(runs):
    return runs["arcs-50k", "api"].output["compileSeconds"] / runs["arcs-12k", "api"].output["compileSeconds"]


CASES = {
    "arcs-12k": lambda folder: arcs(2_500, folder),
    "arcs-50k": lambda folder: arcs(10_000, folder),
    # Arcs between any two nodes: the factors would fill in, whatever the order.
    "random-50k": lambda folder: arcs(10_000, folder, reach=100),
}

FIGURES = [
    Figure("4 times the arcs: growth in compile time", compile_growth, most=4),
    Figure("4 times the arcs: growth in time", growth("arcs-12k", "arcs-50k")),
]
