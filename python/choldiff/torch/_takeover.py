"""Puts choldiff behind `aten::linalg_cholesky_ex` on the CPU, which every Cholesky goes through."""

import warnings
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

import torch
from torch import Tensor

from .._operations import Operation as Op
from .._storage import dense
from . import _internals as internals
from . import _operators as operators

# Each matrix counts as its entries and 30 more. With less than this, the calls through Python cost
# more than they gain. Measured with `benches/frameworks.py`.
LEAST_WORK = 1600

_FACTOR = operators.OPERATORS[Op.FACTOR, False]
_STORAGE = {upper: dense(upper) for upper in (False, True)}
# The tensors that choldiff's operators are known to serve: plain ones, and those of the compiler.
_KNOWN = {
    "torch.Tensor",
    "torch.nn.parameter.Parameter",
    "torch._subclasses.fake_tensor.FakeTensor",
    "torch._subclasses.functional_tensor.FunctionalTensor",
}


def _gains(a: Tensor) -> bool:
    # An exported program must run where there is no choldiff.
    if f"{type(a).__module__}.{type(a).__name__}" not in _KNOWN or torch.compiler.is_exporting():
        return False
    if a.dtype not in operators.TYPES or a.dim() < 2 or a.shape[-1] != a.shape[-2]:
        return False
    # To compare a symbolic size would tie the compiled program to one side of the threshold.
    if any(isinstance(length, torch.SymInt) for length in a.shape):
        return True
    n = a.shape[-1]
    return n > 0 and a.numel() // (n * n) * (n * n + 30) >= LEAST_WORK


def _kernel(theirs: Any) -> Callable[..., Any]:
    def kernel(keys: Any, a: Tensor, *, upper: bool = False, check_errors: bool = False) -> Any:
        if not _gains(a):
            return theirs.call_boxed(keys, a, upper=upper, check_errors=check_errors)
        l, info = _FACTOR(a, *_STORAGE[upper])
        if check_errors:
            operators.check(info, "torch.linalg.cholesky_ex")
        return l, info

    return kernel


def install(undo: ExitStack) -> None:
    if not hasattr(torch.library, "get_kernel"):
        message = (
            f"choldiff needs PyTorch 2.9 to accelerate it, and leaves {torch.__version__} alone"
        )
        warnings.warn(message, stacklevel=4)
        return
    cholesky_ex = torch.ops.aten.linalg_cholesky_ex.default
    # The second is reached directly in inference mode.
    theirs = {key: torch.library.get_kernel(cholesky_ex, key) for key in ("AutogradCPU", "CPU")}
    library = internals.lasting(torch.library.Library("aten", "IMPL"))
    # `torch.compile` would go on using the kernels that it has looked up.
    undo.callback(cholesky_ex._dispatch_cache.clear)
    undo.callback(library._destroy)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # That a kernel is being overridden.
        for key, kernel in theirs.items():
            library.impl(cholesky_ex, _kernel(kernel), key, with_keyset=True)
    cholesky_ex._dispatch_cache.clear()

    # The same source now compiles to another graph, which must not be found in the cache on disk.
    config: Any = torch.compiler.config
    undo.callback(setattr, config, "cache_key_tag", config.cache_key_tag)
    config.cache_key_tag += "choldiff"
