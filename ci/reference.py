"""Prints docs/python-reference.md, from the docstrings of the installed package."""

import importlib
import inspect
import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any

MODULES = ["choldiff", "choldiff.banded", "choldiff.sparse", "choldiff.torch", "choldiff.jax"]
HEAD = """# Python reference

Every public name of the package, from its docstrings. [Python](python.md) is the place to start.
An example assumes the names of the module that it is listed under, and NumPy as `np`.

<!-- Written by ci/reference.py. To change it, edit the docstrings. -->
"""


def text_of(item: Any) -> str:
    session = r"^>>> .*(?:\n.+)*"
    return re.sub(session, "```pycon\n\\g<0>\n```", inspect.getdoc(item) or "", flags=re.MULTILINE)


def signature_of(item: Any) -> str:
    """Without annotations, which are in the package for editors and type checkers."""
    if not callable(item) or getattr(item, "_is_protocol", False):
        return ""
    signature, nothing = inspect.signature(item), inspect.Parameter.empty
    kept = [
        p.replace(annotation=nothing) for p in signature.parameters.values() if p.name != "self"
    ]
    return str(inspect.Signature(kept))


def members(kind: type) -> Iterator[str]:
    """Its own documented members, and those that it inherits within the package."""
    owners = [base for base in kind.__mro__ if base.__module__.startswith("choldiff")]
    for name in dict.fromkeys(name for owner in owners for name in vars(owner) if name[0] != "_"):
        item = inspect.getattr_static(kind, name)
        if inspect.isfunction(item) or isinstance(item, property | cached_property):
            summary = " ".join(text_of(item).split("```")[0].split())
            yield f"- `{name}{signature_of(item)}`" + (f": {summary}" if summary else "")


def entries(name: str) -> Iterator[str]:
    module = importlib.import_module(name)
    yield f"## {name}\n\n{text_of(module)}"
    for key in module.__all__:
        item = getattr(module, key)
        if not callable(item):
            continue
        # A factor's class is not called by users, and an error is raised for them.
        is_made = key in ("Factor", "NotPositiveDefinite")
        yield f"### {name}.{key}"
        if not is_made and signature_of(item):
            yield f"`{key}{signature_of(item)}`"
        yield text_of(item)
        if inspect.isclass(item):
            yield "\n".join(members(item))


if __name__ == "__main__":
    print(HEAD, "\n\n".join(filter(None, (e for name in MODULES for e in entries(name)))), sep="\n")
