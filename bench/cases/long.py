"""Models that are long, not hard. Each has a planted answer."""

import random

from case import BENCH, Case, Figure, growth, seconds, solve


def term_by_term(size, columns_of, bend, folder):
    """One scalar condition a line, as generators write them. The diagonal dominates, so the answer is unique."""
    draw = random.Random(2016)
    answer = [0 if i % 3 == 0 else draw.randint(1, 9) for i in range(size)]
    lines = ["report probe = x1 + x3 + x5"]
    for i in range(size):
        weights = {j: draw.randint(1, 999) / 1000 for j in columns_of(i) if j != i}
        weights[i] = 2 * len(weights)
        value = sum(weight * answer[j] for j, weight in weights.items()) + bend * answer[i] ** 3
        terms = [f"{weight}*x{j}" for j, weight in weights.items()] + [f"{bend}*x{i}^3"] * (bend > 0)
        lines += [f"var x{i} >= 0", f"condition e{i}: {' + '.join(terms)} >= {value - (answer[i] == 0):.3f} complements x{i}"]
    model = folder / "long.clsc"
    model.write_text("\n".join(lines) + "\n")
    return Case({"clsc": solve(model, "probe")}, expected=answer[1] + answer[3] + answer[5])


def sparse(size, folder):
    return term_by_term(size, lambda i: [(i + step * step) % size for step in range(9)], 0.5, folder)


def running_totals(periods):
    ours = solve(BENCH / "models/running-totals.clsc", "first_output", {"periods": periods})
    return Case({"clsc": ours}, expected=(periods + 1) / 2)


CASES = {
    "long-sparse-2500": lambda folder: sparse(2_500, folder),
    "long-sparse-10k": lambda folder: sparse(10_000, folder),
    "long-dense": lambda folder: term_by_term(100, lambda _: range(100), 0, folder),
    "long-running-1500": lambda _: running_totals(1_500),
    "long-running-15k": lambda _: running_totals(15_000),
}

FIGURES = [
    Figure("10,000 conditions, term by term: seconds", seconds("long-sparse-10k"), most=2),
    Figure("4 times the conditions: growth in time", growth("long-sparse-2500", "long-sparse-10k"), most=4),
    Figure("100 conditions of 100 terms: seconds", seconds("long-dense"), most=0.6),
    Figure("Running totals over 1,500 periods: seconds", seconds("long-running-1500"), most=1),
    Figure("10 times the periods: growth in time", growth("long-running-1500", "long-running-15k"), most=10),
]
