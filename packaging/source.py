"""Writes the last commit as a tarball in which `make install` needs no network.

Usage: source.py libcholdiff-VERSION-source.tar.gz

It has the source of only those crates that `make install` builds, with any of its settings. Cargo
reads the manifest of every other crate in the lock file, so of those it has that alone.
"""

import json
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

PACKAGES = ["choldiff-capi", "choldiff-cli", "choldiff-scalapack"]
BACKENDS = ["embedded", "openblas-system", "intel-mkl", "blas"]
PROCESSORS = ["x86_64", "aarch64", "powerpc64le", "riscv64gc"]
CONFIG = """\
[source.crates-io]
replace-with = "vendor"

[source.vendor]
directory = "vendor"
"""


def cargo(root: Path, *arguments: str) -> str:
    return subprocess.check_output(["cargo", *arguments, "--locked", "-q"], cwd=root, text=True)


def built_crates(root: Path) -> set[str]:
    """Each as its name and version, joined as in the name of its folder."""
    command = ["tree", "--no-default-features", "--edges=normal,build", "--prefix=none"]
    command += [f"--package={name}" for name in PACKAGES]
    command += [f"--target={name}-unknown-linux-gnu" for name in PROCESSORS]
    trees = "".join(cargo(root, *command, f"--features={name},scalapack") for name in BACKENDS)
    return {f"{words[0]}-{words[1][1:]}" for words in map(str.split, trees.splitlines()) if words}


def keep_only_manifest(crate: Path) -> None:
    manifest = (crate / "Cargo.toml").read_bytes()
    checksums = json.loads((crate / ".cargo-checksum.json").read_text())
    shutil.rmtree(crate)
    # Cargo refuses a package in which it finds nothing to build.
    (crate / "src").mkdir(parents=True)
    (crate / "src/lib.rs").touch()
    (crate / "Cargo.toml").write_bytes(manifest)
    (crate / ".cargo-checksum.json").write_text(json.dumps(checksums | {"files": {}}))


def without_owner(entry: tarfile.TarInfo) -> tarfile.TarInfo:
    entry.uid, entry.gid, entry.uname, entry.gname = 0, 0, "", ""
    return entry


def main() -> None:
    tarball = Path(sys.argv[1])
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        commit = subprocess.check_output(["git", "archive", "HEAD"])
        subprocess.run(["tar", "-x", "-C", root], input=commit, check=True)
        cargo(root, "vendor", "--versioned-dirs", "--respect-source-config")
        built = built_crates(root)
        for crate in (root / "vendor").iterdir():
            if crate.name not in built:
                keep_only_manifest(crate)
        (root / ".cargo").mkdir()
        (root / ".cargo/config.toml").write_text(CONFIG)
        root.chmod(0o755)
        with tarfile.open(tarball, "w:gz") as archive:
            archive.add(root, tarball.name.removesuffix(".tar.gz"), filter=without_owner)


if __name__ == "__main__":
    main()
