"""Where the names that a release documented, and samples of the files that it stored, are kept."""

from pathlib import Path

RELEASED = Path(__file__).with_name("released")
