# This workflow has not been run yet. CONTRIBUTING.md says what it needs.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  publish:
    needs: test
    runs-on: ubuntu-24.04
    environment: release
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - run: packaging/release dist
        env:
          CHOLDIFF_REPOSITORY: ${{ github.server_url }}/${{ github.repository }}
      - uses: actions/download-artifact@v8
        with:
          name: windows-wheel
          path: dist
      - run: packaging/publish dist
        env:
          CARGO_REGISTRY_TOKEN: ${{ secrets.CARGO_REGISTRY_TOKEN }}
          GH_TOKEN: ${{ github.token }}
          TWINE_PASSWORD: ${{ secrets.PYPI_TOKEN }}
