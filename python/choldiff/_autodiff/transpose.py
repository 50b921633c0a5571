"""Gradients from the tangents of `calculus`, for a framework that does not transpose them itself.

A tangent's rule is run on placeholders. That records it as a tree of linear steps, each of which
knows how to pass a gradient back.
"""

from collections.abc import Callable, Sequence
from typing import Any

from .._core.operations import Operation
from .._core.storage import Shape, Storage
from . import calculus
from .framework import Operations


class _Linear:
    """A linear function of the tangents. `pull` takes its gradient back to theirs.

    `shape` is known only for one of the tangents themselves.
    """

    __slots__ = ("pull", "shape")

    def __init__(self, pull: Callable[[Any], None], shape: Shape | None = None) -> None:
        self.pull, self.shape = pull, shape

    def __add__(self, other: "_Linear") -> "_Linear":
        def pull(bar: Any) -> None:
            self.pull(bar)
            other.pull(bar)

        return _Linear(pull)

    def __neg__(self) -> "_Linear":
        return _Linear(lambda bar: self.pull(-bar))

    def __sub__(self, other: "_Linear") -> "_Linear":
        return self + -other

    def __mul__(self, real: Any) -> "_Linear":
        return _Linear(lambda bar: self.pull(bar * real))


def gradients(
    module: Any,
    ops: Operations,
    operation: Operation,
    operands: Sequence[Any],
    result: Any,
    bar: Any,
    wanted: Sequence[Shape | None],
) -> list[Any]:
    """For each operand whose shape is in `wanted`. They may have more batch axes than it has."""
    found: list[Any] = [None] * len(wanted)

    def placeholder(k: int, shape: Shape) -> _Linear:
        def pull(bar: Any) -> None:
            found[k] = bar if found[k] is None else found[k] + bar

        return _Linear(pull, shape)

    def record(op: Operation, storage: Storage, *x: Any) -> Sequence[Any]:
        for k, linear in enumerate(x):
            if type(linear) is _Linear:
                on = ops.on(storage)
                pull, shape = linear.pull, linear.shape
                return [_Linear(lambda g: pull(calculus.adjoint(module, on, op, k, x, g, shape)))]  # noqa: B023
        results: Sequence[Any] = ops.apply(op, storage, *x)
        return results

    dots = [None if shape is None else placeholder(k, shape) for k, shape in enumerate(wanted)]
    whole = calculus.tangent(
        Operations(record, ops.storage, ops.pattern), operation, operands, result, dots
    )
    if whole is not None:
        whole.pull(bar)
    return found
