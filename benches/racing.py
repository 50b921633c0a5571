"""Timing for the benchmarks in Python: contenders take turns, and each keeps its best time."""

import os
import time
import warnings
from collections.abc import Callable
from typing import Any

Step = Callable[[], object]
# The mode to run each contender in, which is a context manager, and its step.
Contenders = list[tuple[Any, Step]]


def prepare(threads: int) -> None:
    """Call it before NumPy or a framework is imported."""
    # XLA takes its number of threads from the cores that it may use.
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:threads])
    os.environ.update({f"{name}_NUM_THREADS": str(threads) for name in ("OMP", "OPENBLAS")})
    os.environ.update(JAX_ENABLE_X64="1", JAX_PLATFORMS="cpu")
    warnings.simplefilter("ignore")


def race(contenders: Contenders, seconds: float) -> list[float]:
    """Each one's best time. A short step is repeated within its turn."""
    best, rounds, end = [float("inf")] * len(contenders), 0, time.perf_counter() + seconds
    while rounds < 3 or time.perf_counter() < end:
        for k, (mode, step) in enumerate(contenders):
            with mode():
                turn = time.perf_counter() + min(0.1, seconds / 8)
                while time.perf_counter() < turn:
                    start = time.perf_counter()
                    step()
                    best[k] = min(best[k], time.perf_counter() - start)
        rounds += 1
    return best
