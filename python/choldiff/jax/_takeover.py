"""Puts choldiff behind `cholesky_p` and `triangular_solve_p`, which all of JAX's own go through."""

import inspect
import sys
import traceback
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from functools import wraps
from typing import Any

import jax
from jax import Array
from jax.interpreters import ad, mlir

from .. import _choldiff
from .._accelerate import report as _report
from .._core.operations import Flag, Form
from .._core.operations import Operation as Op
from .._core.storage import Storage, dense, taken_factor
from . import _unrolled
from ._lowering import why_no_kernels
from ._primitives import TYPES, apply

# The least rows and columns of a solve whose derivative is choldiff's.
# Measured with `benches/operations.py`.
LEAST_PRODUCT = 64


def factor(a: Array, symmetrize: bool, storage: Callable[..., Storage] = taken_factor) -> Array:
    """The lower factor, of the Hermitian part of `a` or else of its lower triangle."""
    return apply(Op.FACTOR, storage(False, Form.SYMMETRIC if symmetrize else Form.TRIANGLE), a)[0]


def _triangular_solve(a: Array, b: Array, *, lower: bool, left_side: bool, **how: bool) -> Array:
    flags = {Flag.FROM_RIGHT: not left_side, Flag.UNIT_DIAGONAL: how["unit_diagonal"]}
    flags |= {Flag.TRANSPOSED: how["transpose_a"], Flag.CONJUGATED: how["conjugate_a"]}
    return apply(Op.SUBSTITUTE, dense(not lower, Form.TRIANGLE, *filter(flags.get, flags)), a, b)[0]


def install(undo: ExitStack) -> None:
    _choldiff.use_lapack()
    cholesky_p: Any = jax.lax.linalg.cholesky_p
    # What has been traced or compiled holds the old rules.
    undo.callback(jax.clear_caches)
    their_jvp = ad.primitive_jvps[cholesky_p]

    def jvp(primals: Any, tangents: Any) -> Any:
        if primals[0].dtype not in TYPES:
            return their_jvp(primals, tangents)
        l = factor(primals[0], False)
        return l, apply(Op.FWD, dense(False, Form.SYMMETRIC), l, *tangents)[0]

    undo.callback(ad.primitive_jvps.__setitem__, cholesky_p, their_jvp)
    ad.primitive_jvps[cholesky_p] = jvp

    _lower_as(cholesky_p, lambda a: factor(a, False), undo)
    _lower_as(jax.lax.linalg.triangular_solve_p, _triangular_solve, undo)
    _differentiate_solves(undo)
    _fuse_passes(undo)
    _watch_lu(undo)
    jax.clear_caches()


def _is_split(avals: Iterable[Any]) -> bool:
    """Whether one matrix is explicitly sharded."""
    return any(
        axis is not None for aval in avals for axis in tuple(aval.sharding.spec)[aval.ndim - 2 :]
    )


def _gains_from_a_triangle(a: Array, b: Array) -> bool:
    """Whether choldiff's product with a triangle beats JAX's with a matrix that is half zeros."""
    if _is_split(map(jax.typeof, (a, b))):
        return False
    # JAX's own rule fails for a batch that is explicitly sharded.
    if _unrolled.is_tiny([a.shape, b.shape]) or any(jax.typeof(a).sharding.spec):
        return True
    return all(type(length) is int for length in b.shape) and min(b.shape[-2:]) >= LEAST_PRODUCT


