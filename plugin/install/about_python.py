"""A script that describes the Python that runs it, whatever its version, as one line of JSON."""

from __future__ import annotations

import json
import os
import platform
import shutil
import sys
import sysconfig
from importlib import metadata, util
from pathlib import Path


def has_wheels() -> bool:
    """Whether Graphillion comes ready-built for this system and processor, given the right Python."""
    return sys.platform == "darwin" or sysconfig.get_platform() in ("win-amd64", "linux-x86_64")


def macos_needed() -> int:
    """On a Mac that is too old for the locked packages, the first macOS that has them all. Otherwise 0."""
    release, _, processor = platform.mac_ver()
    oldest = 14 if processor == "arm64" else 13
    return oldest if release and int(release.split(".")[0]) < oldest else 0


def lacks_to_compile() -> list[str]:
    """Of "compiler" and "headers", those that are missing."""
    if sys.platform == "win32":
        compiler = Path(os.environ.get("PROGRAMFILES(X86)", ""), "Microsoft Visual Studio").is_dir()
    elif sys.platform == "darwin":
        # /usr/bin/c++ is always there, but may only offer to install the real one.
        places = ("/Library/Developer/CommandLineTools/usr/bin/c++", "/Applications/Xcode.app")
        compiler = any(Path(place).exists() for place in places)
    else:
        compiler = bool(shutil.which(os.environ.get("CXX", "").partition(" ")[0] or "c++"))
    headers = Path(sysconfig.get_path("include"), "Python.h").is_file()
    return [name for name, there in (("compiler", compiler), ("headers", headers)) if not there]


def command_to_add(lacks: list[str]) -> str:
    """The one command that installs all that is missing; empty where none is known."""
    if sys.platform == "darwin":
        return "xcode-select --install"
    for manager, command, names in (
        ("apt", "install", {"compiler": "g++", "headers": "python3-dev"}),
        ("dnf", "install", {"compiler": "gcc-c++", "headers": "python3-devel"}),
        ("zypper", "install", {"compiler": "gcc-c++", "headers": "python3-devel"}),
        ("pacman", "-S", {"compiler": "gcc", "headers": "python"}),
    ):
        if shutil.which(manager):
            return " ".join(["sudo", manager, command, *(names[lack] for lack in lacks)])
    return ""


def bundled_pip() -> str:
    """The wheel from which ensurepip would install pip. Debian's Python has none without python3-venv."""
    module = util.find_spec("ensurepip")
    if module is None or module.origin is None:
        return ""
    folders = (Path(module.origin).with_name("_bundled"), sysconfig.get_config_var("WHEEL_PKG_DIR"))
    return next((str(wheel) for folder in folders if folder for wheel in Path(folder).glob("pip-*.whl")), "")


if __name__ == "__main__":
    pip = next(iter(metadata.distributions(name="pip")), None)
    lacks = lacks_to_compile()
    about = {
        "version": sys.version_info[:2],
        "is_64_bit": sys.maxsize > 2**32,
        "executable": sys.executable,
        "pip": pip.version if pip else "",
        "bundled_pip": bundled_pip(),
        "has_wheels": has_wheels(),
        "macos_needed": macos_needed(),
        "can_compile": not lacks,
        "compiler_command": command_to_add(lacks),
    }
    print(json.dumps(about))
