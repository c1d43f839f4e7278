import type { ReadAs } from "./read-as.js";

/** Keeps the `null` and `undefined` of `T`, which an intersection with `ReadAs` would drop. */
type Nullish<T> = (T & null) | (T & undefined);

/**
 * A `T` on a line of its own, as `$readParse` reads it. In an array with no length, blank lines at
 * the end are not rows.
 *
 * @example
 * // input: 1 2 3⏎4
 * $read<Row<int[]>[]>(); // [[1, 2, 3], [4]]
 */
export type Row<T> = (T & ReadAs<"Row", T>) | Nullish<T>;

/**
 * A `T` in the lines up to the next blank one, where its arrays end. Blank lines before it are
 * skipped.
 *
 * @example
 * // input: 1⏎2⏎⏎3
 * $read<Block<int[]>[]>(); // [[1, 2], [3]]
 */
export type Block<T> = (T & ReadAs<"Block", T>) | Nullish<T>;

/**
 * A `T` with comments in it, each from a `Mark` that starts a field to the end of its line. A mark of
 * letters must be the line's first word.
 *
 * @example
 * // input: # sizes⏎3 4 # in cm
 * $readParse<Commented<[int, int], "#">>(); // [3, 4]
 */
export type Commented<T, Mark extends string> = (T & ReadAs<"Commented", T, Mark>) | Nullish<T>;

/**
 * The rest of the line as JSON, checked against `T`; under `$read`, it may span lines. Here `T` may be recursive, and may hold `null`,
 * `unknown` and `Record<string, V>`. Keys that it does not name are kept.
 *
 * @example
 * // input: {"id": 7, "tags": ["a"], "boss": null}
 * $readParse<Json<{ id: int; tags: string[]; boss: int | null }>>(); // { id: 7, tags: ["a"], boss: null }
 */
export type Json<T> = (T & ReadAs<"Json", T>) | Nullish<T>;
