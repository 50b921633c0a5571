"""What a pickle of a factor or of an analysis holds. docs/python.md describes the format.

Every such pickle calls `choldiff._pickles.load`, so that name must stay.
"""

import importlib
from typing import Any

# Version 2 adds the fields `added` and `jitter`, without which a factor has no jitter.
VERSION = 2

# Where each kind of object is rebuilt from its fields.
_BUILDERS = {
    "dense": "._numpy.factor",
    "banded": ".banded",
    "block tridiagonal": "._numpy.blocks",
    "analysis": ".sparse._analysis",
    "sparse": ".sparse._factor",
    "sparse values": ".sparse._values",
    "torch": ".torch._factors",
    "jax": ".jax._factors",
}


def reduced(kind: str, **fields: Any) -> tuple[Any, ...]:
    """The result of a `__reduce__`."""
    return load, (VERSION, kind, fields)


def of_factor(factor: Any, kind: str, **fields: Any) -> tuple[Any, ...]:
    """The `__reduce__` of one of NumPy's factors, which keeps its jitter."""
    return reduced(kind, added=factor.added, **fields)


def load(version: int, kind: str, fields: dict[str, Any]) -> Any:
    if version > VERSION or kind not in _BUILDERS:
        raise ValueError(
            f"this pickle holds a {kind!r} in version {version} of choldiff's format, but this "
            f"choldiff knows only up to version {VERSION}: upgrade it"
        )
    added = fields.pop("added", None)
    made = importlib.import_module(_BUILDERS[kind], "choldiff").unpickled(**fields)
    if added is not None:
        made.added = added
    return made


load.__module__ = "choldiff._pickles"
