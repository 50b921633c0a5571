"""What a pickle of a factor or of an analysis holds. docs/python.md describes the format.

Every such pickle calls `load`, so this module and that name must stay.
"""

import importlib
from typing import Any

VERSION = 1

# Where each kind of object is rebuilt from its fields.
_BUILDERS = {
    "dense": "._factor",
    "banded": ".banded",
    "block tridiagonal": "._blocks",
    "analysis": ".sparse._analysis",
    "sparse": ".sparse._factor",
    "sparse values": ".sparse._values",
    "torch": ".torch._factors",
    "jax": ".jax._factors",
}


def reduced(kind: str, **fields: Any) -> tuple[Any, ...]:
    """The result of a `__reduce__`."""
    return load, (VERSION, kind, fields)


def load(version: int, kind: str, fields: dict[str, Any]) -> Any:
    if version > VERSION or kind not in _BUILDERS:
        raise ValueError(
            f"this pickle holds a {kind!r} in version {version} of choldiff's format, but this "
            f"choldiff knows only up to version {VERSION}: upgrade it"
        )
    return importlib.import_module(_BUILDERS[kind], __package__).unpickled(**fields)
