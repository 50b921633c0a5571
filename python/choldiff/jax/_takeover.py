"""Puts choldiff behind `cholesky_p`, which every Cholesky in JAX goes through."""

import inspect
import sys
from contextlib import ExitStack
from typing import Any

import jax
import numpy as np
from jax.interpreters import ad, mlir

from ._primitives import factor_jvp, factor_p, lower_factor

TYPES = tuple(map(np.dtype, "fdFD"))


def install(undo: ExitStack) -> None:
    cholesky_p: Any = jax.lax.linalg.cholesky_p
    # What has been traced or compiled holds the old rules.
    undo.callback(jax.clear_caches)
    their_jvp = ad.primitive_jvps[cholesky_p]

    def jvp(primals: Any, tangents: Any) -> Any:
        return (factor_jvp if primals[0].dtype in TYPES else their_jvp)(primals, tangents)

    undo.callback(ad.primitive_jvps.__setitem__, cholesky_p, their_jvp)
    ad.primitive_jvps[cholesky_p] = jvp

    # There is no public way to get a lowering back. Without this table, a factorization that is
    # not differentiated stays with JAX.
    lowerings = getattr(mlir, "_platform_specific_lowerings", {}).get("cpu", {})
    theirs = lowerings.get(cholesky_p)
    if hasattr(theirs, "rule"):

        def lowering(ctx: Any, a: Any) -> Any:
            return (lower_factor if ctx.avals_in[0].dtype in TYPES else theirs.rule)(ctx, a)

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
            return factor_p.bind(x, symmetrize=bool(symmetrize_input))
        return theirs(x, symmetrize_input=symmetrize_input)

    undo.callback(home.__setitem__, "cholesky", theirs)
    home["cholesky"] = cholesky
