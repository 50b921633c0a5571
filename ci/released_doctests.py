"""Runs the doctests in a folder of a release's source against the installed package."""

import ast
import doctest
import importlib
import sys
from pathlib import Path

source, runner = Path(sys.argv[1]), doctest.DocTestRunner()
for file in sorted(source.rglob("*.py")):
    # An example may use the public names of the package that its file is in.
    first = file.relative_to(source).with_suffix("").parts[0]
    public = vars(importlib.import_module("choldiff" if first[0] == "_" else f"choldiff.{first}"))
    for node in ast.walk(ast.parse(file.read_text())):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
            names = {"np": importlib.import_module("numpy"), **public}
            text = ast.get_docstring(node) or ""
            runner.run(doctest.DocTestParser().get_doctest(text, names, file.name, str(file), 0))
failed, tried = runner.summarize()
print(f"{tried - failed} of {tried} released doctests passed")
sys.exit(failed > 0 or tried == 0)
