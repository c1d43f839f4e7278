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

/**
 * What a `Parser` is at run time. It is not public, but runtimes of other releases read its fields.
 */
export interface ParserImpl<T> {
  readonly read: (field: Field) => T;
  /** Reads the value as a whole line, if that differs from `read`. */
  readonly readWhole?: () => T;
  /** Reads an array of such values, if there is a faster way than one by one. */
  readonly readMany?: (length: Length, field: Field) => T[];
  /** Whether another value can start here, if that differs from whether a field follows. */
  readonly more?: (() => boolean) | undefined;
  /** Whether the value can consist of no field at all. */
  readonly isEmpty?: boolean;
  /** Whether the value runs to the end of the line or the input. */
  readonly isOpen?: boolean;
  /** Whether, in a line read, the value takes all the rest of the line. */
  readonly endsLine?: boolean;
  /** The blank lines that the value accepts as a whole line. By default, all if it `isEmpty`. */
  readonly takesBlankLine?: Blanks;
  readonly completions?: Completions | undefined;
}

export function toParser<T>(impl: ParserImpl<T>): Parser<T> {
  return impl as unknown as Parser<T>;
}

export function implOf<T>(parser: Parser<T>): ParserImpl<T> {
  const impl = parser as unknown as Partial<ParserImpl<T>> | undefined;
  if (typeof impl?.read !== "function") {
    throw new TypeError("Expected a parser, such as p.int or p.tuple(p.int, p.string)");
  }
  return impl as ParserImpl<T>;
}

/** Abandons the read, and throws for a parser that cannot be used where it stands. */
export function failMisplaced(reason: string): never {
  abandonRead();
  throw new TypeError(`This parser cannot be used here. ${reason}`);
}
