"""A closed-loop network of any size, against two programs written for it alone."""

from case import Case, Figure, Program, growth, megabytes, peer, solve, speed_up


def national(plants, stores, markets, products, expected):
    sizes = {"plants": plants, "stores": stores, "markets": markets, "products": products}
    programs = {
        "clsc": solve("national-network", "total_shipped", sizes),
        "scipy": peer("national_scipy.py", *sizes.values()),
        "petsc": peer("national_petsc.py", *sizes.values(), runner="petsc"),
    }
    return Case(programs, expected)


def huge():
    """PETSc would take a quarter of an hour."""
    programs = national(20, 100, 5000, 8, expected=None).programs
    return Case({name: programs[name] for name in ("clsc", "scipy")}, is_huge=True)


def on_one_thread(case):
    ours = case.programs["clsc"]
    return Case({**case.programs, "1 job": Program([*ours.words, "--jobs", 1], ours.answer)}, case.expected)


CASES = {
    "national-54k": lambda _: national(10, 40, 250, 4, expected=41693.426045),
    "national-500k": lambda _: national(20, 100, 500, 8, expected=162395.732523),
    "national-993k": lambda _: on_one_thread(national(20, 100, 1000, 8, expected=324791.465045)),
    "national-5m": lambda _: huge(),
}

FIGURES = [
    Figure("4.9 million variables: SciPy's process / ours", speed_up("national-5m", "scipy")),
    Figure("4.9 million variables: our peak memory, MB", megabytes("national-5m"), most=6000),
    Figure("993,300 variables: SciPy's process / ours", speed_up("national-993k", "scipy"), least=4),
    Figure("993,300 variables: PETSc's process / ours", speed_up("national-993k", "petsc")),
    Figure("993,300 variables: --jobs 1 / every core", speed_up("national-993k", "1 job")),
    Figure("993,300 variables: our peak memory, MB", megabytes("national-993k"), most=1000),
    Figure("505,300 variables: SciPy's process / ours", speed_up("national-500k", "scipy")),
    Figure("505,300 variables: PETSc's process / ours", speed_up("national-500k", "petsc")),
    Figure("53,890 variables: SciPy's process / ours", speed_up("national-54k", "scipy"), least=2),
    Figure("53,890 variables: PETSc's process / ours", speed_up("national-54k", "petsc")),
    Figure("53,890 to 993,300 variables: growth in time", growth("national-54k", "national-993k"), most=30),
]
