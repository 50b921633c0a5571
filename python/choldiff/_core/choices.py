"""Checks of the numbers that steer a factorization or a change to one, in any framework."""

import math
import operator
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any


def checked_limits(n: int, rank: int | None, tol: float | None) -> tuple[int, float]:
    """The most columns, and the tolerance, which is negative if it is to be the usual one."""
    most = n if rank is None else operator.index(rank)
    if not 0 <= most <= n:
        raise ValueError(f"rank is {rank}, but a is {n}×{n}")
    if tol is not None and not tol >= 0:
        raise ValueError(f"tol is {tol}, but must be zero or more")
    return most, -1.0 if tol is None else float(tol)


def checked_multiples(multiples: Sequence[float] | None, bits: int) -> list[float]:
    """Those that real numbers of so many bits can tell apart. None stands for the usual ones."""
    if multiples is None:
        return []
    try:
        series = [float(x) for x in multiples]
    except TypeError:
        series = []
    pairs = list(zip([0.0, *series], series, strict=False))
    if not series or not all(earlier < x < math.inf for earlier, x in pairs):
        raise ValueError(f"multiples is {multiples}, but must be finite, positive and rising")
    if bits == 64:
        return series
    kept = [min(max(series[0], 1e-37), 1e38)]
    for x in series[1:]:
        if kept[-1] * (1 + 1e-6) < min(x, 1e38):
            kept.append(min(x, 1e38))
    return kept


def checked_scale(scale: float) -> float:
    if not 0 < scale < math.inf:
        raise ValueError(f"scale is {scale}, but must be finite and positive")
    return float(scale)


def checked_rows(n: int, rows: int | Iterable[int]) -> list[int]:
    """Distinct rows of a matrix of order n, in rising order. A negative one counts from the end."""
    is_one = getattr(rows, "ndim", 1) == 0 or not isinstance(rows, Iterable)
    given: list[Any] = [rows] if is_one else list(rows)  # type: ignore[arg-type]
    if any(isinstance(row, bool) or "bool" in str(getattr(row, "dtype", "")) for row in given):
        raise TypeError("rows must be integers: for a mask, pass flatnonzero(mask)")
    chosen = [operator.index(row) for row in given]
    for row in chosen:
        if not -n <= row < n:
            raise ValueError(f"rows has {row}, but l is {n}×{n}")
    chosen = sorted(row % n for row in chosen)
    for row, after in pairwise(chosen):
        if row == after:
            raise ValueError(f"rows has {row} twice")
    return chosen
