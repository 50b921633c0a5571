"""Runs a program with PyTorch and JAX accelerated, as it imports them."""

import argparse
import importlib
import os
import runpy
import sys
import warnings
from collections.abc import Sequence
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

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


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m choldiff", description=__doc__)
    parser.add_argument("-m", action="store_true", help="the program is a module")
    parser.add_argument("program", help="a script")
    parser.add_argument("arguments", nargs=argparse.REMAINDER, help="the program's own")
    # All that follows the program is its own, even `--`.
    end = next((k for k, word in enumerate(sys.argv) if k and not word.startswith("-")), None)
    args = parser.parse_args(sys.argv[1 : end and end + 1])
    if not args.m and not os.path.exists(args.program):
        parser.error(f"there is no file {args.program!r}")

    sys.meta_path.insert(0, _Watcher())
    for name in FRAMEWORKS:
        if name in sys.modules:
            _after_import(sys.modules[name])
    sys.argv = sys.argv[end:]
    if args.m:
        runpy.run_module(args.program, run_name="__main__", alter_sys=True)
        return
    if not getattr(sys.flags, "safe_path", False) and not sys.flags.isolated:
        sys.path[0] = os.path.dirname(os.path.realpath(args.program))
    runpy.run_path(args.program, run_name="__main__")


if __name__ == "__main__":
    main()
