import pytest
from valley import TRIPS, valley_feed

from busweb.solver import Revising, make_revision


@pytest.fixture
def revise(valley, tmp_path):
    """Revise the valley's feed, or one of other trips. `edits` are the lines of a changes.csv."""

    def run(out="out", trips=TRIPS, edits=None, more=None, encoding="utf-8", **options):
        feed = valley / "today.zip" if trips is TRIPS else valley_feed(tmp_path / "today", trips)
        files = {"residents": valley / "residents.csv", "places": valley / "places.csv", **(more or {})}
        if isinstance(edits, list):
            (tmp_path / "edits.csv").write_text("\n".join(edits), encoding=encoding)
            edits = tmp_path / "edits.csv"
        options = Revising(**{"time_limit_s": 8, **options})
        return make_revision(feed, tmp_path / out, **files, edits=edits, options=options)

    return run
