"""Puts choldiff behind `cholesky_p`, which every Cholesky in JAX goes through."""

import inspect
import sys
from contextlib import ExitStack
from typing import Any

import jax
from jax import Array
from jax.interpreters import ad, mlir

from .._operations import Form
from .._operations import Operation as Op
from .._storage import dense
from ._lowering import can_call_kernels
from ._primitives import TYPES, apply


def factor(a: Array, symmetrize: bool) -> Array:
    """The lower factor, of the Hermitian part of `a` or else of its lower triangle."""
    l: Array = apply(Op.FACTOR, dense(False, Form.SYMMETRIC if symmetrize else Form.TRIANGLE), a)[0]
    return l


def install(undo: ExitStack) -> None:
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

    # There is no public way to get a lowering back. Without this table, a factorization that is
    # not differentiated stays with JAX.
    lowerings = getattr(mlir, "_platform_specific_lowerings", {}).get("cpu", {})
    theirs = lowerings.get(cholesky_p)
    if hasattr(theirs, "rule"):

        def lowering(ctx: Any, a: Any) -> Any:
            (aval,) = ctx.avals_in
            if aval.dtype in TYPES and 0 not in aval.shape and can_call_kernels(ctx):
                return mlir.lower_fun(lambda a: factor(a, False), multiple_results=False)(ctx, a)
            return theirs.rule(ctx, a)

        undo.callback(lowerings.__setitem__, cholesky_p, theirs)
        mlir.register_lowering(cholesky_p, lowering, platform="cpu")
    _fuse_passes(undo)
    jax.clear_caches()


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
