"""Where the operands and the results of a primitive lie among several devices."""

from collections.abc import Sequence
from typing import Any

import jax
from jax.sharding import PartitionSpec


def _varying(aval: Any) -> frozenset[Any]:
    """The axes of a `shard_map` along which an array differs from device to device."""
    manual = getattr(aval, "manual_axis_type", None)
    axes: frozenset[Any] = getattr(aval, "vma", frozenset()) if manual is None else manual.varying
    return axes


def _cast(a: Any, axes: frozenset[Any]) -> Any:
    if hasattr(jax.lax, "pcast"):
        return jax.lax.pcast(a, tuple(axes), to="varying")
    return jax.lax.pvary(a, tuple(axes))  # type: ignore[attr-defined,unused-ignore]


def _spec(aval: Any) -> tuple[Any, ...]:
    spec: tuple[Any, ...] = tuple(aval.sharding.spec)
    return (*spec, *[None] * (aval.ndim - len(spec)))


def _batch_spec(avals: Sequence[Any], axes: int) -> list[Any]:
    """The explicit mesh axis of each of the batch's."""
    specs = [_spec(aval) for aval in avals]
    return [next((spec[k] for spec in specs if spec[k] is not None), None) for k in range(axes)]


def alike(operands: Sequence[Any], axes: int) -> list[Any]:
    """The operands, varying along the same axes, and sharded alike along the first `axes` alone.

    Their gradients are then summed over the devices that shared them.
    """
    avals = [jax.typeof(a) for a in operands]
    meshes = [aval.sharding for aval in avals if not aval.sharding.mesh.empty]
    if not meshes:
        return list(operands)
    varying, batch = frozenset().union(*map(_varying, avals)), _batch_spec(avals, axes)
    placed = []
    for a, aval in zip(operands, avals, strict=True):
        own = [None if aval.shape[k] == 1 else axis for k, axis in enumerate(batch)]
        spec = (*own, *[None] * (aval.ndim - axes))
        if spec != _spec(aval):
            a = jax.sharding.reshard(a, meshes[0].update(spec=PartitionSpec(*spec)))
        placed.append(_cast(a, varying - _varying(aval)) if varying - _varying(aval) else a)
    return placed


def result(avals: Sequence[Any], axes: int, shape: tuple[Any, ...], dtype: Any) -> Any:
    """The type of a result, for operands that are `alike`."""
    like = next((aval for aval in avals if not aval.sharding.mesh.empty), avals[0])
    spec = PartitionSpec(*_batch_spec(avals, axes), *[None] * (len(shape) - axes))
    return like.update(
        shape=shape, dtype=dtype, weak_type=False, sharding=like.sharding.update(spec=spec)
    )
