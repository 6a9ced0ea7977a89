"""The solver's messages, without what means nothing to someone who only uses the panel."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsProcessingUtils

FLAG = re.compile(r" ?\((--[a-z-]+)\)")
"""A message names an option by its label and its flag."""


def plainly(text: str) -> str:
    """Without flags, and with a layer's temporary copy called by the layer's name."""
    scratch = re.escape(str(Path(QgsProcessingUtils.tempFolder())))
    return re.sub(scratch + r"[\\/](?:[\w-]+[\\/])+([\w\- ]+)\.gpkg", r"\1", FLAG.sub("", text))
