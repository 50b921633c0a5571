"""How a primitive is compiled: on the CPU, to a call through XLA's foreign function interface."""

import warnings
from concurrent.futures import ThreadPoolExecutor
from functools import cache, partial
from typing import Any

import jax
import numpy as np
from jax.extend.mlir import ir
from jax.interpreters import mlir

from .. import _choldiff
from .._accelerate import report as _report
from .._core.operations import Kind
from .._core.operations import Operation as Op
from .._core.storage import Storage, dense
from . import _symbolic, _unrolled

# The operations that stand for JAX's own, by their names in a report.
_REPORTED = {
    Op.FACTOR: "cholesky",
    Op.FWD: "cholesky, forward mode",
    Op.REV: "cholesky, reverse mode",
    Op.SUBSTITUTE: "triangular_solve",
}


def _target(op: Op, is_partitioned: bool) -> str:
    return f"choldiff_{op.name.lower()}{'_partitioned' * is_partitioned}"


def register(op: Op) -> None:
    for is_partitioned in (False, True):
        jax.ffi.register_ffi_target(_target(op, is_partitioned), _choldiff.xla_handler(), "cpu")
    jax.ffi.register_ffi_target_as_batch_partitionable(_target(op, True))


def _passes_self_test() -> bool:
    """Whether a call of the kernels gives the factor and the status of each matrix in a batch."""
    sigma = np.stack([np.diag(np.arange(1, 33, dtype="f") ** 2), -np.eye(32, dtype="f")])
    results = jax.ShapeDtypeStruct(sigma.shape, "f"), jax.ShapeDtypeStruct((2,), "i")
    call = jax.ffi.ffi_call(_target(Op.FACTOR, False), results)
    try:
        on_the_cpu = jax.device_put(sigma, jax.local_devices(backend="cpu")[0])
        l, status = call(on_the_cpu, request=np.array([Op.FACTOR, *dense(False)], np.int64))
        return np.allclose(np.asarray(l)[0] ** 2, sigma[0]) and status.tolist() == [0, 1]
    except RuntimeError:
        return False


@cache
def _is_known_interface() -> bool:
    major, minor, is_known = _choldiff.xla_version() or (-1, 0, False)
    if major == 0 and not is_known:
        # A later minor version should only add to the interface. The test has a thread of its own,
        # as this one is in the middle of compiling.
        with ThreadPoolExecutor(1) as pool:
            is_known = pool.submit(_passes_self_test).result()
    if not is_known:
        warnings.warn(
            f"choldiff does not know version {major}.{minor} of XLA's interface, and leaves dense "
            "matrices to JAX. Others are slower. A newer choldiff may know it.",
            stacklevel=1,
        )
    return is_known


def why_no_kernels(ctx: Any) -> str | None:
    if ctx.module_context.lowering_parameters.for_export:
        return "an exported program must run where there is no choldiff"
    return None if _is_known_interface() else "XLA's interface is of an unknown version"


def _on_host(op: Op, storage: Storage, *operands: Any) -> list[Any]:
    return _choldiff.run((op, *storage), [np.asarray(a) for a in operands])[0]


def without_kernels(op: Op, ctx: Any, *operands: Any, storage: Storage) -> Any:
    """Where the kernels cannot be called, what JAX has no operations for is sent to the host."""
    if _symbolic.has_rule(op, storage):
        rule: Any = partial(_symbolic.evaluate, _symbolic.JAX, op, storage, ctx.avals_out)
    elif ctx.module_context.lowering_parameters.for_export:
        raise NotImplementedError(
            "only choldiff's dense factors can be exported, as the others need its kernels"
        )
    else:
        results = [jax.ShapeDtypeStruct(a.shape, a.dtype) for a in ctx.avals_out]
        rule = partial(jax.pure_callback, partial(_on_host, op, storage), results)
    return mlir.lower_fun(rule, multiple_results=True)(ctx, *operands)


def _sharding_rule(ctx: Any, batch: tuple[int, ...]) -> Any:
    """Tells the partitioner that the batch's axes go through the call, and that no other does."""
    lengths = list(batch)

    def name(k: int) -> str:
        return chr(ord("i") + k) if k < 18 else f"z_{k - 17}"

    def axes(aval: Any) -> str:
        names = []
        for k, length in enumerate(aval.shape):
            is_the_batchs = k < len(batch) and length == batch[k]
            names.append(name(k if is_the_batchs else len(lengths)))
            lengths.extend([] if is_the_batchs else [length])
        return f"[{', '.join(names)}]"

    operands, results = (", ".join(map(axes, avals)) for avals in (ctx.avals_in, ctx.avals_out))
    sizes = ", ".join(f"{name(k)}={length}" for k, length in enumerate(lengths))
    return ir.Attribute.parse(
        f"#sdy.op_sharding_rule<({operands})->({results}) {{{sizes}}}, custom>"
    )


def on_cpu(op: Op, ctx: Any, *operands: Any, storage: Storage) -> Any:
    is_empty = 0 in ctx.avals_out[0].shape and _symbolic.has_rule(op, storage)
    why = "it is empty" if is_empty else why_no_kernels(ctx)
    if op in _REPORTED and storage.is_dense:
        _report.count("JAX", _REPORTED[op], ctx.avals_in, why)
    if why is not None:
        return without_kernels(op, ctx, *operands, storage=storage)
    can_unroll = op not in _symbolic.BY_REFLECTIONS and _symbolic.has_rule(op, storage)
    if can_unroll and _unrolled.is_tiny([a.shape for a in ctx.avals_in]):
        rule = partial(_symbolic.evaluate, _unrolled, op, storage, ctx.avals_out)
        return mlir.lower_fun(rule, multiple_results=True)(ctx, *operands)
    batches = storage.batches(op, [a.shape for a in ctx.avals_in])
    batch, how = ctx.avals_out[0].shape[: len(batches[0])], dict[str, Any]()
    is_partitioned = bool(batch) and getattr(ctx.module_context.axis_context, "num_devices", 1) > 1
    if is_partitioned:
        # XLA divides every operand alike. So the small ones that are shared are repeated first.
        shared = [
            kind for kind, own in zip(storage.operands(op), batches, strict=True) if own != batch
        ]
        if shared and set(shared) <= {Kind.PATTERN, Kind.NUMBER, Kind.LIST}:
            repeat = partial(_with_whole_batch, op, storage, batch)
            return mlir.lower_fun(repeat, multiple_results=True)(ctx, *operands)
        how["extra_attributes"] = attributes = {"sdy.sharding_rule": _sharding_rule(ctx, batch)}
        is_partitioned = not shared
        if is_partitioned:
            count: dict[str, Any] = {"num_batch_dims": ir.StringAttr.get(str(len(batch)))}
            attributes["mhlo.frontend_attributes"] = ir.DictAttr.get(count)
    if storage.is_sparse and op in (Op.FWD, Op.REV) and batches[1] == batch:
        how["operand_output_aliases"] = {1: 0}
    call = jax.ffi.ffi_lowering(_target(op, is_partitioned), **how)
    return call(ctx, *operands, request=np.array([op, *storage], np.int64))


# The primitive of each operation. `_primitives` fills it.
PRIMITIVES: dict[Op, Any] = {}


def _with_whole_batch(op: Op, storage: Storage, batch: tuple[int, ...], *operands: Any) -> Any:
    whole = (
        jax.lax.broadcast_in_dim(a, (*batch, *a.shape[len(batch) :]), range(a.ndim))
        for a in operands
    )
    return PRIMITIVES[op].bind(*whole, storage=storage)
