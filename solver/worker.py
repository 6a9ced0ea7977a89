"""The script that the plugin starts: `python -I worker.py`.

It makes the plugin's own folder the package `busweb`, whatever that folder is called and whatever else is
installed, so that the plugin and its solver are always of one release.
"""

import importlib
import importlib.util
import sys
from pathlib import Path


def _load_package() -> None:
    spec = importlib.util.spec_from_file_location(
        "busweb", Path(__file__).resolve().parents[1] / "__init__.py"
    )
    assert spec is not None and spec.loader is not None  # nosec B101
    sys.modules["busweb"] = package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)


# The processes of a batch run this file again, under the second name.
if __name__ in ("__main__", "__mp_main__"):
    _load_package()
if __name__ == "__main__":
    importlib.import_module("busweb.solver.server.serve").serve()
