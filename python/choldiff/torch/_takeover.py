"""Puts choldiff behind PyTorch's own operators on the CPU.

| operator | its CPU kernel | its derivative |
|---|---|---|
| `linalg_cholesky_ex`, behind every Cholesky | ours, if the work is large enough | the same |
| `linalg_solve_triangular` | ours, with no Python | PyTorch's, whose solves are then ours |
| `cholesky_solve` | ours, with no Python | ours, if there are few columns |
| `cholesky_inverse` | ours, if the work is large enough | PyTorch's |

The vectors of a batch that share a triangle are solved as its columns, for its gradient's sake.

A call in which our kernel meets a failure, or a value that is not ordinary, goes on to PyTorch's.
The kernels are registered once and then switched by a flag, as PyTorch cannot remove a kernel while
another thread may be in it.
"""

import cmath
import platform
import warnings
from collections.abc import Callable
from contextlib import ExitStack
from functools import cache, partial
from typing import Any

import torch
from torch import Tensor

from .. import _choldiff
from .._accelerate import report as _report
from .._core.operations import Form
from .._core.operations import Operation as Op
from .._core.storage import dense, taken_factor
from . import _cholesky_solve, _shared
from . import _internals as internals
from . import _operators as operators
from ._derivatives import has_tangent

Kernel = Callable[..., Any]


def _is_intel() -> bool:
    """PyTorch's own factorization is MKL's, which is faster on Intel's processors."""
    try:
        with open("/proc/cpuinfo") as facts:
            return "GenuineIntel" in facts.read(256)
    except OSError:
        return "Intel" in platform.processor()


# Each matrix counts as its entries and 8 more. With too little work, the call through Python costs
# more than it gains. The least is a multiple of this, for float32, float64, complex64 and
# complex128. The multiples were measured with `benches/operations.py --always`.
LEAST_WORK = 1600
_LEAST = {
    "cholesky": (5.2, 4.4, 1.7, 1.3) if _is_intel() else (2.5, 2.5, 1.7, 1.3),
    "cholesky, derivative": (2.2, 1.5, 1.4, 0.7),
    "cholesky_solve, derivative": (5.8, 4.0, 6.8, 2.6),
    "cholesky_inverse": (2.0, 1.5, 1.7, 1.5),
}
_TYPES = {torch.float32: 0, torch.float64: 1, torch.complex64: 2, torch.complex128: 3}

_FACTOR, _INVERSE = (operators.OPERATORS[op, False] for op in (Op.FACTOR, Op.INVERSE))
_STORAGE = {upper: taken_factor(upper) for upper in (False, True)}
# The tensors that choldiff's operators are known to serve: plain ones, and those of the compiler.
_PLAIN = (Tensor, torch.nn.Parameter)
_COMPILERS = {
    "torch._subclasses.fake_tensor.FakeTensor",
    "torch._subclasses.functional_tensor.FunctionalTensor",
}

_is_on = False


def _is_known(a: Tensor) -> bool:
    return type(a) in _PLAIN or f"{type(a).__module__}.{type(a).__name__}" in _COMPILERS


def _why_left(name: str, a: Tensor) -> str | None:
    """`a` is the square operand."""
    if not _is_known(a):
        return "it is a subclass of Tensor"
    shape, column = a.shape, _TYPES.get(a.dtype)
    if column is None or len(shape) < 2 or shape[-1] != shape[-2]:
        return "choldiff has no kernel for this type or shape"
    # To compare a symbolic size would tie the compiled program to one side of the threshold.
    entries, n = a.numel(), shape[-1]
    if type(entries) is int and (
        not entries or entries + entries // (n * n) * 8 < LEAST_WORK * _LEAST[name][column]
    ):
        return "it is too small to gain"
    return (
        "an exported program must run where there is no choldiff"
        if torch.compiler.is_exporting()
        else None
    )


