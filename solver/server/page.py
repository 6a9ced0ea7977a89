"""Write a page of results from the parts that the plugin has gathered."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..base.i18n import language
from ..base.monitor import Monitor
from ..report.templates import templates


def page(values: dict[str, Any], _monitor: Monitor) -> dict[str, Any]:
    """From a `title` and `parts`, to the file `out`."""
    text = templates().get_template("results.html").render(values, language=language())
    Path(values["out"]).write_text(text, encoding="utf-8")
    return {"page": values["out"]}
