"""From what a user passes to arrays of one type that conform, or to an error in their terms."""

import sys
from collections.abc import Collection
from types import FrameType
from typing import Any, Literal, TypeAlias, get_args

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike, NDArray

from .operations import Form
from .storage import vectors_hint

Array: TypeAlias = NDArray[Any]
Gradient: TypeAlias = Literal["triangle", "symmetric", "mirrored"]

# What the extension module can view.
MOST_AXES = 32


def numeric(name: str, operand: ArrayLike) -> Array:
    try:
        a = np.asarray(operand)
    except ValueError as error:
        raise ValueError(f"{name} is not a rectangular array") from error
    if a.dtype.kind in "biu":
        return a.astype(np.float64)
    if a.dtype.char not in "fdFD":
        raise TypeError(
            f"{name} has type {a.dtype}, but must be float32, float64, complex64, complex128 "
            "or an integer"
        )
    if a.ndim > MOST_AXES:
        raise ValueError(f"{name} has {a.ndim} axes, but may have at most {MOST_AXES}")
    return a


def viewable(a: Array, dtype: np.dtype[Any]) -> Array:
    """`a` itself, unless it is of another type or byte order, or not aligned."""
    whole_steps = all(stride % a.itemsize == 0 for stride in a.strides)
    return a if a.dtype == dtype and a.flags.aligned and whole_steps else a.astype(dtype, order="C")


def real_number(name: str, operand: ArrayLike) -> Array:
    a = numeric(name, operand)
    if a.dtype.kind == "c":
        raise TypeError(f"{name} is complex, but must be real")
    return a


def form_of(gradient: str, *others: str) -> Form:
    """`others` are more names that are allowed, each of which stands for T itself."""
    forms = [*get_args(Gradient), *others]
    if not isinstance(gradient, str) or gradient not in forms:
        names = ", ".join(f'"{form}"' for form in forms[:-1])
        raise ValueError(f'gradient is {gradient!r}, but must be {names} or "{forms[-1]}"')
    return Form.TRIANGLE if gradient in others else Form[gradient.upper()]


def _size(a: Array) -> str:
    return "×".join(map(str, a.shape[-2:]))


class Operands:
    """The arrays of one call, by name. The first is square, and says what the others must be.

    Those named in `columns` are n×k matrices of one width, or all vectors. Those in `numbers`
    have only batch axes. The rest are n×n.
    """

    def __init__(
        self, columns: Collection[str] = (), numbers: Collection[str] = (), /, **given: ArrayLike
    ) -> None:
        arrays = {name: numeric(name, a) for name, a in given.items()}
        self.first, square = next(iter(arrays.items()))
        if square.ndim < 2 or square.shape[-1] != square.shape[-2]:
            raise ValueError(
                f"{self.first} has shape {square.shape}, but its last two axes must be square"
            )
        self.n = square.shape[-1]
        self.is_vector = bool(columns) and all(arrays[name].ndim == 1 for name in columns)
        width = None
        for name, a in arrays.items():
            if name in numbers:
                real_number(name, a)
                continue
            shaped = arrays[name] = a[:, None] if self.is_vector and name in columns else a
            if name in columns and shaped.ndim >= 2 and width is None:
                width = shaped.shape[-1]
            if shaped.ndim < 2 or shaped.shape[-2] != self.n:
                hint = vectors_hint(name, a.shape, self.n) if name in columns else ""
                raise ValueError(
                    f"{name} has shape {a.shape}, but {self.first} is {_size(square)}{hint}"
                )
            wanted = width if name in columns else self.n
            if shaped.shape[-1] != wanted:
                raise ValueError(f"{name} is {_size(shaped)}, but must be {self.n}×{wanted}")
        batches = {name: a.shape if name in numbers else a.shape[:-2] for name, a in arrays.items()}
        try:
            if any(batches.values()):
                np.broadcast_shapes(*batches.values())
        except ValueError:
            shapes = ", ".join(f"{name} has {batch}" for name, batch in batches.items())
            raise ValueError(f"the batch axes do not broadcast: {shapes}") from None
        self.arrays = arrays

    def __getitem__(self, name: str) -> Array:
        return self.arrays[name]

    def as_given(self, columns: Array) -> Array:
        """A result with a vector's shape, if that is what was given."""
        return columns[..., 0] if self.is_vector else columns

    def which(self, index: tuple[Any, ...], name: str | None = None) -> str:
        """One matrix of an operand, by default the first."""
        return (name or self.first) + (f"[{', '.join(map(str, index))}]" if index else "")

    def check_factor(self, *others: str, advice: str = "") -> None:
        for name in (self.first, *others):
            diagonal = self.arrays[name].diagonal(0, -2, -1).real
            good = (diagonal > 0) & np.isfinite(diagonal)
            if not good.all():
                *index, k = np.argwhere(~good)[0]
                raise LinAlgError(
                    f"entry [{k}, {k}] of the factor {self.which(tuple(index), name)} is "
                    f"{diagonal[(*index, k)]}, but must be finite and positive{advice}"
                )


def caller_level() -> int:
    """The `stacklevel` at which a warning names the first line outside this package."""
    frame: FrameType | None = sys._getframe(1)
    level = 1
    while frame is not None and frame.f_globals.get("__name__", "").partition(".")[0] == "choldiff":
        frame, level = frame.f_back, level + 1
    return level
