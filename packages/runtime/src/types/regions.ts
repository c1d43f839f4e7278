import type { ReadAs } from "./read-as.js";

/** An intersection alone would drop these from `T`. */
type Nullish<T> = T & (null | undefined);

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
