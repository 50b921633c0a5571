"""The extension module's list of operations, as enums. `operations/list.rs` documents them."""

import re
from enum import IntEnum
from typing import Any

from .. import _choldiff


def _enum(name: str, members: list[str]) -> Any:
    words = (re.sub("(?<=.)(?=[A-Z])", "_", member).upper() for member in members)
    return IntEnum(name, list(words), module=__name__, start=0)


Operation, Kind, Scheme, Form, Flag, Length = map(
    _enum, ("Operation", "Kind", "Scheme", "Form", "Flag", "Length"), _choldiff.names()
)

_signatures, _axes = _choldiff.tables()
OPERANDS, RESULTS, SCHEMES = (
    {op: tuple(map(enum, row)) for op, row in zip(Operation, column, strict=True)}
    for enum, column in zip((Kind, Kind, Scheme), zip(*_signatures, strict=True), strict=True)
)
AXES = [[tuple(map(Length, axes)) for axes in kinds] for kinds in _axes]
