"""Runs one program, and measures its whole process."""

import glob
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass

ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"}
#: Debian's petsc4py finds its library only through PETSC_DIR.
DEBIAN_PETSC = {"PETSC_DIR": path for path in sorted(glob.glob("/usr/lib/petscdir/*/*-real"))}
ENVIRONMENT = {**DEBIAN_PETSC, **os.environ, **ONE_THREAD}


class RunFailed(Exception):
    pass


@dataclass
class Run:
    seconds: float
    cpu_seconds: float
    megabytes: float
    #: The JSON object that the program printed.
    output: dict


def measure_once(command):
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        began = time.perf_counter()
        child = subprocess.Popen(command, stdout=output, stderr=errors, env=ENVIRONMENT)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - began
        child.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if child.returncode != 0:
            raise RunFailed(f"{' '.join(command)} ended with status {child.returncode}:\n{errors.read().decode()}")
        peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        return Run(seconds, usage.ru_utime + usage.ru_stime, peak_bytes / 1e6, json.load(output))


def measure(command, repeats):
    """The run of median time."""
    runs = sorted((measure_once([str(word) for word in command]) for _ in range(repeats)), key=lambda run: run.seconds)
    return runs[len(runs) // 2]


def python_with(module, package):
    """An interpreter that has this module. A distribution's packages serve only its own."""
    for python in (os.environ.get("PYTHON"), sys.executable, "/usr/bin/python3"):
        if python and shutil.which(python):
            trial = subprocess.run([python, "-c", f"import {module}"], capture_output=True, env=ENVIRONMENT)
            if trial.returncode == 0:
                return python
    raise RunFailed(f"No Python has {module}. Install it (Debian: {package}), or name an interpreter in PYTHON.")
