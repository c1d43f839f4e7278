import { within, type Field } from "../errors/path.js";
import { more } from "../reader/fields.js";
import { expectEnd } from "../reader/lines.js";
import { reader } from "../reader/state.js";
import { array as counted, arrayWhile } from "../values/arrays.js";
import { misplaced, readingOf, toParser, type Parser, type Reading } from "./parser.js";

type Results<P> = { -readonly [K in keyof P]: P[K] extends Parser<infer T> ? T : never };

const NOT_LAST =
  "It takes the rest of the line, so it must come last there, and cannot repeat. For several lines, use read.";

/** The parts in a row, read by `readAll`. */
function sequence<T>(parts: readonly Reading<unknown>[], readAll: () => unknown): Parser<T> {
  let isOpen = false;
  let isEmpty = true;
  let endsLine = false;
  let spansLines = false;
  for (const part of parts) {
    if (isOpen) throw new TypeError("A p.array with no count runs to the end: it must come last");
    isOpen = part.isOpen === true;
    spansLines ||= endsLine;
    endsLine = part.endsLine === true;
    isEmpty &&= part.isEmpty === true;
  }
  const read = (field: Field): T => {
    if (spansLines && reader.inLine) misplaced(NOT_LAST);
    try {
      return readAll() as T;
    } catch (error) {
      throw within(error, field);
    }
  };
  return toParser({
    read,
    isOpen,
    isEmpty,
    endsLine,
    more: parts.length > 0 ? parts[0].more : undefined,
  });
}

/** Fields in order, as an array. */
export function tuple<P extends readonly Parser<unknown>[]>(...parsers: P): Parser<Results<P>> {
  const parts = parsers.map(readingOf);
  const [a, b, c] = parts;
  // An array literal is far quicker than one that is filled, and most tuples are this short.
  if (parts.length === 2) return sequence(parts, () => [a.read("[0]"), b.read("[1]")]);
  if (parts.length === 3) {
    return sequence(parts, () => [a.read("[0]"), b.read("[1]"), c.read("[2]")]);
  }
  const labels = parts.map((_, i) => `[${i}]`);
  return sequence(parts, () => parts.map((part, i) => part.read(labels[i])));
}

/** Fields in the order of the keys, as an object. */
export function record<P extends Record<string, Parser<unknown>>>(parsers: P): Parser<Results<P>> {
  const keys = Object.keys(parsers);
  const parts = Object.values(parsers).map(readingOf);
  // A copy of this has every key as its own already, `__proto__` included.
  const blank: Record<string, unknown> = { ...parsers };
  return sequence(parts, () => {
    const value = { ...blank };
    for (let i = 0; i < keys.length; i++) value[keys[i]] = parts[i].read(keys[i]);
    return value;
  });
}

/** `count` items or, with no count, all to the end. */
export function array<T>(parser: Parser<T>, count?: number): Parser<T[]> {
  const item = readingOf(parser);
  if (item.isOpen) throw new TypeError("A p.array with no count runs to the end: it cannot repeat");
  const isOpen = count === undefined;
  const endsLine = item.endsLine === true && count !== 0;
  const readItem = (): T => item.read(undefined);
  const read = (field: Field): T[] => {
    if (endsLine && count !== 1 && reader.inLine) misplaced(NOT_LAST);
    if (item.readMany) return item.readMany(count ?? "rest", field);
    // Items that take no field would never reach the end.
    if (isOpen && item.isEmpty) expectEnd();
    if (!isOpen) return counted(count, readItem, field);
    return arrayWhile((reader.inLine ? undefined : item.more) ?? more, readItem, field);
  };
  return toParser({
    read,
    isOpen,
    endsLine,
    isEmpty: isOpen || count === 0 || item.isEmpty === true,
  });
}
