"""A banded or sparse factor as a differentiable function of the stored values, in any framework."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

import numpy as np

from .operations import Structure, batch_of

if TYPE_CHECKING:
    from ..sparse import Analysis

Tensor = TypeVar("Tensor")


class Framework(NamedTuple):
    """`module` has NumPy's `log`, `real` and `broadcast_to`. `promoted` gives arrays one type that
    choldiff has, and `bind(on, name, *operands)` is an operation on operands of one batch shape.
    `constant` is a Hermitian matrix as the framework reads it, with no derivative. `take` is
    NumPy's `take_along_axis`, and `indices` makes integers for it.
    """

    module: Any
    promoted: Callable[..., list[Any]]
    bind: Callable[..., Any]
    constant: Callable[[Any], Any]
    take: Callable[..., Any]
    indices: Callable[[Any], Any]

    def apply(self, on: Structure, name: str, *operands: Any) -> Any:
        batch = batch_of([a.shape for a in operands])
        whole = (self.module.broadcast_to(a, (*batch, *a.shape[-2:])) for a in operands)
        return self.bind(on, name, *self.promoted(*whole))


class Factor(Generic[Tensor]):
    """One factorization, which its methods share. So one sweep serves all their gradients.

    A right-hand side is a vector if it has one axis, and else n×k. Batch axes broadcast.
    """

    def __init__(self, framework: Framework, structure: Structure, a: Any) -> None:
        self._framework, self._structure = framework, structure
        self._l = self._apply("factor", a)

    def _apply(self, name: str, *operands: Any) -> Any:
        return self._framework.apply(self._structure, name, *operands)

    def _solve(self, b: Any, *names: str) -> Any:
        (x,) = self._framework.promoted(b)
        n, is_vector = self._structure.n, x.ndim == 1
        if tuple(x.shape[-2:][:1]) != (n,):
            raise ValueError(f"b has shape {tuple(x.shape)}, but the factor is {n}×{n}")
        x = x[:, None] if is_vector else x
        for name in names:
            x = self._apply(name, self._l, x)
        return x[..., 0] if is_vector else x

    def _inverse(self) -> Any:
        # With its diagonal halved, it is the reverse sweep of diag(1/Lᵢᵢ).
        l_bar = self._apply("embed", 1 / self._apply("diagonal", self._l))
        half = self._apply("rev", self._l, l_bar)
        return half + self._apply("embed", self._apply("diagonal", half))

    def logdet(self) -> Tensor:
        """log det Σ."""
        module = self._framework.module
        logdet: Tensor = 2 * module.log(module.real(self._apply("diagonal", self._l))).sum((-2, -1))
        return logdet

    def solve(self, b: Tensor) -> Tensor:
        """Σ⁻¹b."""
        x: Tensor = self._solve(b, "solve_triangular", "solve_adjoint")
        return x

    def solve_triangular(self, b: Tensor) -> Tensor:
        """L⁻¹b, which whitens a vector whose covariance is Σ."""
        x: Tensor = self._solve(b, "solve_triangular")
        return x

    def solve_adjoint(self, b: Tensor) -> Tensor:
        """L⁻ᴴb, which from white noise draws a sample whose precision is Σ."""
        x: Tensor = self._solve(b, "solve_adjoint")
        return x


class BandedFactor(Factor[Tensor]):
    """That of a band."""

    def __init__(self, framework: Framework, ab: Any, lower: bool) -> None:
        (band,) = framework.promoted(ab)
        super().__init__(framework, Structure.of_band(band.shape, lower), band)

    @property
    def band(self) -> Tensor:
        """The factor, stored as the matrix was."""
        band: Tensor = self._l
        return band

    def selected_inverse(self) -> Tensor:
        """The entries of Σ⁻¹ that lie in the band."""
        z: Tensor = self._inverse()
        return z


class SparseFactor(Factor[Tensor]):
    """That of a sparse matrix."""

    def __init__(self, framework: Framework, analysis: "Analysis", values: Any) -> None:
        if not hasattr(analysis, "_entries"):
            kind = type(analysis).__name__
            raise TypeError(f"analysis is a {kind}, but must be a choldiff.sparse.Analysis")
        (values,), count = framework.promoted(values), analysis._entries.size
        if tuple(values.shape[-1:]) != (count,):
            raise ValueError(
                f"values has shape {tuple(values.shape)}, but {count} entries were analysed"
            )
        analysis._check_memory(values.dtype.itemsize)
        self._analysis, order = analysis, analysis._stored.order
        values = values if order is None else values[..., order]
        a = framework.apply(
            analysis._on(analysis._entries, "triangle"), "scatter", values[..., None]
        )
        super().__init__(framework, analysis._structure, a)

    def selected_inverse(self) -> Tensor:
        """Σ⁻¹ at each stored entry, in the order of the values."""
        analysis, order = self._analysis, self._analysis._stored.order
        on = analysis._on(analysis._entries, "mirrored")
        values = self._framework.apply(on, "gather", self._inverse())[..., 0]
        z: Tensor = values if order is None else values[..., np.argsort(order)]
        return z
