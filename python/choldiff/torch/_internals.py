"""Every private name of PyTorch's that the operators use. Importing this fails if one is gone.

Its public ways to define a derivative give wrong results under nested forward mode, or cannot be
compiled. Only an operator's own Autograd kernel, as PyTorch's operators have, does both.
"""

import weakref
from typing import Any, NamedTuple

import torch
from torch._functorch.utils import enable_single_level_autograd_function
from torch.autograd import forward_ad, function
from torch.utils import _pytree

_C: Any = torch._C

Function: Any = function._SingleLevelFunction
single_level: Any = enable_single_level_autograd_function
in_transform = _C._are_functorch_transforms_active
is_forward_mode_on = _C._is_fwd_grad_enabled
forward_mode: Any = forward_ad._set_fwd_grad_enabled
is_batched = _C._functorch.is_legacy_batchedtensor
unpack_dual = torch._unpack_dual
below_autograd = _C._AutoDispatchBelowAutograd
KEYS_BELOW_AUTOGRAD = _C._after_autograd_keyset
CPU_KEYS = _C.DispatchKeySet(_C.DispatchKey.CPU)
# What an Autograd kernel is given for ordinary tensors, with no mode or transform.
PLAIN_KEYS = CPU_KEYS.add(_C.DispatchKey.AutogradCPU).raw_repr()
check_errors = torch.ops.aten._linalg_check_errors.default
assume: Any = torch._check
register_pytree: Any = _pytree.register_pytree_node


class Redispatch(NamedTuple):
    """An operator on its way down the dispatcher, with the modes that it was called in."""

    operator: Any
    constants: tuple[Any, ...]
    keys: Any
    reverse_mode: bool
    forward_mode: bool

    @classmethod
    def of(cls, operator: Any, constants: tuple[Any, ...], keys: Any) -> "Redispatch":
        """`constants` are the arguments after the tensors."""
        return cls(operator, constants, keys, torch.is_grad_enabled(), is_forward_mode_on())

    def __call__(self, *tensors: torch.Tensor) -> Any:
        keys = self.keys & KEYS_BELOW_AUTOGRAD
        with below_autograd():
            if not in_transform():
                return self.operator.redispatch(keys, *tensors, *self.constants)
            # A Function runs with both modes off, but the outer transforms still need them.
            with torch.set_grad_enabled(self.reverse_mode), forward_mode(self.forward_mode):
                return self.operator.redispatch(keys, *tensors, *self.constants)


def run_when_traced(work: Any) -> None:
    """`torch.compiler.assume_constant_result`, without the slow import of the compiler."""
    work._dynamo_marked_constant = True


def lasting(library: Any) -> Any:
    """PyTorch would destroy it at exit, before the earlier `atexit` handlers have run."""
    for finalizer in list(weakref.finalize._registry):  # type: ignore[attr-defined]
        if (finalizer.peek() or [None])[0] is library:
            finalizer.atexit = False
    return library
