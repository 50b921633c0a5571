"""Writes the headers, the Fortran modules and the Rust exports from functions.toml.

With --check it writes nothing, and fails if a file is not as it would be written.
"""

import sys
from pathlib import Path

import exports
import headers
import modules
from table import read


def files() -> dict[str, str]:
    """Each file's path under `crates`, and its text."""
    table = read()
    return {f"capi/include/{name}": text for name, text in headers.serial(table).items()} | {
        "capi/include/choldiff.f90": modules.serial(table),
        "capi/src/exports.rs": exports.serial(table),
        "scalapack/include/choldiff_scalapack.h": headers.distributed(table),
        "scalapack/include/choldiff_scalapack.f90": modules.distributed(table),
    }


def main() -> None:
    crates = Path(__file__).resolve().parents[2]
    for name, text in files().items():
        if sys.argv[1:] != ["--check"]:
            (crates / name).write_text(text)
        elif (crates / name).read_text() != text:
            sys.exit(f"{name} is out of date: run crates/capi/interface/generate.py")


if __name__ == "__main__":
    main()
