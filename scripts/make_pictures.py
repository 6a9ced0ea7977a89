"""Make the README's pictures of the sample town, in docs/images, from the demo and the panel in a real QGIS.

It needs `qgis`, `pdftoppm` and a display of at least 1400 by 900 pixels:

    xvfb-run -a -s "-screen 0 1600x1000x24" .venv/bin/python scripts/make_pictures.py
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parents[1]
IMAGES = ROOT / "docs" / "images"
_MOST_BYTES = 425_000
_PROFILE = """\
[locale]
overrideFlag=true
userLocale={language}
[PythonPlugins]
busweb=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
"""


def tour(language: str, home: Path) -> None:
    """Have a QGIS with a fresh profile run picture_tour.py, which leaves its files in `home`."""
    profile = home / "profiles" / "default"
    for folder in (profile / "QGIS", profile / "python" / "plugins", home / "tmp"):
        folder.mkdir(parents=True, mode=0o700)
    (profile / "QGIS" / "QGIS3.ini").write_text(_PROFILE.format(language=language), encoding="utf-8")
    (profile / "python" / "plugins" / "busweb").symlink_to(ROOT)
    variables = {
        "HOME": home,
        "TMPDIR": home / "tmp",
        "XDG_RUNTIME_DIR": home / "tmp",
        "BUSWEB_PYTHON": sys.executable,
    }
    subprocess.run(
        [
            "qgis",
            "--nologo",
            "--noversioncheck",
            "--profiles-path",
            home,
            "--code",
            ROOT / "scripts" / "picture_tour.py",
        ],
        env={**os.environ, **{name: str(value) for name, value in variables.items()}},
        check=True,
        timeout=600,
    )


def keep(picture: Path, name: str) -> None:
    """With a palette, if that is what it takes to keep the repository small."""
    image = Image.open(picture).convert("RGB")
    image.save(IMAGES / name, optimize=True)
    if (IMAGES / name).stat().st_size > _MOST_BYTES:
        image.quantize(256, dither=Image.Dither.NONE).save(IMAGES / name, optimize=True)
    print(IMAGES / name)


def main() -> None:
    IMAGES.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        demo = Path(scratch, "demo")
        subprocess.run([ROOT / "scripts" / "demo", demo], check=True)
        subprocess.run(
            ["pdftoppm", "-png", "-r", "110", "-singlefile", demo / "revision.pdf", demo / "report"],
            check=True,
        )
        for name in ("map.png", "report.png"):
            keep(demo / name, name)
        for language, name in (("en", "panel.png"), ("ja", "panel-ja.png")):
            tour(language, Path(scratch, language))
            keep(Path(scratch, language, "panel.png"), name)


if __name__ == "__main__":
    main()
