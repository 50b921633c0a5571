"""The error for a matrix that has no factor, and what it says."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import NDArray

from .operations import Operation, Scheme
from .storage import Storage

# The end of an update's error for a factor whose diagonal is not positive.
USE_GRAM = (
    "; if it is singular or from QR, give cholesky_gram its columns and those of v, side by side"
)


class NotPositiveDefinite(LinAlgError):
    """A matrix has no Cholesky factor.

    `index` is that of the first such matrix in its batch, and `()` if there is no batch. `minor` is
    the order of its first leading minor that is not positive definite, or not finite. For a sparse
    matrix it is the row whose pivot failed, in the caller's order and counted from 1.

    >>> import choldiff
    >>> try:
    ...     choldiff.cholesky([[[1, 0], [0, 1]], [[1, 2], [2, 1]]])
    ... except choldiff.NotPositiveDefinite as error:
    ...     print(error.index, error.minor)
    (1,) 2
    """

    __module__ = "choldiff"

    def __init__(self, message: str, index: tuple[int, ...], minor: int) -> None:
        super().__init__(message)
        self.index, self.minor = index, minor

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (*self.args, self.index, self.minor)


def first_of(failed: NDArray[Any]) -> tuple[tuple[int, ...], str]:
    """The index of the first matrix that is marked, and its name in a message."""
    index = tuple(np.argwhere(failed)[0].tolist())
    return index, f"the matrix{f' {list(index)}' if index else ''}"


def why_not_appended(minor: int) -> str:
    return f"would not be positive definite and finite with the new row {minor - 1}"


def _why(operation: Operation, storage: Storage, operands: list[NDArray[Any]], k: int) -> str:
    """For the operands of one matrix, whose pivot `k` failed."""
    if operation == Operation.JITTERED and not storage.is_dense:
        return "is not positive definite even with jitter added, or is not finite"
    if storage.is_blocks:
        block, row = divmod(k - 1, storage.block)
        pivot = f"the pivot of row {row} in block {block}"
        return f"is not positive definite, or not finite: {pivot} failed"
    if operation == Operation.FACTOR and not storage.is_dense:
        return f"is not positive definite, or not finite: the pivot of row {k - 1} failed"
    if operation == Operation.APPEND:
        return why_not_appended(k)
    a, n = operands[0], len(operands[0])
    triangle = (np.triu if storage.scheme == Scheme.DENSE_UPPER else np.tril)(a[:, -n:])
    if operation in (Operation.UPDATE, Operation.AUGMENTED):
        v = operands[1] if operation == Operation.UPDATE else a[:, :-n]
        if not (triangle.diagonal().real > 0).all():
            return f"is no factor: its diagonal must be positive{USE_GRAM}"
        if not (np.isfinite(triangle).all() and np.isfinite(v).all()):
            return "cannot be updated: l or v holds NaN or infinity"
        return f"would not be positive definite and finite: its leading {k}×{k} minor is not"
    if operation == Operation.FACTOR:
        if not np.isfinite(triangle[:k, :k]).all():
            return f"is not positive definite: its leading {k}×{k} minor holds NaN or infinity"
        return f"is not positive definite: its leading {k}×{k} minor is not"
    if not np.isfinite(triangle).all():
        return "holds NaN or infinity"
    multiples, scale = operands[1:3]
    if not 0 <= scale < np.inf:
        return "is not positive definite, and the scale of its jitter is not finite and positive"
    most = multiples[-1] if len(multiples) else 1e-2 if multiples.itemsize == 4 else 1e-4
    unit = f"{scale:g}" if scale else "its mean diagonal entry"
    return f"is not positive definite, even with {most:g} times {unit} added"


def error_for(
    operation: Operation,
    storage: Storage,
    operands: Sequence[NDArray[Any]],
    status: NDArray[Any],
    kind: type[NotPositiveDefinite] = NotPositiveDefinite,
    name: str | None = None,
) -> NotPositiveDefinite:
    """For a factorization whose `status` shows a failure. `name` is that of its first operand."""
    (index, which), others = first_of(status), np.count_nonzero(status) - 1
    pairs = zip(storage.batches(operation, [a.shape for a in operands]), operands, strict=True)
    own = [np.broadcast_to(a, status.shape + a.shape[len(batch) :])[index] for batch, a in pairs]
    why = _why(operation, storage, own, int(status[index]))
    message = f"{which if name is None else name + str(list(index) or '')} {why}"
    if others:
        message += f"; {others} more of the batch failed"
    if operation == Operation.FACTOR and why.endswith("minor is not"):
        message += "; if it nearly is, try jittered_cholesky or pivoted_cholesky"
    return kind(message, index, int(status[index]))
