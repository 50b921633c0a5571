"""Accelerates PyTorch and JAX as they are imported.

Python runs a module of this name when it starts, so a worker that is spawned is accelerated too.
Until a framework is imported, it needs only the standard library.
"""

import importlib
import importlib.util
import os
import sys
import warnings
from collections.abc import Sequence
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

FOLDER = os.path.dirname(__file__)
FRAMEWORKS = ("torch", "jax")


def _after_import(module: ModuleType) -> None:
    # A face accelerates once it is whole, whether it or its framework was asked for first.
    face = f"choldiff.{module.__name__}"
    try:
        if module.__name__ not in FRAMEWORKS:
            module.accelerate()
        elif face not in sys.modules:
            importlib.import_module(face)
    except Exception as error:  # The program can do without us.
        # Another installation of Python may have been started, which has no choldiff.
        if isinstance(error, ModuleNotFoundError) and error.name == "choldiff":
            return
        warnings.warn(f"choldiff cannot accelerate {module.__name__}: {error!r}", stacklevel=1)


class _Watched(Loader):
    def __init__(self, spec: ModuleSpec, loader: Loader) -> None:
        self._spec, self._loader = spec, loader

    def create_module(self, spec: ModuleSpec) -> ModuleType | None:
        return self._loader.create_module(spec)

    def exec_module(self, module: ModuleType) -> None:
        module.__loader__ = self._spec.loader = self._loader
        self._loader.exec_module(module)
        _after_import(module)


class _Watcher(MetaPathFinder):
    is_choldiffs = True

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name.removeprefix("choldiff.") not in FRAMEWORKS:
            return None
        others = (finder for finder in sys.meta_path if finder is not self)
        spec = next(filter(None, (finder.find_spec(name, path, target) for finder in others)), None)
        if spec is not None and spec.loader is not None:
            spec.loader = _Watched(spec, spec.loader)
        return spec


def watch() -> None:
    if any(hasattr(finder, "is_choldiffs") for finder in sys.meta_path):
        return
    sys.meta_path.insert(0, _Watcher())
    for name in FRAMEWORKS:
        if name in sys.modules:
            _after_import(sys.modules[name])


def _run_the_hidden_module() -> None:
    """The installation, or the user, may have a `sitecustomize` of their own."""
    sys.path[:] = [folder for folder in sys.path if folder != FOLDER]
    spec = PathFinder.find_spec(__name__)
    if spec is not None and spec.loader is not None:
        sys.modules[__name__] = module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)


if __name__ == "sitecustomize":
    watch()
    _run_the_hidden_module()
