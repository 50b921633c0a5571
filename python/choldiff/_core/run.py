"""The operations, on NumPy's arrays."""

from collections.abc import Callable
from typing import Any

import numpy as np

from .. import _choldiff
from .failure import error_for
from .operands import Array, Operands, viewable
from .operations import RESULTS, Kind, Operation
from .storage import INTEGER, REAL, Storage, broadcast


def run(
    operation: Operation,
    storage: Storage,
    *operands: Array,
    name: str | None = None,
    in_place: bool = False,
    threads: int = 0,
    on_bad_factor: Callable[[], None] | None = None,
) -> list[Array]:
    """The results, but for a status. That raises `NotPositiveDefinite` if a matrix has failed.

    The operands are given one type. A matrix with a bad factor gets NaN, unless `on_bad_factor`
    raises an error.
    """
    pairs = list(zip(storage.operands(operation), operands, strict=True))
    scalar = np.result_type(*(a.dtype for kind, a in pairs if kind not in REAL + INTEGER))
    scalar = scalar.newbyteorder("=")
    real: np.dtype[Any] = np.finfo(scalar).dtype
    arrays = [
        a if kind in INTEGER else viewable(a, real if kind in REAL else scalar) for kind, a in pairs
    ]
    if storage.is_sparse or any(a.ndim > 2 for a in arrays):
        broadcast(storage.batches(operation, [a.shape for a in arrays]))
    results, has_failed = _choldiff.run(
        (operation, *storage), arrays, in_place=in_place, threads=threads
    )
    if has_failed and on_bad_factor is not None:
        on_bad_factor()
    if RESULTS[operation][-1] != Kind.STATUS:
        return results
    if has_failed:
        raise error_for(operation, storage, arrays, results[-1], name=name)
    return results[:-1]


def factored(
    storage: Storage, a: Array, *pattern: Array, jitter: bool = False, **how: Any
) -> tuple[Array, Any]:
    """L, and the δ of its jitter."""
    if not jitter:
        return run(Operation.FACTOR, storage, a, *pattern, **how)[0], 0.0
    l, added, _ = run(Operation.JITTERED, storage, a, np.zeros(0), np.zeros(()), *pattern, **how)
    return l, added[()]


def on_factor(
    operation: Operation, storage: Storage, operands: Operands, *factors: str
) -> list[Array]:
    """The same for operands of which the first is a dense factor, as are those named in `factors`.

    They are in the order in which they were given. A result has a vector's shape if they have.
    """
    arrays, check = operands.arrays.values(), lambda: operands.check_factor(*factors)
    results = zip(
        run(operation, storage, *arrays, on_bad_factor=check), RESULTS[operation], strict=False
    )
    return [operands.as_given(a) if kind == Kind.VECTORS else a for a, kind in results]
