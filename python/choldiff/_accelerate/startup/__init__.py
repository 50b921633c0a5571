"""`python -m choldiff` puts this folder on the path of the processes that its program starts."""
