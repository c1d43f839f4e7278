// The parsers that combine others: `p.tuple`, `p.record` and `p.array`.
import { within, type Field } from "../errors/path.js";
import { more } from "../reader/fields.js";
import { expectEnd } from "../reader/lines.js";
import { reader } from "../reader/state.js";
import { array as counted, arrayWhile } from "../values/arrays.js";
import { failMisplaced, implOf, toParser, type Parser, type ParserImpl } from "./parser.js";

type Results<P> = { -readonly [K in keyof P]: P[K] extends Parser<infer T> ? T : never };

const NOT_LAST =
  "It takes the rest of the line, so it must come last there, and cannot repeat. For several lines, use read.";

/**
 * The parser of a tuple or a record, which `readAll` reads. Its flags follow from those of the
 * members.
 */
function sequence<T>(members: readonly ParserImpl<unknown>[], readAll: () => unknown): Parser<T> {
  let isOpen = false;
  let isEmpty = true;
  let endsLine = false;
  let spansLines = false;
  for (const member of members) {
    if (isOpen) throw new TypeError("A p.array with no count runs to the end: it must come last");
    isOpen = member.isOpen === true;
    spansLines ||= endsLine;
    endsLine = member.endsLine === true;
    isEmpty &&= member.isEmpty === true;
  }
  const read = (field: Field): T => {
    if (spansLines && reader.inLine) failMisplaced(NOT_LAST);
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
    more: members.length > 0 ? members[0].more : undefined,
  });
}

/** Fields in order, as an array. */
export function tuple<P extends readonly Parser<unknown>[]>(...parsers: P): Parser<Results<P>> {
  const members = parsers.map(implOf);
  const [a, b, c] = members;
  // An array literal is far quicker than one that is filled, and most tuples are this short.
  if (members.length === 2) return sequence(members, () => [a.read("[0]"), b.read("[1]")]);
  if (members.length === 3) {
    return sequence(members, () => [a.read("[0]"), b.read("[1]"), c.read("[2]")]);
  }
  const labels = members.map((_, i) => `[${i}]`);
  return sequence(members, () => members.map((member, i) => member.read(labels[i])));
}

/** Fields in the order of the keys, as an object. */
export function record<P extends Record<string, Parser<unknown>>>(parsers: P): Parser<Results<P>> {
  const keys = Object.keys(parsers);
  const members = Object.values(parsers).map(implOf);
  // A copy of this object already has every key as its own property, `__proto__` included.
  const template: Record<string, unknown> = { ...parsers };
  return sequence(members, () => {
    const value = { ...template };
    for (let i = 0; i < keys.length; i++) value[keys[i]] = members[i].read(keys[i]);
    return value;
  });
}

/** `count` items or, with no count, all to the end. */
export function array<T>(parser: Parser<T>, count?: number): Parser<T[]> {
  const item = implOf(parser);
  if (item.isOpen) throw new TypeError("A p.array with no count runs to the end: it cannot repeat");
  const isOpen = count === undefined;
  const endsLine = item.endsLine === true && count !== 0;
  const readItem = (): T => item.read(undefined);
  const read = (field: Field): T[] => {
    if (endsLine && count !== 1 && reader.inLine) failMisplaced(NOT_LAST);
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
