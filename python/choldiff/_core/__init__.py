"""The extension's operations, and what every interface needs in order to call them."""
