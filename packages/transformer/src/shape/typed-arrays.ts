import type { Primitive } from "./scalar-traits.js";
import { SCALARS, type Scalar } from "./scalars.js";

interface TypedArrayTraits {
  readonly item: Scalar;
  /** The primitive that fills such an array directly. It takes an empty one, and then the item's range. */
  readonly fill?: Primitive;
}

const TYPED_ARRAYS = {
  Int8Array: { item: SCALARS.i8, fill: "intArray" },
  Int16Array: { item: SCALARS.i16, fill: "intArray" },
  Int32Array: { item: SCALARS.i32, fill: "intArray" },
  Uint8Array: { item: SCALARS.u8, fill: "intArray" },
  Uint8ClampedArray: { item: SCALARS.u8, fill: "intArray" },
  Uint16Array: { item: SCALARS.u16, fill: "intArray" },
  Uint32Array: { item: SCALARS.u32, fill: "intArray" },
  Float16Array: { item: { kind: "float", array: "Float16Array" } },
  Float32Array: { item: { kind: "float", array: "Float32Array" } },
  Float64Array: { item: SCALARS.number, fill: "numberArray" },
  BigInt64Array: { item: SCALARS.i64, fill: "i64Array" },
  BigUint64Array: { item: SCALARS.u64, fill: "u64Array" },
} as const satisfies Record<string, TypedArrayTraits>;

export type TypedArrayName = keyof typeof TYPED_ARRAYS;

export const TYPED_ARRAY_NAMES = Object.keys(TYPED_ARRAYS);

export function isTypedArrayName(name: string): name is TypedArrayName {
  return Object.hasOwn(TYPED_ARRAYS, name);
}

export function typedArrayTraits(name: TypedArrayName): TypedArrayTraits {
  return TYPED_ARRAYS[name];
}
