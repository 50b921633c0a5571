"""Pivoted, jittered, updated and Gram factors as differentiable functions, in any framework.

Pivots and jitter are chosen once, on a constant. The operation `GIVEN_FACTOR` then ties the factor
to its matrix.
"""

from collections.abc import Sequence
from typing import Any

from .._core.choices import checked_limits, checked_multiples, checked_scale
from .._core.operations import Form
from .._core.operations import Operation as Op
from .._core.storage import TRAPEZOID, broadcast, check_columns, dense, updating, vectors_hint
from .framework import Framework
from .model import square


def _adjoint(a: Any) -> Any:
    return a.swapaxes(-1, -2).conj()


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


def gram(framework: Framework, columns: Any, upper: bool) -> Any:
    (m,) = framework.promoted(columns)
    check_columns(m.shape)
    l = framework.apply(Op.GRAM, dense(False), m)[0]
    return _adjoint(l) if upper else l
