"""A factor as a differentiable function of the stored values, in any framework."""

import math
from collections.abc import Sequence
from typing import Any, ClassVar, Generic, TypeVar

import numpy as np

from .._core import pickles as _pickles
from .._core import storage as _storage
from .._core.operations import Form, Scheme
from .._core.operations import Operation as Op
from .._core.storage import Storage
from .framework import Framework, Operations

Tensor = TypeVar("Tensor")


def square(framework: Framework, name: str, operand: Any) -> Any:
    (a,) = framework.promoted(operand)
    if a.ndim < 2 or a.shape[-1] != a.shape[-2]:
        raise ValueError(f"{name} has shape {tuple(a.shape)}, but its last two axes must be square")
    return a


def with_vectors(
    framework: Framework,
    ops: Operations,
    operation: Op,
    matrices: Sequence[Any],
    n: int,
    name: str,
    given: Any,
) -> Any:
    """An operation whose last operand is one vector or several, and whose result is alike."""
    *promoted, b = framework.promoted(*matrices, given)
    if tuple(b.shape[-2:][:1]) != (n,):
        hint = _storage.vectors_hint(name, b.shape, n)
        raise ValueError(f"{name} has shape {tuple(b.shape)}, but the matrix is {n}×{n}{hint}")
    if b.ndim == 1:
        return ops(operation, *promoted, b[:, None]).squeeze(-1)
    shapes = [a.shape for a in (*promoted, b, *ops.pattern)]
    _storage.broadcast(ops.storage.batches(operation, shapes))
    return ops(operation, *promoted, b)


class Factor(Generic[Tensor]):
    """A `choldiff.Factorization` whose methods are differentiable to any order. It is a pytree.

    The methods share one factorization, so one sweep serves all their gradients. That of `solve`
    needs none, as it goes straight to the matrix, which is why that is kept too.
    """

    _framework: ClassVar[Framework]
    # Which of the frameworks that is, and which kind of factor this is, in a pickle.
    _NAMESPACE: ClassVar[str]
    _KIND: ClassVar[str]

    def __init__(self, static: tuple[int, ...], arrays: Sequence[Any]) -> None:
        """From the pytree's two parts. `arrays` are Σ, L, the three arrays of a sparse pattern, and
        δ if there is jitter.
        """
        self._static, self._arrays = static, tuple(arrays)

    @classmethod
    def _of(cls, storage: Storage, a: Any, jitter: bool, pattern: tuple[Any, ...] = ()) -> Any:
        framework, last = cls._framework, pattern[:2]
        read = storage.in_form(framework.form) if storage.is_dense else storage
        if not jitter:
            l = framework.apply(Op.FACTOR, read, a, *last)[0]
            return cls(tuple(storage), (framework.own(a), l, *pattern))
        usual = framework.real([], a), framework.real(0.0, a)
        l, added, *_ = framework.apply(Op.JITTERED, read, framework.constant(a), *usual, *last)
        l = framework.apply(Op.GIVEN_FACTOR, storage, a, l, *last)[0]
        return cls(tuple(storage), (framework.own(a), l, *pattern, added))

    @property
    def _ops(self) -> Operations:
        pattern = self._arrays[2:4] if len(self._arrays) > 3 else ()
        return Operations(self._framework.apply, Storage(*self._static), pattern)

    @property
    def _has_jitter(self) -> bool:
        return len(self._arrays) % 3 == 0

    @property
    def _order(self) -> Any:
        return self._arrays[1].shape[-1]

    def _with_vectors(self, operation: Op, matrices: Sequence[Any], name: str, b: Any) -> Any:
        return with_vectors(self._framework, self._ops, operation, matrices, self._order, name, b)

    def _logdet_gradient(self) -> Any:
        """Σ⁻¹ is the gradient of log det Σ."""
        ops, l = self._ops, self._arrays[1]
        return ops(Op.REV, l, ops(Op.LOGDET_REV, l, self._framework.real(1.0, l)))

    def _fields(self) -> dict[str, Any]:
        """What a pickle holds, beside Σ."""
        raise NotImplementedError

    def __reduce__(self) -> tuple[Any, ...]:
        # A product turns PyTorch's conjugated and negated views into arrays that NumPy can read.
        a = np.asarray(self._framework.constant(self._arrays[0]) * 1)
        fields = {"jitter": self._has_jitter, **self._fields()}
        return _pickles.reduced(self._NAMESPACE, storage=self._KIND, a=a, **fields)

    def __copy__(self) -> Any:
        return type(self)(self._static, self._arrays)

    @property
    def values(self) -> Tensor:
        """The factor, stored as Σ was."""
        l: Tensor = self._arrays[1]
        return l

    @property
    def added(self) -> Tensor:
        """The δ of each matrix's jitter, which is 0 without it. Derivatives hold it fixed."""
        zero = self._framework.real(0.0, self._arrays[1])
        added: Tensor = self._arrays[-1] if self._has_jitter else zero
        return added

    @property
    def succeeded(self) -> Tensor:
        """Whether each matrix has a factor. Under JAX, one that has none gives NaN."""
        l = self._framework.constant(self._arrays[1])
        has_factor: Tensor = self._framework.module.isfinite(self._ops(Op.LOGDET, l))
        return has_factor

    def logdet(self) -> Tensor:
        """log det Σ."""
        logdet: Tensor = self._ops(Op.LOGDET, self._arrays[1])
        return logdet

    def log_density(self, y: Tensor) -> Tensor:
        """The log density of N(0, Σ) at `y`, summed over its columns."""
        xp, (_, given) = self._framework.module, self._framework.promoted(self._arrays[1], y)
        x: Any = self._solved("y", given)
        if given.ndim == 1:
            given, x = given[:, None], x[..., None]
        is_complex = "complex" in str(given.dtype)
        half, (n, k) = 1.0 if is_complex else 0.5, given.shape[-2:]
        squares = xp.real(xp.broadcast_to(given, x.shape).conj() * x).sum((-2, -1))
        logdet = xp.broadcast_to(self.logdet(), squares.shape)
        if logdet.dtype != squares.dtype:
            logdet, squares = self._framework.promoted(logdet, squares)
        density: Tensor = -half * (k * (n * math.log(math.pi / half) + logdet) + squares)
        return density

    def _solved(self, name: str, b: Any) -> Any:
        return self._with_vectors(Op.SOLVE_MATRIX, self._arrays[:2], name, b)

    def solve(self, b: Tensor) -> Tensor:
        """Σ⁻¹b."""
        x: Tensor = self._solved("b", b)
        return x

    def solve_triangular(self, b: Tensor) -> Tensor:
        """L⁻¹b, which whitens a vector whose covariance is Σ."""
        x: Tensor = self._with_vectors(Op.SOLVE_TRIANGULAR, self._arrays[1:2], "b", b)
        return x

    def solve_adjoint(self, b: Tensor) -> Tensor:
        """L⁻ᴴb, which from white noise draws a sample whose precision is Σ."""
        x: Tensor = self._with_vectors(Op.SOLVE_ADJOINT, self._arrays[1:2], "b", b)
        return x

    def product(self, z: Tensor) -> Tensor:
        """Lz, which from white noise draws a sample whose covariance is Σ."""
        x: Tensor = self._with_vectors(Op.PRODUCT, self._arrays[1:2], "z", z)
        return x

    def inverse_diagonal(self) -> Tensor:
        """The diagonal of Σ⁻¹: the variances, if Σ is a precision."""
        diagonal: Tensor = self._framework.module.real(
            self._ops(Op.DIAGONAL, self._logdet_gradient())
        )
        return diagonal

    def rcond(self) -> Tensor:
        """An estimate of 1/(‖Σ‖₁ ‖Σ⁻¹‖₁). It is not differentiable."""
        l = self._framework.constant(self._arrays[1])
        estimate: Tensor = self._ops(Op.RCOND, l, self._framework.real(-1.0, l))
        return estimate


