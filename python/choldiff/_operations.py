"""The extension module's list of operations, as enums. `operations/list.rs` documents them."""

import re
from enum import IntEnum
from typing import Any

from . import _choldiff


def _enum(name: str, members: list[str]) -> Any:
    words = (re.sub("(?<=.)(?=[A-Z])", "_", member).upper() for member in members)
    return IntEnum(name, list(words), module=__name__, start=0)


Operation, Kind, Scheme, Form = map(
    _enum, ("Operation", "Kind", "Scheme", "Form"), _choldiff.names()
)

OPERANDS, RESULTS = (
    {op: tuple(map(Kind, kinds)) for op, kinds in zip(Operation, column, strict=True)}
    for column in zip(*_choldiff.signatures(), strict=True)
)
