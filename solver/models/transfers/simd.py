"""Vectors of 32 numbers for numba kernels, which LLVM maps onto whatever the processor has.

Loops of four or five vectors are too short for the automatic vectoriser: its checks cost more than they do.
A table is a C-ordered array of shape (blocks, rows, WIDTH). Times are 16-bit, and their sums stop at FAR.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, register_model

WIDTH = 32
FAR = 65535


def new_table(blocks: int, rows: int, dtype: type) -> Any:
    """A table of zeros that starts on a cache line."""
    size = blocks * rows * WIDTH * np.dtype(dtype).itemsize
    memory = np.zeros(size + 64, np.uint8)
    start = -memory.ctypes.data % 64
    return memory[start : start + size].view(dtype).reshape(blocks, rows, WIDTH)


class _Vector(types.Type):
    def __init__(self, dtype: Any) -> None:
        self.dtype = dtype
        super().__init__(f"vector({dtype})")


@register_model(_Vector)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: _Vector) -> None:
        element = manager.lookup(vector.dtype).get_value_type()
        super().__init__(manager, vector, ir.VectorType(element, WIDTH))


def _address(context: Any, builder: Any, table: Any, args: Any) -> Any:
    array = context.make_array(table)(context, builder, args[0])
    rows = builder.extract_value(array.shape, 1)
    vector = context.get_value_type(_Vector(table.dtype))
    first = builder.bitcast(array.data, vector.as_pointer())
    return builder.gep(first, [builder.add(builder.mul(args[1], rows), args[2])])


def _call(builder: Any, name: str, result: Any, args: Any) -> Any:
    kind = ir.FunctionType(result, [arg.type for arg in args])
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, name), args)


def _pairwise(instruction: str) -> Any:
    def operation(_typing: Any, first: Any, second: Any) -> Any:
        def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
            return _call(builder, f"llvm.{instruction}.v{WIDTH}i16", args[0].type, args)

        return first(first, second), build

    return intrinsic(operation)


plus = _pairwise("uadd.sat")
minus = _pairwise("usub.sat")
least = _pairwise("umin")


@intrinsic
def load(_typing: Any, table: Any, block: Any, row: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.load(_address(context, builder, table, args), align=2)

    return _Vector(table.dtype)(table, types.intp, types.intp), build


@intrinsic
def store(_typing: Any, table: Any, block: Any, row: Any, vector: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, args: Any) -> None:
        builder.store(args[3], _address(context, builder, table, args), align=2)

    return types.void(table, types.intp, types.intp, _Vector(table.dtype)), build


@intrinsic
def spread(_typing: Any, number: Any) -> Any:
    """The same number in every slot: a float32 as it is, any integer as a time."""
    dtype = types.float32 if number == types.float32 else types.uint16

    def build(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        empty = context.get_value_type(_Vector(dtype))(None)
        first = builder.insert_element(empty, args[0], ir.IntType(32)(0))
        return builder.shuffle_vector(first, empty, ir.VectorType(ir.IntType(32), WIDTH)(None))

    return _Vector(dtype)(dtype), build


@intrinsic
def less_than(_typing: Any, first: Any, second: Any) -> Any:
    """A bit for each slot in which the first time is less than the second."""

    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        bits = builder.bitcast(builder.icmp_unsigned("<", *args), ir.IntType(WIDTH))
        return builder.zext(bits, ir.IntType(64))

    return types.int64(first, second), build


@intrinsic
def unless_far(_typing: Any, times: Any, instead: Any) -> Any:
    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.select(
            builder.icmp_unsigned("==", args[0], args[0].type([FAR] * WIDTH)), args[1], args[0]
        )

    return times(times, instead), build


@intrinsic
def lowest_bit(_typing: Any, bits: Any) -> Any:
    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.cttz(args[0], ir.IntType(1)(1))

    return types.int64(types.int64), build


@intrinsic
def add_weighted(_typing: Any, sums: Any, times: Any, weights: Any) -> Any:
    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.fadd(args[0], builder.fmul(builder.uitofp(args[1], args[2].type), args[2]))

    return sums(sums, times, weights), build


@intrinsic
def dot(_typing: Any, first: Any, second: Any) -> Any:
    """Halves are added in a fixed order, so that every processor rounds alike."""

    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        sums, half = builder.fmul(*args), WIDTH // 2
        while half:
            turn = ir.VectorType(ir.IntType(32), WIDTH)([(slot + half) % WIDTH for slot in range(WIDTH)])
            sums, half = builder.fadd(sums, builder.shuffle_vector(sums, sums, turn)), half // 2
        return builder.extract_element(sums, ir.IntType(32)(0))

    return types.float32(first, second), build
