"""A market whose natural Jacobian is dense."""

from case import BENCH, Case, Figure, growth, peer, solve


def cournot(firms):
    ours = solve(BENCH / "models/cournot.clsc", "total_output", {"firms": firms})
    return Case({"clsc": ours, "check": peer("cournot_check.py", firms)})


CASES = {"cournot-25k": lambda _: cournot(25_000), "cournot-100k": lambda _: cournot(100_000)}

FIGURES = [
    Figure("Cournot, 4 times the firms: growth in time", growth("cournot-25k", "cournot-100k"), most=4),
    Figure("Cournot, 4 times the firms: growth in memory", growth("cournot-25k", "cournot-100k", "megabytes"), most=4),
]