def _why_solve_left(rule: Any, b: Tensor, l: Tensor) -> str | None:
    if rule is None:
        return "this PyTorch has a derivative that choldiff does not know"
    if not _is_known(b) or b.dim() < 2 or b.dtype != l.dtype:
        return "choldiff has no kernel for this type or shape"
    # PyTorch's rule takes 2n²(n + k) flops for k columns, and ours 8n²k in more calls.
    k, n = b.shape[-1], l.shape[-1]
    is_fixed = LEAST_WORK > 0 and type(k) is int and type(n) is int
    return "it has too few rows to a column to gain" if is_fixed and n < 6 * k + 24 else None


def _is_taken(name: str, why: str | None, *operands: Tensor) -> bool:
    if _report.folder is not None:
        _report.count("PyTorch", name, operands, why)
    return why is None


def _is_constant(keys: Any, a: Tensor) -> bool:
    """Whether no derivative is wanted, and nothing stands between autograd and the CPU kernel."""
    is_recorded = a.requires_grad and torch.is_grad_enabled()
    return not is_recorded and keys.raw_repr() == internals.PLAIN_KEYS and not has_tangent(a)


def _checked(results: Any, check_errors: bool) -> Any:
    if check_errors:
        operators.check(results[1], "torch.linalg.cholesky_ex")
    return results


def _cholesky_kernels(their_autograd: Any, their_cpu: Any) -> dict[str, Kernel]:
    def cpu(_: Any, a: Tensor, **flags: bool) -> Any:
        if not (_is_on and _is_taken("cholesky", _why_left("cholesky", a), a)):
            return their_cpu.call_boxed(internals.CPU_KEYS, a, **flags)
        results = _FACTOR.redispatch(internals.CPU_KEYS, a, *_STORAGE[flags.get("upper", False)])
        return _checked(results, flags.get("check_errors", False))

    def autograd(keys: Any, a: Tensor, **flags: bool) -> Any:
        if _is_constant(keys, a):
            return cpu(keys, a, **flags)
        name = "cholesky, derivative"
        if not (_is_on and _is_taken(name, _why_left(name, a), a)):
            return their_autograd.call_boxed(keys, a, **flags)
        _is_taken("cholesky", None, a)
        return _checked(
            _FACTOR(a, *_STORAGE[flags.get("upper", False)]), flags.get("check_errors", False)
        )

    return {"AutogradCPU": autograd, "CPU": cpu}


def _is_shared(a: Tensor, b: Tensor, axis: int) -> bool:
    """Whether a batch `b`, with vectors along `axis`, shares `a` and is large enough to gain."""
    if not (_shared.axes_of(a, b) and _is_known(a) and _is_known(b)):
        return False
    n, entries = a.shape[-1], b.numel()
    is_fixed = type(n) is int and type(entries) is int and not torch.compiler.is_exporting()
    return is_fixed and b.shape[axis] == n and entries * n > 8 * LEAST_WORK * b.shape[-3 - axis]


def _triangular_kernels(their_autograd: Any, _: Any) -> dict[str, Kernel]:
    def autograd(keys: Any, a: Tensor, b: Tensor, **flags: bool) -> Any:
        is_left = flags.get("left", True)
        if not (_is_on and b.dim() > 2 and _is_shared(a, b, -2 if is_left else -1)):
            return their_autograd.call_boxed(keys, a, b, **flags)
        if is_left:
            return _shared.solve(partial(torch.linalg.solve_triangular, **flags), a, b)
        # X A = B is Aᵀ Xᵀ = Bᵀ.
        turned = flags | {"left": True, "upper": not flags["upper"]}
        return torch.linalg.solve_triangular(a.mT, b.mT, **turned).contiguous().mT

    return {"AutogradCPU": autograd}


def _solve_kernels(their_autograd: Any, _: Any) -> dict[str, Kernel]:
    name, rule = "cholesky_solve, derivative", _cholesky_solve.rule()

    def autograd(keys: Any, b: Tensor, l: Tensor, upper: bool = False) -> Any:
        # Only the gradient for the factor is costly.
        if _is_on and l.requires_grad and torch.is_grad_enabled():
            if _is_shared(l, b, -2):
                return _shared.solve(lambda l, b: torch.cholesky_solve(b, l, upper), l, b)
            why = _why_left(name, l) or _why_solve_left(rule, b, l)
            if _is_taken(name, why, l, b):
                return _cholesky_solve.apply(rule, keys, b, l, upper)
        return their_autograd.call_boxed(keys, b, l, upper)

    return {"AutogradCPU": autograd}


