"""A membrane on a square grid."""

from case import BENCH, Case, Figure, growth, peer, solve


def obstacle(side):
    ours = solve(BENCH / "models/obstacle.clsc", "total_height", {"side": side})
    return Case({"clsc": ours, "scipy": peer("obstacle_scipy.py", side)})


def against_equal_steps(runs):
    ours, theirs = runs["obstacle-90k", "clsc"], runs["obstacle-90k", "scipy"].output
    return ours.seconds / (ours.output["iterations"] * theirs["solveSeconds"] / theirs["iterations"])


CASES = {"obstacle-23k": lambda _: obstacle(150), "obstacle-90k": lambda _: obstacle(300)}

FIGURES = [
    Figure("obstacle: our process / as many steps with SuperLU", against_equal_steps, most=2),
    Figure("obstacle, 4 times the points: growth in time", growth("obstacle-23k", "obstacle-90k")),
]
