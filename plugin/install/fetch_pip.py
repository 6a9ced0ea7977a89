"""A script for a Python that has no pip: `python fetch_pip.py LOCK WHEEL` downloads the locked one."""

from __future__ import annotations

import hashlib
import html
import os
import re
import ssl
import sys
import urllib.request
from pathlib import Path
from urllib.parse import urljoin


def fetch(lock: Path, wheel: Path) -> None:
    hashes = re.findall(r"sha256:(\w+)", lock.read_text(encoding="utf-8"))
    trust = ssl.create_default_context(cafile=os.environ.get("PIP_CERT"))
    opener = urllib.request.build_opener(urllib.request.HTTPSHandler(context=trust))
    page = os.environ.get("PIP_INDEX_URL", "https://pypi.org/simple").rstrip("/") + "/pip/"
    with opener.open(page, timeout=30) as answer:
        links = re.findall(r'href="([^"]+\.whl)#sha256=(\w+)', answer.read().decode())
    link = next((link for link, digest in links if digest in hashes), None)
    if link is None:
        sys.exit("No matching distribution found for pip")
    with opener.open(urljoin(page, html.unescape(link)), timeout=30) as answer:
        content = answer.read()
    if hashlib.sha256(content).hexdigest() not in hashes:
        sys.exit("THESE PACKAGES DO NOT MATCH THE HASHES: pip")
    wheel.write_bytes(content)


if __name__ == "__main__":
    fetch(Path(sys.argv[1]), Path(sys.argv[2]))
