"""Reads functions.toml."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import tomllib

LETTERS = "sdcz"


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
    """One entry of the table. `fortran` has its parameters in Fortran, without INFO."""

    name: str
    parameters: list[Parameter]
    fortran: list[Parameter]
    rust: str
    doc: str = ""
    code: str = ""
    fortran_only: bool = False
    returns: str = "int64_t "

    @staticmethod
    def parse(entry: dict[str, Any]) -> "Function":
        parameters = [Parameter.parse(text) for text in entry["parameters"].split(", ") if text]
        names = entry.get("fortran", "").split()
        pairs = zip(names, parameters[1:], strict=True) if names else ()
        fortran = [Parameter(name, p.base, p.stars, p.is_const) for name, p in pairs]
        return Function(**entry | {"parameters": parameters, "fortran": fortran})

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


def read() -> tuple[list[Header], str]:
    """The headers, and the comment of the Fortran module."""
    table = tomllib.loads((Path(__file__).parent / "functions.toml").read_text())
    headers = [
        Header(h["name"], h["doc"], [Function.parse(f) for f in h["function"]], h.get("code", ""))
        for h in table["header"]
    ]
    return headers, table["fortran_doc"]
