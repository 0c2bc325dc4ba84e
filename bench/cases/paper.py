"""The paper's model: start-up, and solving again through the API."""

from case import Case, Figure, api, seconds, solve

MODEL = "xu-cao-2016"

CASES = {"paper": lambda _: Case({"clsc": solve(MODEL, "total_shipped"), "api": api("resolve", MODEL)}, 1077.8478)}

FIGURES = [
    Figure("paper's model: our process, s", seconds("paper"), most=0.4),
    Figure("paper's model: a re-solve, ms", lambda runs: 1000 * runs["paper", "api"].output["resolveSeconds"], most=1),
]
