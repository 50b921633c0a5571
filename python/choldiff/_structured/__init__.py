"""What the factors of a pattern share: bands, sparse matrices and trapezoids.

`operations` calls the extension module, and `dense` does for trapezoids. `factor` has the rules for
NumPy. `calculus` has the operations' derivatives, and `model` and `family` the functions that
PyTorch and JAX make of them.
"""
