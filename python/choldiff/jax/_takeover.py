"""Puts choldiff behind `cholesky_p`, which every Cholesky in JAX goes through."""

from contextlib import ExitStack
from typing import Any

import jax
import numpy as np
from jax.interpreters import ad, mlir

from ._primitives import factor_jvp, lower_factor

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
    jax.clear_caches()
