"""Sets that are kept as the bits of a whole number."""

from __future__ import annotations

from typing import Any

from llvmlite import ir
from numba.extending import intrinsic


@intrinsic
def trailing_zeros(_typing: Any, bits: Any) -> Any:
    """The place of the lowest bit that is set, in the number's own type. Its width if none is."""

    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.cttz(args[0], ir.IntType(1)(0))

    return bits(bits), build
