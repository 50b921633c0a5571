"""Reads functions.toml."""

import re
import textwrap
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import tomllib

LETTERS = "sdcz"
NOTICE = "This file is generated from crates/capi/interface/functions.toml."
# The bits of a Fortran routine's integers, and what they add to its name.
INTEGERS = {32: "", 64: "_64"}
# The parameters that Fortran leaves out.
IMPLIED = ("layout", "index_size")


@dataclass(frozen=True)
class Parameter:
    """`base` is its type in C, without `const` and without the `stars` of a pointer."""

    name: str
    base: str
    stars: int
    is_const: bool

    @staticmethod
    def parse(text: str) -> "Parameter":
        match = re.fullmatch(r"(const )?(\w+) (\**)(\w+)", text)
        if match is None:
            raise ValueError(f"{text!r} is no parameter")
        return Parameter(match[4], match[2], len(match[3]), bool(match[1]))

    @property
    def is_output(self) -> bool:
        return self.stars > 0 and not self.is_const


@dataclass(frozen=True)
class Function:
    """One entry of the table, whose first lines explain these."""

    name: str
    parameters: list[Parameter]
    rust: str
    doc: str = ""
    code: str = ""
    returns: str = "int64_t "
    inline: bool = False
    fortran: str = ""
    fortran_only: bool = False
    optional: str = ""
    result: str = ""
    distributed: str = ""

    @staticmethod
    def parse(entry: dict[str, Any]) -> "Function":
        parameters = [Parameter.parse(text) for text in entry["parameters"].split(", ") if text]
        return Function(**entry | {"parameters": parameters})

    @property
    def is_string(self) -> bool:
        return self.returns == "const char *"

    @property
    def fortran_prefix(self) -> str:
        return "" if self.fortran else "chol_"

    def in_fortran(self) -> list[tuple[str, Parameter]]:
        """The parameters that Fortran passes before its result and INFO, each with its keyword."""
        passed = [p for p in self.parameters if p.name not in IMPLIED]
        names = self.fortran.split() or [p.name + "s" * (p.name == "info") for p in passed]
        return list(zip(names, passed, strict=True))

    def on_scalapack(self) -> list[Parameter]:
        """Its parameters there, without INFO. Each matrix stands for four."""
        passed = [p for p in self.parameters[1:] if p.stars or not p.name.startswith("ld")]
        return [replace(p, name=x) for x, p in zip(self.distributed.split(), passed, strict=True)]

    @property
    def is_generic(self) -> bool:
        return self.name.startswith("x")

    def instances(self) -> list[tuple[str, str]]:
        """Each of its names, after the letter of its scalar type."""
        if self.is_generic:
            return [(letter, letter + self.name[1:]) for letter in LETTERS]
        return [("d", self.name)]


@dataclass(frozen=True)
class Header:
    name: str
    doc: str
    functions: list[Function]
    code: str = ""


@dataclass(frozen=True)
class Table:
    headers: list[Header]
    fortran_doc: str
    distributed_doc: str

    @property
    def functions(self) -> list[Function]:
        return [f for header in self.headers for f in header.functions]


def read() -> Table:
    table = tomllib.loads((Path(__file__).parent / "functions.toml").read_text())
    headers = [
        Header(h["name"], h["doc"], [Function.parse(f) for f in h["function"]], h.get("code", ""))
        for h in table["header"]
    ]
    return Table(headers, table["fortran_doc"], table["distributed_doc"])


def wrapped(start: str, items: list[str], end: str, indent: str, continued: str = "") -> str:
    """A list in brackets, broken between its items."""
    whole = start + ", ".join(item.replace(" ", "\0") for item in items) + end
    lines = textwrap.wrap(whole, 100 - len(continued), subsequent_indent=indent)
    return f"{continued}\n".join(lines).replace("\0", " ") + "\n"
