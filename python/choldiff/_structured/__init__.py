"""Names that the earliest pickles of a banded factor refer to."""
