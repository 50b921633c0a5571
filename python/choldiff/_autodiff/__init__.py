"""What PyTorch and JAX share.

`calculus` has the derivative of each operation, and `transpose` turns those into gradients. `model`
has the factors, and `variants` the pivoted, jittered and updated ones. `framework` says what all of
them need of a framework.
"""
