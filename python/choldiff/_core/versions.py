"""The oldest version of each library that choldiff is tested with, as in `pyproject.toml`."""

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType

OLDEST = {"numpy": (1, 26), "scipy": (1, 12), "torch": (2, 9), "jax": (0, 7)}


@contextmanager
def checking(library: ModuleType) -> Iterator[None]:
    """Goes around the imports that use a library. If that is too old they may still work, so the
    result is a warning, or an `ImportError` if they fail.
    """
    name, version = library.__name__, str(library.__version__)
    if tuple(map(int, re.findall(r"\d+", version)[:2])) >= OLDEST[name]:
        yield
        return
    oldest = ".".join(map(str, OLDEST[name]))
    message = (
        f"choldiff needs {name} {oldest} or later, but this is {version}. "
        f'Upgrade it with: pip install "{name}>={oldest}"'
    )
    try:
        yield
    except Exception as error:
        raise ImportError(message) from error
    warnings.warn(message, stacklevel=3)
