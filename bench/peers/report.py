import json
import time

TOLERANCE = 1e-8


def report(solve):
    """Times a function that returns its findings, and prints them as JSON. Fails if they miss the tolerance."""
    began = time.perf_counter()
    findings = solve()
    print(json.dumps({**findings, "solveSeconds": time.perf_counter() - began}))
    if not findings["residual"] <= TOLERANCE:
        raise SystemExit(f"The residual is {findings['residual']:.1e}.")
