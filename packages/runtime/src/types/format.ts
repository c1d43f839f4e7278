import type { ReadAs } from "./read-as.js";
import type * as scalars from "./scalars.js";

export type { InputlnDeclarations } from "./read-as.js";

/** The types that a pattern can name. */
interface Named {
  number: number;
  bigint: bigint;
  boolean: boolean;
  string: string;
  Date: Date;
  int: scalars.int;
  f64: scalars.f64;
  i8: scalars.i8;
  i16: scalars.i16;
  i32: scalars.i32;
  i64: scalars.i64;
  u8: scalars.u8;
  u16: scalars.u16;
  u32: scalars.u32;
  u64: scalars.u64;
  Index1: scalars.Index1;
  hex: scalars.hex;
  bin: scalars.bin;
  Digits: scalars.Digits;
  Line: scalars.Line;
  char: scalars.char;
  Chars: scalars.Chars;
  Bytes: scalars.Bytes;
}

type Trim<S> = S extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : S;

/** The union of what stands between the braces of a pattern. */
type Holes<Pattern, Found = never> = Pattern extends `${string}{${infer Rest}`
  ? Rest extends `{${infer After}`
    ? Holes<After, Found>
    : Rest extends `${infer Hole}}${infer After}`
      ? Holes<After, Found | Hole>
      : Found
  : Found;

/** Is `never` for a pattern with a `{}`, which needs its types from a type argument. */
export type SelfTyped<Pattern> = string extends Pattern
  ? never
  : [Extract<Holes<Pattern>, "" | `::${string}`>] extends [never]
    ? unknown
    : never;

/** The name of a field, or `never` if it has none. */
type NameOf<Hole> = Hole extends `${infer Name}:${string}` ? Exclude<Trim<Name>, ""> : never;

type Literals<List> = List extends `${string}'${infer Literal}'${infer Rest}`
  ? Literal | Literals<Rest>
  : never;

type TypeNamed<Name> = Trim<Name> extends keyof Named ? Named[Trim<Name>] : unknown;

type TypeOf<Hole> = Hole extends `${string}:${infer Rest}`
  ? Trim<Rest> extends `'${string}`
    ? Literals<Rest>
    : TypeNamed<Rest extends `${infer Name}:${string}` ? Name : Rest>
  : unknown;

/**
 * The object that a pattern describes. The `infer` makes a hover show its members, and not this
 * alias.
 */
type Fields<Pattern> = {
  [Hole in Holes<Pattern> as NameOf<Hole> & string]: TypeOf<Hole>;
} extends infer T
  ? { [Key in keyof T]: T[Key] }
  : never;

/** The names of the fields that have a type in the pattern, and none in `T`. */
type Missing<Hole, T> = Hole extends `${string}::${string}`
  ? never
  : Exclude<NameOf<Hole>, keyof T>;

/**
 * The `Missing` fields with their types. In a macro this may stay unresolved, and the transformer
 * then ignores it.
 */
type Completion<Pattern, T> = [NameOf<Holes<Pattern>>] extends [never]
  ? unknown
  : [Missing<Holes<Pattern>, T>] extends [never]
    ? unknown
    : [T] extends [readonly unknown[]]
      ? unknown
      : Pick<Fields<Pattern>, Missing<Holes<Pattern>, T> & keyof Fields<Pattern>>;

/**
 * A pattern. `{name:type}` is a field of the result; `{}` takes its type from the tuple `T`, and
 * `{name}` from the object `T`. With one `{}` and a `T` that is no tuple, the result is that value
 * alone. A blank matches a run of blanks, and `{{` and `}}` are braces. `{op:'on'|'off'}` is one of
 * these literals, `{year:int:4}` has a width, and `{:int}` is left out.
 *
 * @example
 * // input: turn off R23 lamps
 * $scan("{op:'turn'|'turn off'} {side:char}{n:int} {:'lamp'|'lamps'}"); // { op: "turn off", side: "R", n: 23 }
 * @example
 * // input: tea 07:05
 * $readParse<[string, Format<"{h:u8}:{m:u8}">]>(); // ["tea", { h: 7, m: 5 }]
 * @example
 * // input: 12.5%
 * $readParse<Format<"{}%", number>>(); // 12.5
 */
export type Format<Pattern extends string, T = Fields<Pattern>> = T &
  Completion<Pattern, T> &
  ReadAs<"Format", Pattern>;
