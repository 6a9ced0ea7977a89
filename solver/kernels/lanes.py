"""Vectors of eight single-precision numbers, for loops that the automatic vectoriser cannot see through."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from .vectors import Vector

LANES = 8
_FLOATS = Vector(types.float32, LANES)
_ZEROS = ir.VectorType(ir.FloatType(), LANES)(None)
_WHOLE_ZEROS = ir.VectorType(ir.IntType(32), LANES)(None)


def _address(context: Any, builder: Any, array: Any, args: Any) -> Any:
    first = builder.gep(cgutils.create_struct_proxy(array)(context, builder, args[0]).data, [args[1]])
    return builder.bitcast(first, ir.VectorType(context.get_data_type(array.dtype), LANES).as_pointer())


def _shuffled(builder: Any, vector: Any, lanes: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.VectorType(ir.IntType(32), LANES)(lanes))


def _pairwise(operation: Callable[[Any, Any, Any], Any]) -> Any:
    def typed(_typing: Any, first: Any, second: Any) -> Any:
        return first(first, second), lambda _context, builder, _signature, args: operation(builder, *args)

    return intrinsic(typed)


plus = _pairwise(lambda builder, a, b: builder.fadd(a, b, flags=["contract"]))
minus = _pairwise(lambda builder, a, b: builder.fsub(a, b, flags=["contract"]))
times = _pairwise(lambda builder, a, b: builder.fmul(a, b, flags=["contract"]))
most = _pairwise(lambda builder, a, b: builder.select(builder.fcmp_ordered(">", a, b), a, b))
least = _pairwise(lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), a, b))


@intrinsic
def any_less(_typing: Any, first: Any, second: Any) -> Any:
    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        bits = builder.bitcast(builder.fcmp_ordered("<", *args), ir.IntType(LANES))
        return builder.icmp_unsigned("!=", bits, bits.type(0))

    return types.boolean(first, second), build


@intrinsic
def if_at_most(_typing: Any, first: Any, second: Any, value: Any) -> Any:
    """The value in the lanes where the first is no more than the second, and 0 in the others."""

    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.select(builder.fcmp_ordered("<=", *args[:2]), args[2], _ZEROS)

    return value(first, second, value), build


@intrinsic
def root(_typing: Any, vector: Any) -> Any:
    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        kind = ir.FunctionType(_ZEROS.type, [_ZEROS.type])
        return builder.call(builder.module.declare_intrinsic(f"llvm.sqrt.v{LANES}f32", (), kind), args)

    return vector(vector), build


@intrinsic
def load(_typing: Any, array: Any, at: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.load(_address(context, builder, array, args), align=4)

    return _FLOATS(array, types.intp), build


@intrinsic
def sum_at(_typing: Any, array: Any, starts: Any) -> Any:
    """The sum of the vectors that begin at some cells of an array of uint16. Whole numbers add faster."""

    def build(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        cells, whole = cgutils.create_struct_proxy(starts)(context, builder, args[1]), _WHOLE_ZEROS.type
        sums = cgutils.alloca_once_value(builder, _WHOLE_ZEROS)
        with cgutils.for_range(builder, cells.nitems) as loop:
            at = builder.load(builder.gep(cells.data, [loop.index]))
            more = builder.load(_address(context, builder, array, (args[0], at)), align=2)
            builder.store(builder.add(builder.load(sums), builder.zext(more, whole)), sums)
        return builder.sitofp(builder.load(sums), _ZEROS.type)

    return _FLOATS(array, starts), build


@intrinsic
def raise_to(_typing: Any, array: Any, at: Any, vector: Any) -> Any:
    """Raise numbers of an array of uint16 to the whole parts of a vector's, which must fit."""

    def build(context: Any, builder: Any, _signature: Any, args: Any) -> None:
        address = _address(context, builder, array, args)
        old = builder.load(address, align=2)
        new = builder.fptoui(args[2], old.type)
        builder.store(builder.select(builder.icmp_unsigned(">", new, old), new, old), address, align=2)

    return types.void(array, types.intp, _FLOATS), build


@intrinsic
def store(_typing: Any, array: Any, at: Any, vector: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, args: Any) -> None:
        builder.store(args[2], _address(context, builder, array, args), align=4)

    return types.void(array, types.intp, _FLOATS), build


@intrinsic
def spread(_typing: Any, number: Any) -> Any:
    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return _shuffled(builder, builder.insert_element(_ZEROS, args[0], ir.IntType(32)(0)), [0] * LANES)

    return _FLOATS(types.float32), build


@intrinsic
def total(_typing: Any, sums: Any) -> Any:
    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        sums = args[0]
        for half in (4, 2, 1):
            sums = builder.fadd(sums, _shuffled(builder, sums, [lane ^ half for lane in range(LANES)]))
        return builder.extract_element(sums, ir.IntType(32)(0))

    return types.float32(sums), build
