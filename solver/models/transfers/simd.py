"""Vectors of 32 numbers for numba kernels.

Loops of four or five vectors are too short for the automatic vectoriser: its checks cost more than they do.
A table is a C-ordered array of shape (blocks, rows, WIDTH). Times are 16-bit, and their sums stop at FAR.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from ...kernels.vectors import Vector, aligned

WIDTH = 32
FAR = 65535


def new_table(blocks: int, rows: int, dtype: type) -> Any:
    table = aligned((blocks, rows, WIDTH), dtype)
    table.fill(0)
    return table


def padded(rows: Any, dtype: type = np.uint16) -> Any:
    """A matrix whose rows are whole vectors. `load` and `store` take its row, then the vector's number."""
    table = new_table(len(rows), -(-rows.shape[1] // WIDTH), dtype).reshape(len(rows), -1)
    table[:, : rows.shape[1]] = rows
    return table


def _address(context: Any, builder: Any, table: Any, args: Any) -> Any:
    array = cgutils.create_struct_proxy(table)(context, builder, args[0])
    vector = context.get_value_type(Vector(table.dtype, WIDTH)).as_pointer()
    offset = builder.mul(args[1], builder.extract_value(array.strides, 0))
    first = builder.gep(builder.bitcast(array.data, cgutils.voidptr_t), [offset])
    return builder.gep(builder.bitcast(first, vector), [args[2]])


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
def wrapped(_typing: Any, first: Any, second: Any) -> Any:
    """The difference, which wraps round where `minus` stops at 0."""

    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.sub(*args)

    return first(first, second), build


@intrinsic
def load(_typing: Any, table: Any, block: Any, row: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.load(_address(context, builder, table, args), align=2)

    return Vector(table.dtype, WIDTH)(table, types.intp, types.intp), build


@intrinsic
def store(_typing: Any, table: Any, block: Any, row: Any, vector: Any) -> Any:
    def build(context: Any, builder: Any, _signature: Any, args: Any) -> None:
        builder.store(args[3], _address(context, builder, table, args), align=2)

    return types.void(table, types.intp, types.intp, Vector(table.dtype, WIDTH)), build


@intrinsic
def spread(_typing: Any, number: Any) -> Any:
    """The same number in every slot: a float32 as it is, any integer as a time."""
    dtype = types.float32 if number == types.float32 else types.uint16

    def build(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        empty = context.get_value_type(Vector(dtype, WIDTH))(None)
        first = builder.insert_element(empty, args[0], ir.IntType(32)(0))
        return builder.shuffle_vector(first, empty, ir.VectorType(ir.IntType(32), WIDTH)(None))

    return Vector(dtype, WIDTH)(dtype), build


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


@intrinsic
def no_products(_typing: Any) -> Any:
    def build(context: Any, _builder: Any, signature: Any, _args: Any) -> Any:
        return context.get_value_type(signature.return_type)(None)

    return Vector(types.int32, WIDTH // 2)(), build


@intrinsic
def add_products(_typing: Any, sums: Any, first: Any, second: Any) -> Any:
    """Of 15-bit numbers, two slots to a sum. Processors have one instruction for that."""

    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        wide = ir.VectorType(ir.IntType(32), WIDTH)
        products = builder.mul(builder.sext(args[1], wide), builder.sext(args[2], wide))
        even, odd = (
            builder.shuffle_vector(products, products, args[0].type([*range(at, WIDTH, 2)])) for at in (0, 1)
        )
        return builder.add(args[0], builder.add(even, odd))

    return sums(sums, first, second), build


@intrinsic
def total(_typing: Any, sums: Any) -> Any:
    def build(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        wide = builder.zext(args[0], ir.VectorType(ir.IntType(64), sums.width))
        return _call(builder, f"llvm.vector.reduce.add.v{sums.width}i64", ir.IntType(64), [wide])

    return types.int64(sums), build
