"""A fit and random draws of the paper's model."""

import csv
import json
import random
import subprocess

from case import Case, Figure, clsc, growth, megabytes, peer, seconds, speed_up

MODEL = "xu-cao-2016"
PRODUCTS = ["p1", "p2"]
TRUTH = {
    "rho[{}]": [520, 820],
    "beta[*,{}]": [0.68, 0.64],
    "virgin_square[{}]": [2.6, 2.3],
    "reuse_square[{}]": [2.9, 1.2],
    "aversion_slope[{}]": [0.6, 0.7],
}
RANGES = {"alpha[p1]": (0.1, 0.8), "alpha[p2]": (0.1, 0.8), "demand_base[p1]": (1000, 1400), "demand_base[p2]": (1300, 1700)}
OBSERVED = [name.format(product) for name in ["virgin_total[{}]", "wholesale[m1,{}]", "buy_back[k1,{}]"] for product in PRODUCTS]
DRAWN = ["rho[p2]=normal(700,50)", "alpha[p2]=uniform(0.3,0.6)", "beta[*,p2]=triangular(0.6,0.7,0.8)"]


def repeated(flag, values):
    return [word for value in values for word in (flag, value)]


def fit(folder):
    """50 rows on both sides of both take-back thresholds, with noise."""
    truth = {name.format(product): value for name, values in TRUTH.items() for product, value in zip(PRODUCTS, values)}
    ranges = [f"{name}=uniform({low},{high})" for name, (low, high) in RANGES.items()]
    rows = clsc("sweep", MODEL, *repeated("--draw", ranges), "--draws", "50", answer=None, settings=truth)
    points = json.loads(subprocess.run(["node", *rows.words], capture_output=True, check=True).stdout)["points"]
    noise, path = random.Random(1), folder / "observations.csv"
    with open(path, "w", newline="") as file:
        table = csv.writer(file)
        table.writerow([*RANGES, *OBSERVED])
        for point in points:
            table.writerow([*point["at"].values(), *(noise.gauss(point["values"][name], 2) for name in OBSERVED)])
    ours = clsc("fit", MODEL, "--to", path, *repeated("--estimate", truth), answer=lambda output: output["sumOfSquares"])
    return Case({"clsc": ours, "scipy": peer("fit_scipy.py", path)})


def draws(count):
    def answer(output):
        return output["summary"]["total_shipped"]["mean"]

    return lambda _: Case({"clsc": clsc("sweep", MODEL, *repeated("--draw", DRAWN), "--draws", count, answer=answer)})


CASES = {"fit": fit, "draws-10000": draws(10_000), "draws-100000": draws(100_000)}

FIGURES = [
    Figure("a fit of 10 parameters to 50 rows: seconds", seconds("fit"), most=2),
    Figure("that fit: SciPy / clsc", speed_up("fit", "scipy"), least=10),
    Figure("100,000 draws: seconds", seconds("draws-100000"), most=20),
    Figure("100,000 draws: megabytes", megabytes("draws-100000")),
    Figure("ten times the draws: memory", growth("draws-10000", "draws-100000", "megabytes"), most=10),
]
