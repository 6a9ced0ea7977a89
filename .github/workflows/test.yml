name: test
on: [push, pull_request]
permissions:
  contents: read

jobs:
  everything:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run

  solver:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
        python: ["3.10", "3.12"]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - name: Install the versions that the plugin's set-up installs
        run: python -m pip install --require-hashes --no-deps -r resources/locks/solver.txt
      - run: python -m pip install -e ".[cluster]" -r requirements-dev.txt
      - run: python -m pytest -q tests/solver -n auto --dist loadfile

  current-qgis:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - run: scripts/setup
      - run: scripts/test-current-qgis 3.44
