"""choldiff for PyTorch, on the CPU. Other devices and types go to PyTorch's own code.

>>> import torch, choldiff.torch
>>> a = torch.tensor([[4.0, 2.0], [2.0, 2.0]], requires_grad=True)
>>> choldiff.torch.cholesky(a)[1, 1].backward()
>>> a.grad
tensor([[ 0.1250, -0.2500],
        [-0.2500,  0.5000]])
"""

import warnings
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

import torch
from torch import Tensor

from .._accelerate.switch import Acceleration, Switch
from .._autodiff import model, variants
from .._core.failure import NotPositiveDefinite, why_not_appended
from .._core.operations import Form
from .._core.operations import Operation as Op
from .._core.storage import dense
from .._core.versions import checking

if TYPE_CHECKING:
    from ..sparse import Analysis

__all__ = [
    "accelerate",
    "cholesky",
    "cholesky_append",
    "cholesky_delete",
    "cholesky_ex",
    "cholesky_gram",
    "cholesky_inverse",
    "cholesky_solve",
    "cholesky_update",
    "factor",
    "factor_banded",
    "factor_block_tridiagonal",
    "factor_sparse",
    "from_factor",
    "jittered_cholesky",
    "matmul_sparse",
    "pivoted_cholesky",
]

try:
    with checking(torch):
        from . import _derivatives, _factors, _operators, _shared, _takeover

        _derivatives.self_test()
    _types, _switch = frozenset(_operators.TYPES), Switch(_takeover.install)
except Exception as _error:  # Whatever has changed, PyTorch's own rule is still right.
    warnings.warn(
        f"choldiff does not know PyTorch {torch.__version__}, and leaves it alone: {_error!r}",
        stacklevel=2,
    )
    _types, _switch = frozenset(), Switch(lambda undo: None)


def accelerate() -> Acceleration:
    """Has choldiff do the Cholesky factorizations and triangular solves on the CPU, with their
    derivatives. `choldiff.Report` tells which calls it took.

    It holds for the whole process, from now until the result's `undo()` or the end of a `with`
    block. Calls can be nested. Work that is too small to gain stays with PyTorch.
    """
    return _switch.on()


def _check_version() -> None:
    if not _types:
        raise RuntimeError(
            f"choldiff does not know PyTorch {torch.__version__}, which has no such function"
        )


def _is_ours(a: object) -> bool:
    return (
        isinstance(a, Tensor)
        and a.is_cpu
        and a.dtype in _types
        and a.layout == torch.strided
        and not a.is_nested
        and a.dim() >= 2
        and a.shape[-1] == a.shape[-2]
    )


def _as_autocast_would(a: Tensor) -> Tensor:
    is_half = isinstance(a, Tensor) and a.is_cpu and a.dtype in (torch.float16, torch.bfloat16)
    return a.float() if is_half and torch.is_autocast_enabled("cpu") else a


def cholesky_ex(
    A: Tensor, *, upper: bool = False, check_errors: bool = False, out: Any = None
) -> tuple[Tensor, Tensor]:
    """As `torch.linalg.cholesky_ex`. The derivatives of a matrix that failed are zero,
    unless it or its gradient holds NaN or infinity.
    """
    a = _as_autocast_would(A)
    if out is not None or not _is_ours(a):
        theirs = torch.linalg.cholesky_ex(A, upper=upper, check_errors=check_errors, out=out)
        return theirs  # type: ignore[no-any-return]
    l, info = _operators.OPERATORS[Op.FACTOR, False](a, *dense(upper))
    if check_errors:
        _operators.check(info, "torch.linalg.cholesky_ex")
    return torch.return_types.linalg_cholesky_ex((l, info))  # type: ignore[attr-defined,no-any-return]


def cholesky(A: Tensor, *, upper: bool = False, out: Tensor | None = None) -> Tensor:
    """As `torch.linalg.cholesky`."""
    a = _as_autocast_would(A)
    if out is not None or not _is_ours(a):
        return torch.linalg.cholesky(A, upper=upper, out=out)  # type: ignore[no-any-return]
    l, info = _operators.OPERATORS[Op.FACTOR, False](a, *dense(upper))
    _operators.check(info, "linalg.cholesky")
    return l  # type: ignore[no-any-return]


def cholesky_solve(B: Tensor, L: Tensor, upper: bool = False) -> Tensor:
    """As `torch.cholesky_solve`, whose backward pass takes O(n³) flops where this takes O(n²k).

    The gradient with respect to `L` is zero in the triangle that is not read.
    """
    conforms = _is_ours(L) and isinstance(B, Tensor) and B.dim() >= 2 and B.dtype == L.dtype
    if not conforms or B.shape[-2] != L.shape[-1]:
        return torch.cholesky_solve(B, L, upper)

    def solve(l: Tensor, b: Tensor) -> Any:
        y = torch.linalg.solve_triangular(l, b, upper=False)
        return torch.linalg.solve_triangular(l.mH, y, upper=True)

    return _shared.solve(solve, L.mH if upper else L, B)


def cholesky_inverse(L: Tensor, upper: bool = False) -> Tensor:
    """As `torch.cholesky_inverse`, in one reverse sweep.

    A factor whose diagonal has a zero, or is not finite, gives NaN. The gradient with respect to
    `L` is zero in the other triangle.
    """
    if not _is_ours(L):
        return torch.cholesky_inverse(L, upper)
    # Turning each column of L until its diagonal entry is positive leaves LLᴴ as it is.
    diagonal = L.diagonal(0, -2, -1)
    l = L * (diagonal.conj() / diagonal.abs()).unsqueeze(-1 if upper else -2)
    storage = dense(upper, Form.SYMMETRIC)
    inverse: Tensor = _factors.DenseFactor(tuple(storage), (l, l)).selected_inverse()
    return inverse


