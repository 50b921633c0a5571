"""The operations on a pattern, for NumPy's arrays with any leading batch axes.

A triangle is a band, or one column of a sparse factor's values. Vectors are an n×k matrix.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol, TypeAlias

import numpy as np

from .. import _choldiff
from .._failure import NotPositiveDefinite
from .._operands import Array, viewable

Shapes: TypeAlias = Sequence[Sequence[int]]


class Operations(Protocol):
    """What a framework needs of a pattern. The operands of one operation have one batch shape."""

    def result_shape(self, name: str, shapes: Shapes) -> tuple[int, ...]: ...

    def evaluate(self, name: str, *operands: Array) -> Array: ...


@dataclass(frozen=True)
class Structure:
    """A pattern. `subject` is what the extension module knows it by, and `shape` a triangle's."""

    subject: Any
    n: int
    shape: tuple[int, int]
    is_band: bool = False

    @staticmethod
    def of_band(shape: Sequence[int], lower: bool) -> "Structure":
        if len(shape) < 2 or shape[-2] == 0:
            raise ValueError(
                f"the band has shape {tuple(shape)}, but needs a row for each diagonal "
                "and a column for each unknown"
            )
        rows, n = map(int, shape[-2:])
        return Structure((n, rows - 1, bool(lower)), n, (rows, n), True)

    def result_shape(self, name: str, shapes: Shapes) -> tuple[int, ...]:
        if name.startswith(("solve", "multiply")):
            return tuple(shapes[-1])
        return (*shapes[-1][:-2], *((self.n, 1) if name in ("diagonal", "gather") else self.shape))

    def evaluate(self, name: str, *operands: Array) -> Array:
        if name in ("factor", "fwd", "rev", "multiply", "multiply_adjoint"):
            return run(self, name, operands[:-1], operands[-1])[0]
        shape = self.result_shape(name, [operands[-1].shape])[-2:]
        return run(self, f"{name} value" if name.startswith("solve") else name, operands, shape)[0]


def batch_of(shapes: Shapes) -> tuple[int, ...]:
    batches = [tuple(shape[:-2]) for shape in shapes]
    try:
        return np.broadcast_shapes(*batches)
    except ValueError:
        raise ValueError(f"the batch axes do not broadcast: {batches}") from None


def run(on: Structure, name: str, inputs: Sequence[Array], *outputs: Any) -> list[Array]:
    """Returns new arrays. Each of `outputs` is the shape of zeros, or an operand to overwrite."""
    given = [*inputs, *(a for a in outputs if isinstance(a, np.ndarray))]
    dtype = np.result_type(*given).newbyteorder("=")
    batch = batch_of([a.shape for a in given])
    count = math.prod(batch)

    def flat(a: Array) -> Array:
        a = viewable(a, dtype) if on.is_band else np.require(a, dtype, ["C", "A"])
        return np.broadcast_to(a, batch + a.shape[-2:]).reshape(count, *a.shape[-2:])

    def start(a: Any) -> Array:
        if not isinstance(a, np.ndarray):
            return np.zeros((count, *a), dtype)
        if name.startswith("multiply"):
            return flat(a).copy()
        # A band's corner is left behind, whatever it holds. Columns are kept contiguous.
        copy = np.zeros((count, *on.shape[::-1]), dtype).swapaxes(1, 2)
        _choldiff.on_structure(on.subject, "copy", [flat(a)], [copy])
        return copy

    results = [start(a) for a in outputs]
    failures = _choldiff.on_structure(on.subject, name, [flat(a) for a in inputs], results)
    results = [a.reshape(batch + a.shape[1:]) for a in results]
    for place, _ in failures:
        results[0][np.unravel_index(place, batch)] = np.nan
    if failures and name == "factor":
        place, row = min(failures)
        why = f"is not positive definite, or not finite: the pivot of row {row} failed"
        raise NotPositiveDefinite(
            np.arange(count).reshape(batch) == place, results[0], lambda _: why
        )
    return results
