"""Compare today's public names with those that have been released."""

from pathlib import Path

RELEASED = Path(__file__).with_name("released")


def assert_kept(name, lines):
    """Every released line is still there, and every new one has been written down on purpose."""
    released = set((RELEASED / name).read_text(encoding="utf-8").splitlines())
    assert not released - set(lines), "this breaks users' scripts and models"
    assert not set(lines) - released, f"add these to tests/released/{name}; they can never be taken back"
