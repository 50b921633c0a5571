"""Pivoted, jittered, changed and Gram factors as differentiable functions, in any framework.

Pivots and jitter are chosen once, on a constant. The operation `GIVEN_FACTOR` then ties the factor
to its matrix.
"""

from collections.abc import Iterable, Sequence
from typing import Any

from .._core.choices import checked_limits, checked_multiples, checked_rows, checked_scale
from .._core.operations import Form
from .._core.operations import Operation as Op
from .._core.storage import (
    TRAPEZOID,
    bordered,
    broadcast,
    check_border,
    check_columns,
    dense,
    updating,
    vectors_hint,
)
from .framework import Framework
from .model import square


def _adjoint(a: Any) -> Any:
    return a.swapaxes(-1, -2).conj()


def _alike(xp: Any, *arrays: Any) -> list[Any]:
    """With one shape. JAX may have been told to refuse arrays that differ in their axes."""
    return [xp.broadcast_to(a, broadcast([tuple(x.shape) for x in arrays])) for a in arrays]


def _chosen(framework: Framework, a: Any, chosen: list[int], axis: int) -> Any:
    """Some rows or columns of each matrix."""
    xp, shape = framework.module, [1] * a.ndim
    shape[axis] = len(chosen)
    indices = framework.indices(xp.asarray(chosen, dtype=xp.int32))
    return framework.take(a, indices.reshape(shape), axis)


def pivoted(
    framework: Framework, matrix: Any, rank: int | None, tol: float | None
) -> tuple[Any, Any]:
    a, take = square(framework, "a", matrix), framework.take
    most, least = checked_limits(a.shape[-1], rank, tol)
    storage, constant = dense(False, framework.form, rank=most), framework.constant(a)
    l, order, _ = framework.apply(Op.PIVOTED, storage, constant, framework.real(least, a))
    piv = framework.indices(order)
    first = piv[..., : l.shape[-1]]
    columns = (take(a, first[..., None, :], -1) + _adjoint(take(a, first[..., None], -2))) / 2
    (l,) = framework.apply(Op.GIVEN_FACTOR, TRAPEZOID, take(columns, piv[..., None], -2), l)
    return take(l, piv.argsort()[..., None], -2), piv


def jittered(
    framework: Framework, matrix: Any, multiples: Sequence[float] | None, scale: Any, upper: bool
) -> tuple[Any, Any]:
    a, xp = square(framework, "a", matrix), framework.module
    n, diagonal = a.shape[-1], xp.real(a.diagonal(0, -2, -1))
    if isinstance(scale, (int, float)):
        checked_scale(scale)
    given = framework.real(0.0 if scale is None else scale, a)
    series = framework.real(checked_multiples(multiples, 8 * diagonal.dtype.itemsize), a)
    # To the kernel, 0 stands for the mean diagonal entry, and a negative scale for no jitter.
    unit = given if scale is None else xp.where(given == 0, -1.0, given)
    constants = framework.constant(a), series, framework.constant(unit)
    l, _, multiple, _ = framework.apply(Op.JITTERED, dense(upper, framework.form), *constants)
    # Each term of the mean is divided first, so that their sum cannot overflow.
    added = multiple * ((diagonal / max(n, 1)).sum(-1) if scale is None else given)
    sigma = a + added[..., None, None] * xp.eye(n, dtype=a.dtype)
    return framework.apply(Op.GIVEN_FACTOR, dense(upper, Form.SYMMETRIC), sigma, l)[0], added


def updated(framework: Framework, factor: Any, vectors: Any, downdate: bool, upper: bool) -> Any:
    l, v = framework.promoted(factor, vectors)
    n, xp = square(framework, "l", l).shape[-1], framework.module
    if tuple(v.shape[-2:][:1]) != (n,):
        hint = vectors_hint("v", v.shape, n)
        raise ValueError(f"v has shape {tuple(v.shape)}, but l is {n}×{n}{hint}")
    parts = v[:, None] if v.ndim == 1 else v, _adjoint(l) if upper else l
    batch = broadcast([tuple(a.shape[:-2]) for a in parts])
    m = xp.concatenate([xp.broadcast_to(a, (*batch, *a.shape[-2:])) for a in parts], -1)
    new = framework.apply(Op.AUGMENTED, updating(downdate), m)[0]
    return _adjoint(new) if upper else new


def appended(framework: Framework, factor: Any, cross: Any, corner: Any, upper: bool) -> Any:
    """One more step of the factorization: a solve, and the factor of a Schur complement."""
    (l, beside, last), xp = framework.promoted(factor, cross, corner), framework.module
    check_border(square(framework, "l", l).shape[-1], beside.shape, last.shape)
    l, last = (_adjoint(l), _adjoint(last)) if upper else (l, last)
    w = framework.apply(Op.SOLVE_TRIANGULAR, dense(False, Form.SYMMETRIC), l, beside)[0]
    last, known = _alike(xp, last, _adjoint(w) @ w)
    (tail, *_) = framework.apply(Op.FACTOR, dense(False, framework.form), last - known)
    new = bordered(xp, xp.tril(l), _adjoint(w), tail)
    return _adjoint(new) if upper else new


def deleted(framework: Framework, factor: Any, rows: int | Iterable[int], upper: bool) -> Any:
    """The kept rows of L are a triangle, and some columns by which that is updated."""
    l = square(framework, "l", factor)
    l = framework.module.tril(_adjoint(l) if upper else l)
    gone = checked_rows(l.shape[-1], rows)
    kept = [row for row in range(l.shape[-1]) if row not in gone]
    new = _chosen(framework, l, kept, -2)
    new = updated(
        framework,
        _chosen(framework, new, kept, -1),
        _chosen(framework, new, gone, -1),
        False,
        False,
    )
    return _adjoint(new) if upper else new


def gram(framework: Framework, columns: Any, upper: bool) -> Any:
    (m,) = framework.promoted(columns)
    check_columns(m.shape)
    l = framework.apply(Op.GRAM, dense(False), m)[0]
    return _adjoint(l) if upper else l