def pivoted_cholesky(
    a: Tensor, *, rank: int | None = None, tol: float | None = None
) -> tuple[Tensor, Tensor]:
    """As `choldiff.pivoted_cholesky`. Derivatives hold `piv` and the rank fixed."""
    _check_version()
    return variants.pivoted(_factors.FRAMEWORK, a, rank, tol)


def jittered_cholesky(
    a: Tensor,
    *,
    multiples: Sequence[float] | None = None,
    scale: Tensor | float | None = None,
    upper: bool = False,
) -> tuple[Tensor, Tensor]:
    """As `choldiff.jittered_cholesky`. Raises `torch.linalg.LinAlgError` if the jitter runs out.

    Derivatives hold the multiple fixed, so δ moves with its scale.
    """
    _check_version()
    return variants.jittered(_factors.FRAMEWORK, a, multiples, scale, upper)


def cholesky_update(l: Tensor, v: Tensor, *, downdate: bool = False, upper: bool = False) -> Tensor:
    """As `choldiff.cholesky_update`. Raises `torch.linalg.LinAlgError` if a downdate fails."""
    _check_version()
    new: Tensor = variants.updated(_factors.FRAMEWORK, l, v, downdate, upper)
    return new.resolve_conj()


def cholesky_append(l: Tensor, cross: Tensor, corner: Tensor, *, upper: bool = False) -> Tensor:
    """As `choldiff.cholesky_append`. Its error is a `torch.linalg.LinAlgError` too."""
    _check_version()
    try:
        new: Tensor = variants.appended(_factors.FRAMEWORK, l, cross, corner, upper)
    except NotPositiveDefinite as error:
        # The pivot that failed was counted within the corner.
        minor = torch.as_tensor(l).shape[-1] + error.minor
        message = f"the matrix{f' {list(error.index)}' if error.index else ''}"
        raise type(error)(f"{message} {why_not_appended(minor)}", error.index, minor) from None
    return new.resolve_conj()


def cholesky_delete(l: Tensor, rows: int | Iterable[int], *, upper: bool = False) -> Tensor:
    """As `choldiff.cholesky_delete`."""
    _check_version()
    new: Tensor = variants.deleted(_factors.FRAMEWORK, l, rows, upper)
    return new.resolve_conj()


def cholesky_gram(m: Tensor, *, upper: bool = False) -> Tensor:
    """As `choldiff.cholesky_gram`.

    At a singular result, first derivatives are right for whatever depends on it only through l lᴴ,
    or on its rows above the first null pivot. Higher ones are right or NaN.
    """
    _check_version()
    l: Tensor = variants.gram(_factors.FRAMEWORK, m, upper)
    return l.resolve_conj()


def factor(a: Tensor, *, upper: bool = False, jitter: bool = False) -> model.DenseFactor[Tensor]:
    """The `choldiff.Factorization` of the Hermitian matrix in the lower triangle of `a`, or in its
    upper one. As in `cholesky`, the gradient with respect to `a` is Hermitian.

    A matrix that has no factor raises an error that is both a `torch.linalg.LinAlgError` and a
    `choldiff.NotPositiveDefinite`.
    With `jitter`, it is the factor of `a` + δI, and its `added` is δ.

    >>> factor(torch.tensor([[4.0, 2.0], [2.0, 2.0]])).solve(torch.tensor([10.0, 8.0]))
    tensor([1., 3.])
    """
    _check_version()
    made: model.DenseFactor[Tensor] = _factors.DenseFactor._new(a, upper, jitter)
    return made


def from_factor(l: Tensor, *, upper: bool = False) -> model.DenseFactor[Tensor]:
    """The `choldiff.Factorization` that has this factor, to which its derivatives go.

    A diagonal that is not positive gives NaN, and `succeeded` says which matrices have one.
    """
    _check_version()
    made: model.DenseFactor[Tensor] = _factors.GivenFactor._new(l, upper)
    return made


def factor_banded(
    ab: Tensor, *, lower: bool = False, jitter: bool = False
) -> model.BandedFactor[Tensor]:
    """The `choldiff.Factorization` of a band in SciPy's storage."""
    _check_version()
    made: model.BandedFactor[Tensor] = _factors.BandedFactor._new(ab, lower, jitter)
    return made


def factor_block_tridiagonal(
    diagonal: Tensor, below: Tensor, *, jitter: bool = False
) -> model.BlockFactor[Tensor]:
    """The `choldiff.Factorization` of T `diagonal` blocks of order d, each of which counts by its
    Hermitian part, and the T − 1 blocks `below` them. Vectors have T·d rows.
    """
    _check_version()
    made: model.BlockFactor[Tensor] = _factors.BlockFactor._of_blocks(
        diagonal, below, jitter=jitter
    )
    return made


def factor_sparse(
    analysis: "Analysis", values: Tensor, *, jitter: bool = False
) -> model.SparseFactor[Tensor]:
    """The `choldiff.Factorization` of a sparse matrix, whose values are in the order that
    `analysis.values(a)` gives.
    """
    _check_version()
    made: model.SparseFactor[Tensor] = _factors.SparseFactor._new(values, analysis, jitter)
    return made


def matmul_sparse(analysis: "Analysis", values: Tensor, x: Tensor) -> Tensor:
    """Σx, for the Hermitian matrix that `factor_sparse` would factor."""
    _check_version()
    y: Tensor = model.matmul_sparse(_factors.FRAMEWORK, analysis, values, x)
    return y
