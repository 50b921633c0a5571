"""A pickle of a banded factor that has no format version names this module and this class."""


class Structure:
    """`subject` is the band's order, its diagonals on each side, and whether it is lower."""

    subject: tuple[int, int, bool]
