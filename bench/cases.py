"""What the benchmark runs."""

import math
import random
import shutil
from dataclasses import dataclass, field
from pathlib import Path

BENCH = Path(__file__).resolve().parent


@dataclass
class Case:
    model: object
    #: The report on which all the programs must agree.
    report: str
    settings: dict = field(default_factory=dict)
    #: Each other program's script in peers/, and its arguments. A "check" gives only the answer, not a time to beat.
    peers: dict = field(default_factory=dict)
    #: A figure that was found independently.
    expected: float = None
    #: What api.mjs also times, inside one process.
    api: str = None


def national(plants, stores, markets, products, expected=None):
    sizes = {"plants": plants, "stores": stores, "markets": markets, "products": products}
    peers = {"scipy": ["national_scipy.py", *sizes.values()], "petsc": ["national_petsc.py", *sizes.values()]}
    return Case("national-network", "total_shipped", sizes, peers, expected)


def obstacle(side):
    return Case(BENCH / "models/obstacle.clsc", "total_height", {"side": side}, {"scipy": ["obstacle_scipy.py", side]})


def cournot(firms):
    return Case(BENCH / "models/cournot.clsc", "total_output", {"firms": firms}, {"check": ["cournot_check.py", firms]})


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
    check = ["arcs_check.py", nodes, folder / "arcs.csv"]
    return Case(model, "total_shipped", {"nodes": nodes}, {"check": check}, api="compile")


#: Each makes its case, given a folder for data files.
CASES = {
    "paper": lambda _: Case("xu-cao-2016", "total_shipped", expected=1077.8478, api="resolve"),
    "national-54k": lambda _: national(10, 40, 250, 4, expected=41693.426045),
    "national-500k": lambda _: national(20, 100, 500, 8, expected=162395.732523),
    "national-993k": lambda _: national(20, 100, 1000, 8, expected=324791.465045),
    "obstacle-23k": lambda _: obstacle(150),
    "obstacle-90k": lambda _: obstacle(300),
    "cournot-25k": lambda _: cournot(25_000),
    "cournot-100k": lambda _: cournot(100_000),
    "arcs-12k": lambda folder: arcs(2_500, folder),
    "arcs-50k": lambda folder: arcs(10_000, folder),
    # Arcs between any two nodes: the factors would fill in, whatever the order.
    "random-50k": lambda folder: arcs(10_000, folder, reach=100),
}
