import subprocess
import sys
from importlib.metadata import requires
from types import ModuleType

import pytest
from choldiff._core.versions import OLDEST, checking


def test_the_package_declares_the_versions_that_it_checks():
    declared = {line.split(";")[0].strip() for line in requires("choldiff")}
    assert declared == {f"{name}>={major}.{minor}" for name, (major, minor) in OLDEST.items()}


@pytest.mark.parametrize(
    "library, module",
    [("numpy", ""), ("scipy", ".sparse"), ("torch", ".torch"), ("jax", ".jax")],
)
def test_an_old_library_gets_one_warning(library, module):
    program = f"import {library}; {library}.__version__ = '0.4.38+cpu'; import choldiff{module}"
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    major, minor = OLDEST[library]
    message = f"needs {library} {major}.{minor} or later, but this is 0.4.38+cpu"
    assert run.returncode == 0 and run.stderr.count(message) == 1, run.stderr


@pytest.mark.parametrize("version, error", [("0.6.2", ImportError), ("0.10.0", AttributeError)])
def test_only_an_old_library_is_blamed_for_a_failed_import(version, error):
    library = ModuleType("jax")
    library.__version__ = version
    with pytest.raises(error), checking(library):
        raise AttributeError