class DenseFactor(Factor[Tensor]):
    """The factor of a dense matrix."""

    _KIND = "dense"

    @classmethod
    def _new(cls, a: Any, upper: bool, jitter: bool = False) -> Any:
        return cls._of(
            _storage.dense(upper, Form.SYMMETRIC), square(cls._framework, "a", a), jitter
        )

    def _fields(self) -> dict[str, Any]:
        return {"upper": self._static[0] == Scheme.DENSE_UPPER}

    def selected_inverse(self) -> Tensor:
        """Σ⁻¹, with both triangles."""
        z: Tensor = self._logdet_gradient()
        return z


class GivenFactor(DenseFactor[Tensor]):
    """A dense factor that the caller had. There is no Σ, so every derivative goes to L."""

    _KIND = "given"

    @classmethod
    def _new(cls, a: Any, upper: bool, jitter: bool = False) -> Any:
        xp = cls._framework.module
        l = (xp.triu if upper else xp.tril)(square(cls._framework, "l", a))
        return cls(tuple(_storage.dense(upper, Form.SYMMETRIC)), (l, l))

    def _solved(self, name: str, b: Any) -> Any:
        y = self._with_vectors(Op.SOLVE_TRIANGULAR, self._arrays[1:2], name, b)
        is_vector = self._framework.promoted(b)[0].ndim == 1
        x: Any = self.solve_adjoint(y[..., None] if is_vector else y)
        return x[..., 0] if is_vector else x


