"""The methods that a banded and a sparse factor share, for NumPy."""

from abc import ABC, abstractmethod
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from .._operands import Array, numeric
from .operations import Structure, run

Triangle = TypeVar("Triangle")


class Rules(ABC, Generic[Triangle]):
    """The rules take and give sensitivities of the factor L, which are stored as it is. So add up a
    model's `l_bar`, and pass the sum to `rev` once. A right-hand side is a vector if it has one
    axis, and else n×k. A solve's rules take the solution `x`.
    """

    def __init__(self, structure: Structure, l: Array) -> None:
        self._structure, self._l = structure, l

    @abstractmethod
    def _values(self, name: str, a: Any) -> Array:
        """A triangle, from the caller's form."""

    @abstractmethod
    def _triangle(self, values: Array) -> Triangle:
        """A triangle, in the caller's form."""

    def _run(self, name: str, inputs: list[Array], *outputs: Any) -> list[Array]:
        return run(self._structure, name, [self._l, *inputs], *outputs)

    def _check_diagonal(self) -> None:
        diagonal = self._run("diagonal", [], (self._structure.n, 1))[0][..., 0].real
        for *index, row in np.argwhere(~((diagonal > 0) & np.isfinite(diagonal)))[:1]:
            raise LinAlgError(
                f"the factor's diagonal entry for row {row} is {diagonal[(*index, row)]}, "
                "but must be finite and positive"
            )

    def _vectors(self, **given: ArrayLike) -> tuple[list[Array], Any]:
        """The operands as matrices, and the index that gives a result their shape."""
        arrays = {name: numeric(name, a) for name, a in given.items()}
        first, n = next(iter(arrays.values())), self._structure.n
        wanted = (n,) if first.ndim < 2 else (n, first.shape[-1])
        for name, a in arrays.items():
            if a.shape[-2:] != wanted:
                raise ValueError(f"{name} has shape {a.shape}, but must end in {wanted}")
        if first.ndim == 1:
            return [a[:, None] for a in arrays.values()], (..., 0)
        return list(arrays.values()), ...

    def fwd(self, a_dot: Any) -> Triangle:
        """Forward mode: how the factor moves when Σ moves by `a_dot`."""
        return self._triangle(self._run("fwd", [], self._matrix_values("a_dot", a_dot))[0])

    def _matrix_values(self, name: str, a: Any) -> Array:
        """A Hermitian matrix, from the caller's form."""
        return self._values(name, a)

    def _t(self, l_bar: Any) -> Array:
        return self._run("rev", [], self._values("l_bar", l_bar))[0]

    def _t_dot(self, l_dot: Any, t: Any, l_bar_dot: Any) -> Array:
        inputs = [self._values("l_dot", l_dot), self._values("t", t)]
        rest = run(self._structure, "reverse_term", inputs, self._values("l_bar_dot", l_bar_dot))
        return self._run("rev", [], *rest)[0]

    def logdet(self) -> Any:
        """log det Σ."""
        return self._run("logdet", [], (1, 1))[0][..., 0, 0].real[()]

    def logdet_fwd(self, l_dot: Any) -> Any:
        """The tangent of `logdet`."""
        (tangent,) = self._run("logdet_fwd", [self._values("l_dot", l_dot)], (1, 1))
        return tangent[..., 0, 0].real[()]

    def logdet_rev(self, weight: ArrayLike = 1.0) -> Triangle:
        """The `l_bar` of `weight` times `logdet`."""
        number = numeric("weight", weight)
        if number.dtype.kind == "c":
            raise TypeError("weight is complex, but must be real")
        number = number.astype(self._l.dtype)[..., None, None]
        return self._triangle(self._run("logdet_rev", [number], self._structure.shape)[0])

    def _solve(self, name: str, b: ArrayLike) -> Array:
        inputs, index = self._vectors(b=b)
        x: Array = self._run(f"{name} value", inputs, inputs[0].shape[-2:])[0][index]
        return x

    def _solve_fwd(self, name: str, x: ArrayLike, l_dot: Any, b_dot: ArrayLike) -> Array:
        (solution, moved), index = self._vectors(x=x, b_dot=b_dot)
        inputs = [solution, self._values("l_dot", l_dot), moved]
        x_dot: Array = self._run(f"{name} tangent", inputs, solution.shape[-2:])[0][index]
        return x_dot

    def _solve_rev(self, name: str, x: ArrayLike, x_bar: ArrayLike) -> tuple[Triangle, Array]:
        inputs, index = self._vectors(x=x, x_bar=x_bar)
        shapes = inputs[0].shape[-2:], self._structure.shape
        b_bar, l_bar = self._run(f"{name} gradient", inputs, *shapes)
        return self._triangle(l_bar), b_bar[index]

    def solve(self, b: ArrayLike) -> Array:
        """Σ⁻¹b."""
        return self._solve("solve", b)

    def solve_fwd(self, x: ArrayLike, l_dot: Any, b_dot: ArrayLike) -> Array:
        """The tangent of `solve`."""
        return self._solve_fwd("solve", x, l_dot, b_dot)

    def solve_rev(self, x: ArrayLike, x_bar: ArrayLike) -> tuple[Triangle, Array]:
        """The `l_bar` and the `b_bar` of `solve`."""
        return self._solve_rev("solve", x, x_bar)

    def solve_triangular(self, b: ArrayLike) -> Array:
        """L⁻¹b, which whitens a vector whose covariance is Σ."""
        return self._solve("solve_triangular", b)

    def solve_triangular_fwd(self, x: ArrayLike, l_dot: Any, b_dot: ArrayLike) -> Array:
        """The tangent of `solve_triangular`."""
        return self._solve_fwd("solve_triangular", x, l_dot, b_dot)

    def solve_triangular_rev(self, x: ArrayLike, x_bar: ArrayLike) -> tuple[Triangle, Array]:
        """The `l_bar` and the `b_bar` of `solve_triangular`."""
        return self._solve_rev("solve_triangular", x, x_bar)

    def solve_adjoint(self, b: ArrayLike) -> Array:
        """L⁻ᴴb, which from white noise draws a sample whose precision is Σ."""
        return self._solve("solve_adjoint", b)

    def solve_adjoint_fwd(self, x: ArrayLike, l_dot: Any, b_dot: ArrayLike) -> Array:
        """The tangent of `solve_adjoint`."""
        return self._solve_fwd("solve_adjoint", x, l_dot, b_dot)

    def solve_adjoint_rev(self, x: ArrayLike, x_bar: ArrayLike) -> tuple[Triangle, Array]:
        """The `l_bar` and the `b_bar` of `solve_adjoint`."""
        return self._solve_rev("solve_adjoint", x, x_bar)

    def _inverse(self, rule: str = "", *inputs: Array) -> Array:
        """The selected inverse on the whole of the factor's pattern, or one of its rules."""
        return self._run(f"inverse{rule}", list(inputs), self._structure.shape)[0]
