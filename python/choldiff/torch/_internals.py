"""Every private name of PyTorch's that choldiff uses. Importing this fails if one is gone.

Its public ways to define a derivative give wrong results under nested forward mode, or cannot be
compiled. Only an operator's own Autograd kernel, as PyTorch's operators have, does both.
"""

from typing import Any

import torch
from torch._functorch.utils import enable_single_level_autograd_function
from torch.autograd import forward_ad, function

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
check_errors = torch.ops.aten._linalg_check_errors.default
CHOLESKY_EX = torch.ops.aten.linalg_cholesky_ex.default
# Kernels that `torch.compile` has looked up, and would go on using.
cached_kernels = CHOLESKY_EX._dispatch_cache
destroy: Any = torch.library.Library._destroy
get_kernel: Any = torch.library.get_kernel
compiler_config: Any = torch.compiler.config
compiler_config.cache_key_tag  # noqa: B018