class BandedFactor(Factor[Tensor]):
    """The factor of a band."""

    _KIND = "banded"

    @classmethod
    def _new(cls, a: Any, lower: bool, jitter: bool = False) -> Any:
        (band,) = cls._framework.promoted(a)
        return cls._of(_storage.band(band.shape, lower), band, jitter)

    def _fields(self) -> dict[str, Any]:
        return {"lower": self._static[0] == Scheme.BAND_LOWER}

    @property
    def band(self) -> Tensor:
        """The factor, stored as the matrix was."""
        return self.values

    def selected_inverse(self) -> Tensor:
        """The entries of Σ⁻¹ that lie in the band."""
        ops = self._ops
        z: Tensor = ops.on(ops.storage.in_form(Form.SYMMETRIC))(Op.FOLD, self._logdet_gradient())
        return z


def _hermitian_part(a: Any) -> Any:
    return (a + a.swapaxes(-1, -2).conj()) / 2


class BlockFactor(Factor[Tensor]):
    """The factor of a block tridiagonal matrix."""

    _KIND = "block tridiagonal"

    @classmethod
    def _new(cls, a: Any, jitter: bool = False) -> Any:
        (stacked,) = cls._framework.promoted(a)
        return cls._of(_storage.blocks(stacked.shape), stacked, jitter)

    @classmethod
    def _of_blocks(cls, *blocks: Any, jitter: bool) -> Any:
        diagonal, below = cls._framework.promoted(*blocks)
        is_square = diagonal.ndim > 2 and diagonal.shape[-1] == diagonal.shape[-2]
        diagonal = _hermitian_part(diagonal) if is_square else diagonal
        return cls._new(_storage.stacked(cls._framework.module, diagonal, below), jitter)

    @property
    def _order(self) -> Any:
        return _storage.order_of_blocks(*self._arrays[1].shape[-2:])

    def _fields(self) -> dict[str, Any]:
        return {}

    @property
    def values(self) -> tuple[Tensor, Tensor]:  # type: ignore[override]
        """The factor's diagonal blocks, and those below them."""
        return _storage.unstacked(self._arrays[1])

    def selected_inverse(self) -> tuple[Tensor, Tensor]:
        """The stored blocks of Σ⁻¹. If Σ is a precision, they are covariances and lag-one
        covariances.
        """
        diagonal, below = _storage.unstacked(self._logdet_gradient())
        return _hermitian_part(diagonal), below / 2


def sparse_operands(framework: Framework, analysis: Any, values: Any) -> tuple[Any, Any]:
    """The values, and the arrays of the analysis."""
    (a,) = framework.promoted(values)
    pattern = framework.pattern(_storage.check_analysis(analysis, a.shape), a.dtype.itemsize)
    _storage.check_values("values", a.shape, pattern[1].shape[0] // 4)
    return a, pattern


def matmul_sparse(framework: Framework, analysis: Any, values: Any, x: Any) -> Any:
    (a, pattern), storage = sparse_operands(framework, analysis, values), analysis._storage
    ops = Operations(framework.apply, storage, pattern[:2])
    return with_vectors(framework, ops, Op.MATMUL, [a], storage.order, "x", x)


class SparseFactor(Factor[Tensor]):
    """The factor of a sparse matrix. Its pattern is arrays of integers, so it keeps no analysis."""

    _KIND = "sparse"

    @classmethod
    def _new(cls, a: Any, analysis: Any, jitter: bool = False) -> Any:
        values, pattern = sparse_operands(cls._framework, analysis, a)
        storage = analysis._storage._replace(entries=analysis._columns[1])
        return cls._of(storage, values, jitter, pattern)

    @property
    def _order(self) -> int:
        return Storage(*self._static).order

    def _fields(self) -> dict[str, Any]:
        from ..sparse._analysis import of_pattern

        pattern = [np.asarray(a) for a in self._arrays[3:5]]
        first = [a[(0,) * (a.ndim - 1)] for a in pattern]
        if any((a != own).any() for a, own in zip(pattern, first, strict=True)):
            raise ValueError(
                "these stacked factors have different patterns or orderings, which one pickle or "
                "deep copy cannot hold: take them apart first, or copy their leaves with tree_map"
            )
        return {"analysis": of_pattern(self._order, *first)}

    @property
    def values(self) -> Tensor:
        """The factor's entries, in the order of `analysis.factor_pattern.data`."""
        (_, l, tree, _, columns), storage = self._arrays[:5], Storage(*self._static)
        entries: Tensor = self._framework.apply(Op.GATHER_ENTRIES, storage, l, tree, columns)[0]
        return entries

    def selected_inverse(self) -> Tensor:
        """Σ⁻¹ at each stored entry, in the order of the values."""
        ops = self._ops
        z: Tensor = ops.on(ops.storage.in_form(Form.SYMMETRIC))(Op.GATHER, self._logdet_gradient())
        return z


def unpickled(classes: Sequence[Any], storage: str, a: Any, **fields: Any) -> Any:
    """A factor of one of a framework's classes, from what its pickle holds."""
    return next(kind for kind in classes if kind._KIND == storage)._new(a, **fields)
