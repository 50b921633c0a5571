"""The functions and the factors for NumPy. `banded` and `sparse` are their other public faces."""
