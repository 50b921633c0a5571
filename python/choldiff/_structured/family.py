"""Pivoted, jittered and updated factors as differentiable functions, in any framework.

Pivots and jitter are chosen once, on a constant. `known` then ties the factor to its matrix.
"""

from collections.abc import Sequence
from typing import Any

from .._semidefinite import checked_limits, checked_multiples
from .dense import Jittering, Pivoting, Trapezoid
from .model import Framework
from .operations import batch_of


def _adjoint(a: Any) -> Any:
    return a.swapaxes(-1, -2).conj()


def _square(framework: Framework, name: str, operand: Any) -> Any:
    (a,) = framework.promoted(operand)
    if a.ndim < 2 or a.shape[-1] != a.shape[-2]:
        raise ValueError(f"{name} has shape {tuple(a.shape)}, but its last two axes must be square")
    return a


def pivoted(
    framework: Framework, matrix: Any, rank: int | None, tol: float | None, is_padded: bool
) -> tuple[Any, Any]:
    a, take = _square(framework, "a", matrix), framework.take
    choice = Pivoting(*checked_limits(a.shape[-1], rank, tol), is_padded)
    found = framework.bind(choice, "choose", framework.constant(a))
    piv, l = framework.indices(found[..., 0].real), found[..., 1:]
    first = piv[..., : l.shape[-1]]
    columns = (take(a, first[..., None, :], -1) + _adjoint(take(a, first[..., None], -2))) / 2
    l = framework.bind(Trapezoid(), "known", take(columns, piv[..., None], -2), l)
    return take(l, piv.argsort()[..., None], -2), piv


def jittered(
    framework: Framework, matrix: Any, multiples: Sequence[float] | None, upper: bool
) -> tuple[Any, Any]:
    a = _square(framework, "a", matrix)
    a, n = _adjoint(a) if upper else a, a.shape[-1]
    found = framework.bind(Jittering(checked_multiples(multiples)), "choose", framework.constant(a))
    added = found[..., -1, -1].real * a.diagonal(0, -2, -1).real.sum(-1) / max(n, 1)
    eye = framework.module.eye(n, dtype=a.dtype)
    sigma = (a + _adjoint(a)) / 2 + added[..., None, None] * eye
    l = framework.bind(Trapezoid(), "known", sigma, found[..., :-1, :-1])
    return _adjoint(l) if upper else l, added


def updated(framework: Framework, factor: Any, vectors: Any, downdate: bool, upper: bool) -> Any:
    l, v = framework.promoted(_square(framework, "l", factor), vectors)
    n, xp = l.shape[-1], framework.module
    if tuple(v.shape[-2:][:1]) != (n,):
        raise ValueError(f"v has shape {tuple(v.shape)}, but l is {n}×{n}")
    parts = v[:, None] if v.ndim == 1 else v, _adjoint(l) if upper else l
    batch = batch_of([a.shape for a in parts])
    m = xp.concatenate([xp.broadcast_to(a, (*batch, *a.shape[-2:])) for a in parts], -1)
    new = framework.bind(Trapezoid(bool(downdate)), "update", m)
    return _adjoint(new) if upper else new
