"""Build the zip that QGIS and its plugin repository install. The same source gives the same bytes."""

from __future__ import annotations

import argparse
import configparser
import io
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CONTENTS = (
    "__init__.py",
    "LICENSE",
    "README*.md",
    "requirements.txt",
    "plugin/**/*.py",
    "solver/**/*.py",
    "resources/**/*",
)
PLACEHOLDER = "example.org"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/package", description=__doc__)
    parser.add_argument("--out", type=Path, default=ROOT / "dist", help="the folder for the zip")
    parser.add_argument("--repository", help="the public address of the source")
    parser.add_argument("--email", help="where users reach the maintainers")
    arguments = parser.parse_args()
    metadata = read_metadata(arguments.repository, arguments.email)
    text = io.StringIO()
    metadata.write(text, space_around_delimiters=False)
    path = arguments.out / f"busweb-{metadata['general']['version']}.zip"
    files = {file.relative_to(ROOT).as_posix(): file.read_bytes() for file in shipped_files()}
    write_zip(path, {**files, "metadata.txt": text.getvalue().encode()})
    if PLACEHOLDER in text.getvalue():
        print("QGIS installs this zip. To publish it, give --repository and --email.", file=sys.stderr)
    print(path)


def read_metadata(repository: str | None, email: str | None) -> configparser.ConfigParser:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.optionxform = str  # type: ignore[assignment, method-assign]
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    if repository:
        address = repository.rstrip("/")
        metadata["general"].update(homepage=address, repository=address, tracker=f"{address}/issues")
    if email:
        metadata["general"]["email"] = email
    return metadata


def shipped_files() -> list[Path]:
    """The plugin repository refuses hidden files and caches."""
    return [
        file
        for pattern in CONTENTS
        for file in ROOT.glob(pattern)
        if file.is_file()
        and not file.name.endswith(("-wal", "-shm"))
        and not any(part.startswith((".", "__pycache__")) for part in file.relative_to(ROOT).parts)
    ]


def write_zip(path: Path, files: dict[str, bytes]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    staged = path.with_suffix(".part")
    with zipfile.ZipFile(staged, "w") as archive:
        for name, content in sorted(files.items()):
            entry = zipfile.ZipInfo(f"busweb/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    staged.replace(path)


if __name__ == "__main__":
    main()
