import { endLine, hasData, type Blanks } from "./lines.js";
import { reader } from "./state.js";

/** Reads a line only when asked for it, so leaving a loop early loses nothing. */
export function eachLine<T>(
  accepted: Blanks,
  readLine: () => T,
  has = hasData,
): IterableIterator<T> {
  const { identity } = reader;
  return {
    next(): IteratorResult<T> {
      if (reader.identity !== identity) {
        throw new Error(
          "$lines() and $table() are lazy: use one up inside the withInput that made it",
        );
      }
      if (!has(accepted)) return { done: true, value: undefined };
      reader.inLine = true;
      return { done: false, value: readLine() };
    },
    [Symbol.iterator](): IterableIterator<T> {
      return this;
    },
  };
}

/** Iterates over the remaining lines, skipping the blank ones that are not `accepted`. */
export function lines<T>(read: () => T, accepted: Blanks = false): IterableIterator<T> {
  return eachLine(accepted, () => endLine(read()));
}
