import type { ReadAs } from "./read-as.js";

/**
 * An integer from -(2^53-1) to 2^53-1.
 *
 * @example
 * // input: -42
 * $input<int>(); // -42
 */
export type int = number & ReadAs<"int">;

/**
 * A decimal. Unlike `number`, it rounds an integer that is too big to be exact.
 *
 * @example
 * // input: 9007199254740993
 * $input<f64>(); // 9007199254740992
 */
export type f64 = number & ReadAs<"f64">;

/**
 * An integer from -128 to 127.
 *
 * @example
 * // input: -128
 * $input<i8>(); // -128
 */
export type i8 = number & ReadAs<"i8">;

/**
 * An integer from -32768 to 32767.
 *
 * @example
 * // input: -300
 * $input<i16>(); // -300
 */
export type i16 = number & ReadAs<"i16">;

/**
 * An integer from -2^31 to 2^31-1.
 *
 * @example
 * // input: 2147483647
 * $input<i32>(); // 2147483647
 */
export type i32 = number & ReadAs<"i32">;

/**
 * An integer from -2^63 to 2^63-1, as a bigint.
 *
 * @example
 * // input: -9223372036854775808
 * $input<i64>(); // -9223372036854775808n
 */
export type i64 = bigint & ReadAs<"i64">;

/**
 * An integer from 0 to 255.
 *
 * @example
 * // input: 255
 * $input<u8>(); // 255
 */
export type u8 = number & ReadAs<"u8">;

/**
 * An integer from 0 to 65535.
 *
 * @example
 * // input: 8080
 * $input<u16>(); // 8080
 */
export type u16 = number & ReadAs<"u16">;

/**
 * An integer from 0 to 2^32-1.
 *
 * @example
 * // input: 4294967295
 * $input<u32>(); // 4294967295
 */
export type u32 = number & ReadAs<"u32">;

/**
 * An integer from 0 to 2^64-1, as a bigint.
 *
 * @example
 * // input: 18446744073709551615
 * $input<u64>(); // 18446744073709551615n
 */
export type u64 = bigint & ReadAs<"u64">;

/**
 * An integer from `Min` to `Max`, both included. A bound may be a formula over earlier fields. If one
 * is a bigint, so is the value.
 *
 * @example
 * // input: 5 3
 * $input<[n: Between<1, 100>, k: Between<1, "n">]>(); // [5, 3]
 */
export type Between<Min extends Bound, Max extends Bound> = Integers[KindOf<Min, Max>] &
  ReadAs<"Between", Min, Max>;

type Bound = number | bigint | string;

/** A lookup table, since generic code could not assign a number to a conditional type. */
interface Integers {
  number: number;
  bigint: bigint;
}

type KindOf<Min, Max> = Min extends bigint ? "bigint" : Max extends bigint ? "bigint" : "number";

/**
 * An integer from 1, to `Max` if that is given, returned less one: ready to index an array.
 *
 * @example
 * // input: 1 3
 * $readParse<[Index1, Index1]>(); // [0, 2]
 */
export type Index1<Max extends number | string = never> = number & ReadAs<"Index1", Max>;

/**
 * A safe integer in base 16, in either letter case, with or without `0x`.
 *
 * @example
 * // input: fF -0x10
 * $readParse<[hex, hex]>(); // [255, -16]
 */
export type hex = number & ReadAs<"hex">;

/**
 * A safe integer in base 2, with or without `0b`.
 *
 * @example
 * // input: 0101
 * $input<bin>(); // 5
 */
export type bin = number & ReadAs<"bin">;

/**
 * A safe integer in a base from 2 to 36. In base 8, `0o` may stand before it.
 *
 * @example
 * // input: 755 z
 * $readParse<[Radix<8>, Radix<36>]>(); // [493, 35]
 */
export type Radix<Base extends number> = number & ReadAs<"Radix", Base>;

/**
 * An exact decimal, as a bigint of its smallest units. A further place must be 0.
 *
 * @example
 * // input: 19.99 -0.5
 * $readParse<Decimal<2>[]>(); // [1999n, -50n]
 */
export type Decimal<Places extends number> = bigint & ReadAs<"Decimal", Places>;

/**
 * A word of decimal digits, as their values.
 *
 * @example
 * // input: 012⏎905
 * $read<Digits[]>(); // [[0, 1, 2], [9, 0, 5]]
 */
export type Digits = number[] & ReadAs<"Digits">;

/**
 * The rest of the line, less the blanks after an earlier field.
 *
 * @example
 * // input: 7 Ada Lovelace
 * $readParse<[int, Line]>(); // [7, "Ada Lovelace"]
 */
export type Line = string & ReadAs<"Line">;

/**
 * A word of one code point.
 *
 * @example
 * // input: 3 + 4
 * $readParse<[int, char, int]>(); // [3, "+", 4]
 */
export type char = string & ReadAs<"char">;

/**
 * A word of the characters in `Alphabet`. `Length` is a number, a formula or a `Between`.
 *
 * @example
 * // input: 3 abc
 * $read<[n: int, s: Word<"a-z", "n">]>(); // [3, "abc"]
 */
export type Word<Alphabet extends string, Length extends number | string = never> = string &
  ReadAs<"Word", Alphabet, Length>;

/**
 * A word, as an array of its code points. It may have an alphabet and a length, as a `Word` has.
 *
 * @example
 * // input: #.#
 * $read<Chars>(); // ["#", ".", "#"]
 */
export type Chars<
  Alphabet extends string = never,
  Length extends number | string = never,
> = string[] & ReadAs<"Chars", Alphabet, Length>;

/**
 * A word, as its UTF-8 bytes: the quickest way to read a grid.
 *
 * @example
 * // input: #.#
 * $read<Bytes>(); // Uint8Array.of(35, 46, 35)
 */
export type Bytes = Uint8Array & ReadAs<"Bytes">;