def _inverse_kernels(_: Any, their_cpu: Any) -> dict[str, Kernel]:
    def cpu(keys: Any, l: Tensor, upper: bool = False) -> Any:
        if not _is_on:
            return their_cpu.call_boxed(keys, l, upper)
        why = _why_left("cholesky_inverse", l)
        if why is None:
            # PyTorch's result has contiguous columns, and ours rows. So ours is that of Σᵀ.
            storage = dense(not upper, Form.SYMMETRIC)
            inverse = _INVERSE.redispatch(internals.CPU_KEYS, l.mT, *storage)
            # A factor that the kernel refuses gets NaN. Any other trouble reaches the diagonal too.
            is_real = not (l.is_complex() and l.diagonal(0, -2, -1).imag.any())
            is_finite = cmath.isfinite(inverse.diagonal(0, -2, -1).sum().item())
            why = None if is_real and is_finite else "a value is not ordinary"
        if _is_taken("cholesky_inverse", why, l):
            return inverse.transpose_(-2, -1)
        return their_cpu.call_boxed(keys, l, upper)

    return {"CPU": cpu}


_TAKEN = {
    torch.ops.aten.linalg_cholesky_ex.default: _cholesky_kernels,
    torch.ops.aten.cholesky_solve.default: _solve_kernels,
    torch.ops.aten.linalg_solve_triangular.default: _triangular_kernels,
    torch.ops.aten.cholesky_inverse.default: _inverse_kernels,
}


@cache
def _register() -> Any:
    """Returns the library that holds the kernels, which the cache keeps alive."""
    library = internals.lasting(torch.library.Library("aten", "IMPL"))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # That a kernel is being overridden.
        for operator, kernels in _TAKEN.items():
            # The second is reached directly in inference mode.
            theirs = [torch.library.get_kernel(operator, key) for key in ("AutogradCPU", "CPU")]
            for key, kernel in kernels(*theirs).items():
                library.impl(operator, kernel, key, with_keyset=True)
            # `torch.compile` would go on using the kernels that it has looked up.
            operator._dispatch_cache.clear()
    _choldiff.register_torch_solves()
    return library


_BY_LU = {"solve": "_linalg_solve_ex", "inv": "linalg_inv_ex", "slogdet": "_linalg_slogdet"}


@cache
def _watch_lu() -> None:
    """These kernels only count, so a process that makes no report does not pay for them."""

    def cpu(name: str, theirs: Any, keys: Any, a: Tensor, *others: Any, **flags: Any) -> Any:
        if _is_on:
            _report.count_lu("PyTorch", name, a)
        return theirs.call_boxed(keys, a, *others, **flags)

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # That a kernel is being overridden.
        for name, inner in _BY_LU.items():
            if operator := getattr(getattr(torch.ops.aten, inner, None), "default", None):
                kernel = partial(cpu, name, torch.library.get_kernel(operator, "CPU"))
                _register().impl(operator, kernel, "CPU", with_keyset=True)


def _switch(is_on: bool) -> None:
    global _is_on
    _is_on = is_on
    _choldiff.take_torch_solves(is_on)


def install(undo: ExitStack) -> None:
    if not hasattr(torch.library, "get_kernel"):
        message = (
            f"choldiff needs PyTorch 2.9 to accelerate it, and leaves {torch.__version__} alone"
        )
        warnings.warn(message, stacklevel=4)
        return
    _register()
    _report.prepare_with(_watch_lu)
    undo.callback(_switch, False)
    _switch(True)

    # The same source now compiles to another graph, which must not be found in the cache on disk.
    # Nor must one whose operators have another release's arguments.
    config: Any = torch.compiler.config
    undo.callback(setattr, config, "cache_key_tag", config.cache_key_tag)
    config.cache_key_tag += f"choldiff {_choldiff.__version__} {_FACTOR._schema}"
