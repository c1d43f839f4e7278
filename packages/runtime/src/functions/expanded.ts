// The `Parser` that `$parser<T>()` becomes.
import { within, type Field } from "../errors/path.js";
import type { Blanks } from "../reader/lines.js";
import { reader } from "../reader/state.js";
import type { Completions } from "../types/terminal.js";
import type { Length } from "../values/scalar-arrays.js";
import { failMisplaced, toParser, type Parser } from "./parser.js";

/** The code that reads a type in one context, or the reason why the type cannot be read there. */
type Variant = (() => unknown) | string;

/** A type's code for each context. Each of the first three defaults to the one before it. */
interface Variants {
  /** Among fields that ignore line ends. */
  readonly fields: Variant;
  /** As a part of one line. */
  readonly inLine?: Variant;
  /** As all of one line. */
  readonly whole?: Variant;
  readonly many?: (length: Length, field: Field) => unknown[];
  /** Whether another value can start here, among fields that ignore line ends. */
  readonly more?: () => boolean;
  /** The blank lines that the type accepts as a whole line. */
  readonly blanks?: Blanks;
  readonly isEmpty?: boolean;
  readonly isOpen?: boolean;
  readonly endsLine?: boolean;
  readonly completions?: Completions;
}

function toFunction(variant: Variant): () => unknown {
  if (typeof variant === "function") return variant;
  return () => failMisplaced(variant);
}

export function parser<T = string>(variants: Variants): Parser<T> {
  const {
    fields,
    inLine = fields,
    whole = inLine,
    many,
    more,
    blanks = false,
    ...flags
  } = variants;
  const [readFields, readInLine, readWhole] = [fields, inLine, whole].map(toFunction);
  return toParser({
    ...flags,
    read(field) {
      try {
        return reader.inLine ? readInLine() : readFields();
      } catch (error) {
        throw within(error, field);
      }
    },
    readWhole,
    takesBlankLine: blanks,
    ...(many && { readMany: many }),
    ...(more && { more }),
  }) as Parser<T>;
}