def _differentiate_solves(undo: ExitStack) -> None:
    """JAX's own rule calls the primitive again, so its solves are choldiff's anyway."""
    solve_p: Any = jax.lax.linalg.triangular_solve_p
    their_jvp = ad.primitive_jvps[solve_p]

    def jvp(primals: Any, tangents: Any, **how: bool) -> Any:
        (a, b), (a_dot, b_dot) = primals, tangents
        # The product reads a real diagonal.
        is_ours = a.dtype in TYPES[:2] and not how["unit_diagonal"]
        if type(a_dot) is ad.Zero or not is_ours or not _gains_from_a_triangle(a, b):
            return their_jvp(primals, tangents, **how)
        # A Ẋ = Ḃ − Ȧ X. From the right, it is the transpose of that.
        x, is_left = solve_p.bind(a, b, **how), how["left_side"]
        product = Op.PRODUCT if how["lower"] ^ how["transpose_a"] == is_left else Op.PRODUCT_ADJOINT
        moved = apply(
            product, dense(not how["lower"], Form.SYMMETRIC), a_dot, x if is_left else x.mT
        )[0]
        moved = moved if is_left else moved.mT
        return x, solve_p.bind(a, -moved if type(b_dot) is ad.Zero else b_dot - moved, **how)

    undo.callback(ad.primitive_jvps.__setitem__, solve_p, their_jvp)
    ad.primitive_jvps[solve_p] = jvp


def _why_left(ctx: Any) -> str | None:
    if any(aval.dtype not in TYPES for aval in ctx.avals_in):
        return "choldiff has no kernels for this type"
    if any(0 in aval.shape for aval in ctx.avals_in):
        return "it is empty"
    if _is_split(ctx.avals_in):
        return "one matrix is sharded"
    return why_no_kernels(ctx)


def _lower_as(primitive: Any, ours: Callable[..., Array], undo: ExitStack) -> None:
    """Compiles one of JAX's primitives for the CPU as a function of choldiff's."""
    # There is no public way to get a lowering back. Without this table, JAX keeps its own.
    lowerings = getattr(mlir, "_platform_specific_lowerings", {}).get("cpu", {})
    theirs = lowerings.get(primitive)
    if not hasattr(theirs, "rule"):
        return

    def lowering(ctx: Any, *operands: Any, **parameters: Any) -> Any:
        why = _why_left(ctx)
        if why is None:
            return mlir.lower_fun(ours, multiple_results=False)(ctx, *operands, **parameters)
        _report.count("JAX", primitive.name, ctx.avals_in, why)
        return theirs.rule(ctx, *operands, **parameters)

    undo.callback(lowerings.__setitem__, primitive, theirs)
    mlir.register_lowering(primitive, lowering, platform="cpu")


def _fuse_passes(undo: ExitStack) -> None:
    """JAX symmetrizes before the primitive and masks after it, which choldiff does as it copies.

    `jax.numpy` and `jax.scipy` look that function up as they trace. Whoever holds it still gets
    the primitive's rules.
    """
    theirs: Any = jax.lax.linalg.cholesky
    home = vars(sys.modules[theirs.__module__])
    parameters = list(inspect.signature(theirs).parameters)
    if home.get("cholesky") is not theirs or parameters != ["x", "symmetrize_input"]:
        return

    def cholesky(x: Any, *, symmetrize_input: bool = True) -> Any:
        is_square = isinstance(x, jax.Array) and x.ndim >= 2 and x.shape[-1] == x.shape[-2]
        if is_square and x.dtype in TYPES:
            return factor(x, symmetrize_input)
        return theirs(x, symmetrize_input=symmetrize_input)

    undo.callback(home.__setitem__, "cholesky", theirs)
    home["cholesky"] = cholesky


def _watch_lu(undo: ExitStack) -> None:
    """A report names the outermost of JAX's functions that led to an LU factorization."""
    theirs: Any = jax.lax.linalg.lu
    home = vars(sys.modules[theirs.__module__])

    @wraps(theirs)
    def lu(x: Any, *others: Any, **options: Any) -> Any:
        if _report.folder is not None:
            stack = (frame.f_code for frame, _ in traceback.walk_stack(sys._getframe()))
            names = [code.co_name for code in stack if code.co_filename.endswith("linalg.py")]
            if known := [name for name in names if name in _report.CHOLESKY_FORMS]:
                _report.count_lu("JAX", known[-1], x)
        return theirs(x, *others, **options)

    if home.get("lu") is theirs:
        undo.callback(home.__setitem__, "lu", theirs)
        home["lu"] = lu
