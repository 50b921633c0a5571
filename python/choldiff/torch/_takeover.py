"""Puts choldiff behind `aten::linalg_cholesky_ex` on the CPU, which every Cholesky goes through."""

import warnings
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

import torch
from torch import Tensor

from . import _internals as internals
from . import _operators as operators

# Each matrix counts as its entries and 30 more. With less than this, the calls through Python cost
# more than they gain. Measured with `benches/frameworks.py`.
LEAST_WORK = 1600


def _gains(a: Tensor) -> bool:
    if a.dtype not in operators.LETTERS or a.dim() < 2:
        return False
    *_, rows, n = a.shape
    return rows == n and n > 0 and a.numel() // (n * n) * (n * n + 30) >= LEAST_WORK


def _kernel(theirs: Any, ours: Callable[[Tensor, bool], Any]) -> Callable[..., Any]:
    def kernel(keys: Any, a: Tensor, *, upper: bool = False, check_errors: bool = False) -> Any:
        if not _gains(a):
            return theirs.call_boxed(keys, a, upper=upper, check_errors=check_errors)
        l, info = ours(a, upper)
        if check_errors:
            operators.check(info, "torch.linalg.cholesky_ex")
        return l, info

    return kernel


def install(undo: ExitStack) -> None:
    # The second is reached directly in inference mode.
    ours: dict[str, Any] = {"AutogradCPU": operators.CHOLESKY_EX, "CPU": operators.factor}
    theirs = {key: internals.get_kernel(internals.CHOLESKY_EX, key) for key in ours}
    library: Any = torch.library.Library("aten", "IMPL")
    undo.callback(internals.cached_kernels.clear)
    undo.callback(internals.destroy, library)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # That a kernel is being overridden.
        for key, kernel in ours.items():
            library.impl(internals.CHOLESKY_EX, _kernel(theirs[key], kernel), key, with_keyset=True)
    internals.cached_kernels.clear()

    # The same source now compiles to another graph, which must not be found in the cache on disk.
    config = internals.compiler_config
    undo.callback(setattr, config, "cache_key_tag", config.cache_key_tag)
    config.cache_key_tag += "choldiff"
