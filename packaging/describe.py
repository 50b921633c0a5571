"""Prepares a copy of the checkout for PyPI and crates.io, where the README has no files beside it.

Usage: describe.py REPOSITORY TAG. It changes the README and the manifests in the current folder.
"""

import json
import re
import sys
from pathlib import Path

repository, tag = sys.argv[1:]


def replace(path: str, old: str, new: str) -> None:
    text = Path(path).read_text(encoding="utf-8")
    if old not in text:
        sys.exit(f"{path} no longer has {old!r}")
    Path(path).write_text(text.replace(old, new, 1), encoding="utf-8")


def absolute(link: re.Match[str]) -> str:
    path = "README.md" * link[1].startswith("#") + link[1]
    return f"]({repository}/{'raw' if path.endswith('.svg') else 'blob'}/{tag}/{path})"


readme = Path("README.md")
text = re.sub(r"\]\((?!https://)([^)]*)\)", absolute, readme.read_text(encoding="utf-8"))
readme.write_text(text, encoding="utf-8")
replace("README.md", "`cargo add choldiff --path CLONE`", "`cargo add choldiff`")
replace("README.md", "`pip install .` in the clone", "`pip install choldiff`")
replace("README.md", "Clone this repository", f"For Fortran and C, clone <{repository}>")

address, extras = json.dumps(repository), "[project.optional-dependencies]\n"
for manifest in Path("Cargo.toml"), *Path("crates").glob("*/Cargo.toml"):
    replace(str(manifest), "[package]\n", f"[package]\nrepository = {address}\n")
replace("pyproject.toml", extras, f"[project.urls]\nRepository = {address}\n\n{extras}")
