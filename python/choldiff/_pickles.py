"""The name that every pickle of a factor or of an analysis refers to."""

from ._core.pickles import load

__all__ = ["load"]
