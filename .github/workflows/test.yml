# This workflow has not been run yet.
name: test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
        with:
          # The tests run the programs of the released commits.
          fetch-depth: 0
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: .ci/run

  portable:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-15, windows-2025]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - run: ci/portable
        shell: bash
      # The wheel for Windows is the only one that cannot be built on Linux.
      - uses: actions/upload-artifact@v7
        if: runner.os == 'Windows'
        with:
          name: windows-wheel
          path: dist/*.whl
