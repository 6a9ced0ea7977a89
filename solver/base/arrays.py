"""Short names for the array types that the solver passes around."""

from typing import Any

from numpy.typing import NDArray

Floats = NDArray[Any]
Ints = NDArray[Any]
Bools = NDArray[Any]
Geometries = NDArray[Any]
"""Shapely geometries; None where a feature has none."""
