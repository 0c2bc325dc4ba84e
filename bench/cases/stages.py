"""Games in stages, beside a relaxation that Ipopt solves. That tries no other peak, so its answer is compared, not required to agree."""

from case import BENCH, Case, Figure, Program, seconds, solve, speed_up

SMALL = {"plants": 2, "stores": 4, "markets": 10}
LARGE = {"plants": 10, "stores": 40, "markets": 250, "products": 4}
#: Two peaks, of which the better changes at a rival's unit cost of 0.113511934.
TWO_PEAKS = {"unit": 0.2, "gamma": 0.8, "most_fee": 0}


def ipopt(which):
    return Program([BENCH / "peers/stages_ipopt.py", which], runner="casadi")


def two_peaks(rival_unit, expected):
    ours = solve("maker-against-remanufacturer", "Original.profit", {**TWO_PEAKS, "rival_unit": rival_unit})
    return Case({"clsc": ours, "ipopt": ipopt(rival_unit)}, expected)


def government(settings=None):
    return solve(BENCH / "models/government.clsc", "welfare", settings)


def shortfall(case, result):
    """By how many per cent Ipopt's objective is below ours."""
    return lambda runs: 100 * (1 - runs[case, "ipopt"].output["value"] / runs[case, "clsc"].output["values"][result]["rows"][0][0])


CASES = {
    "stages-low-peak": lambda _: two_peaks(0.1, 0.2333450828),
    "stages-high-peak": lambda _: two_peaks(0.13, 0.2360166016),
    "stages-200": lambda _: Case({"clsc": government(SMALL), "ipopt": ipopt("government")}),
    "stages-54k": lambda _: Case({"clsc": government(LARGE)}),
    "stages-54k-once": lambda _: Case({"clsc": solve("national-network", "total_shipped", LARGE)}),
    "stages-50-taxes": lambda _: Case({"clsc": solve(BENCH / "models/product-taxes.clsc", "revenue")}),
}

FIGURES = [
    Figure("Two levers over 53,890 variables, in plain solves", lambda runs: seconds("stages-54k")(runs) / seconds("stages-54k-once")(runs), most=30),
    Figure("A leader with 50 decisions: seconds", seconds("stages-50-taxes"), most=60),
    Figure("Two peaks: Ipopt's seconds", seconds("stages-low-peak", "ipopt")),
    Figure("Two levers over 200 variables: Ipopt's seconds", seconds("stages-200", "ipopt")),
    Figure("Two levers over 200 variables: Ipopt / clsc", speed_up("stages-200", "ipopt")),
    Figure("The same: per cent by which Ipopt falls short", shortfall("stages-200", "welfare")),
    Figure("The low peak: per cent by which Ipopt falls short", shortfall("stages-low-peak", "Original.profit")),
    Figure("The high peak: per cent by which Ipopt falls short", shortfall("stages-high-peak", "Original.profit")),
]
