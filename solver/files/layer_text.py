"""Find the encoding of a layer's text, which GDAL gets wrong where the file does not state it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

_JAPANESE_CODE_PAGES = re.compile(r"932|s(hift)?[-_ ]?jis|31j", re.IGNORECASE)


@contextmanager
def readable(file: Path) -> Iterator[tuple[Path, dict[str, Any]]]:
    yield file, {}
