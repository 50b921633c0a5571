"""What banded and sparse factors share.

`operations` calls the extension module. `factor` has the rules for NumPy. `calculus` has the
operations' derivatives, and `model` the factor that PyTorch and JAX make of them.
"""
