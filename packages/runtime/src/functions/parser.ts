import type { Field } from "../errors/path.js";
import type { Blanks } from "../reader/lines.js";
import { abandonRead } from "../reader/recovery.js";
import type { Completions } from "../types/terminal.js";
import type { Length } from "../values/scalar-arrays.js";

declare const result: unique symbol;

/** How to read a `T`. Made by the members of `p`. */
export interface Parser<T> {
  readonly [result]: T;
}

/** What a `Parser` holds. It is kept out of that type, so that it is free to change. */
export interface Reading<T> {
  readonly read: (field: Field) => T;
  /** Reads it as the whole of a line, where that differs. */
  readonly readWhole?: () => T;
  /** Reads an array of it, where there is a quicker way than one by one. */
  readonly readMany?: (length: Length, field: Field) => T[];
  /** Whether another can start among fields, where that is not just whether a field follows. */
  readonly more?: (() => boolean) | undefined;
  /** It is complete with no field at all. */
  readonly isEmpty?: boolean;
  /** It runs to the end of the line or the input. */
  readonly isOpen?: boolean;
  /** In a line, it takes all that is left. */
  readonly endsLine?: boolean;
  /** As the whole of a line, the blank ones that it takes, where `isEmpty` does not tell. */
  readonly takesBlankLine?: Blanks;
  readonly completions?: Completions | undefined;
}

export function toParser<T>(reading: Reading<T>): Parser<T> {
  return reading as unknown as Parser<T>;
}

export function readingOf<T>(parser: Parser<T>): Reading<T> {
  const reading = parser as unknown as Partial<Reading<T>> | undefined;
  if (typeof reading?.read !== "function") {
    throw new TypeError("Expected a parser, such as p.int or p.tuple(p.int, p.string)");
  }
  return reading as Reading<T>;
}

/** Ends the read that has come to a parser which cannot stand there. */
export function failMisplaced(reason: string): never {
  abandonRead();
  throw new TypeError(`This parser cannot be used here. ${reason}`);
}
