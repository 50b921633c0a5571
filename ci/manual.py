"""Checks the README and the manual. `cargo test` runs their examples in Rust.

    manual.py links               every link leads to a file, and to a heading in it
    manual.py python              runs each example in Python, with this interpreter
    manual.py compiled PREFIX     builds and runs each in C and Fortran, against that library
    manual.py distributed PREFIX  the same for the page on ScaLAPACK

If the next block after an example is marked `output`, that must be what the example prints.
"""

import doctest
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
BLOCK = re.compile(r"^```([\w,]*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
LANGUAGES = {"c", "cmake", "fortran", "output", "pycon", "python", "rust", "sh", "text", "toml"}
# `ci/consumers` runs this one, which needs other versions of crates than the workspace has.
LANGUAGES.add("rust,ignore")
COMPILERS = {"c": ("cc -std=c99", "example.c"), "fortran": ("gfortran -std=f2018", "example.f90")}


class Example(NamedTuple):
    place: str
    language: str
    code: str
    output: str | None


def examples(page: Path) -> Iterator[Example]:
    text = page.read_text(encoding="utf-8")
    blocks = list(BLOCK.finditer(text))
    for block, after in zip(blocks, [*blocks[1:], None], strict=False):
        line = text.count("\n", 0, block.start()) + 1
        output = after[2] if after and after[1] == "output" else None
        yield Example(f"{page.relative_to(ROOT)}:{line}", block[1], block[2], output)


def prose(page: Path) -> str:
    return BLOCK.sub("", page.read_text(encoding="utf-8"))


def anchors(page: Path) -> set[str]:
    """Those that GitHub gives to the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def faults_of(page: Path) -> Iterator[str]:
    for link in re.findall(r"\]\((?!https://)([^)]*)\)", re.sub(r"`[^`]*`", "", prose(page))):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield f"the link {link} leads nowhere"
    languages = {example.language for example in examples(page)}
    yield from (f"nothing runs a block marked {name!r}" for name in languages - LANGUAGES)
    included = f'include_str!("../{page.relative_to(ROOT).as_posix()}")'
    if "rust" in languages and included not in (ROOT / "src/lib.rs").read_text(encoding="utf-8"):
        yield "src/lib.rs does not run its examples in Rust"


def run(command: list[str], folder: str) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", timeout=600)
    if done.returncode:
        sys.exit(f"{command[0]} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def in_python(example: Example, folder: str) -> str:
    return run([sys.executable, "-c", example.code], folder)


def compiled(example: Example, folder: str) -> str:
    prefix, is_distributed = sys.argv[2], sys.argv[1] == "distributed"
    os.environ["PKG_CONFIG_PATH"] = f"{prefix}/lib/pkgconfig"
    package = "choldiff-scalapack" if is_distributed else "choldiff"
    flags = shlex.split(run(["pkg-config", "--cflags", "--libs", package], folder))
    compiler, source = COMPILERS[example.language]
    Path(folder, source).write_text(example.code, encoding="utf-8")
    modules = [f"{prefix}/include/choldiff.f90"] * ("use choldiff\n" in example.code)
    command = [*compiler.split(), "-Wall", "-Wextra", "-Werror", *modules, source, *flags]
    command += ["-llapack", "-lm"]
    run([*command, f"-Wl,-rpath,{prefix}/lib", "-o", "example"], folder)
    launcher = [str(ROOT / "crates/scalapack/tests/mpirun"), "2"] * is_distributed
    return run([*launcher, "./example"], folder)


def check(pages: list[Path], languages: set[str], runner: Callable[[Example, str], str]) -> None:
    chosen = [e for page in pages for e in examples(page) if e.language in languages]
    assert chosen, "there are no such examples"
    for example in chosen:
        print(example.place, flush=True)
        with tempfile.TemporaryDirectory() as folder:
            printed = runner(example, folder)
        if example.output is not None and printed.split() != example.output.split():
            sys.exit(f"it prints\n{printed}but the page says\n{example.output}")


def check_docstrings() -> None:
    """Each `pycon` block comes from a docstring, and has the names of the module that it is
    under.
    """
    runner = doctest.DocTestRunner()
    for page in PAGES:
        for section in re.split(r"^(?=## )", page.read_text(encoding="utf-8"), flags=re.MULTILINE):
            if blocks := [code for name, code in BLOCK.findall(section) if name == "pycon"]:
                imports = f">>> import numpy as np\n>>> from {section.split()[1]} import *\n"
                code = "\n".join([imports, *blocks])
                runner.run(doctest.DocTestParser().get_doctest(code, {}, page.name, None, 0))
    failed, tried = runner.summarize()
    sys.exit(failed > 0 or tried == 0)


def main() -> None:
    distributed = [ROOT / "docs/scalapack.md"]
    match sys.argv[1:]:
        case ["links"]:
            faults = [f"{page.name}: {fault}" for page in PAGES for fault in faults_of(page)]
            sys.exit("\n".join(faults) or 0)
        case ["python"]:
            check(PAGES, {"python"}, in_python)
            check_docstrings()
        case ["compiled", _]:
            check([page for page in PAGES if page not in distributed], set(COMPILERS), compiled)
        case ["distributed", _]:
            check(distributed, set(COMPILERS), compiled)
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main()
