import { wholeField } from "../reader/fields.js";
import { bigint } from "../values/bigints.js";
import { boolean } from "../values/choices.js";
import { custom as readCustom } from "../values/custom.js";
import { number } from "../values/decimals.js";
import { int } from "../values/integers.js";
import { ints, numbers, words } from "../values/runs.js";
import { restOfLine, word } from "../values/text.js";
import { array, record, tuple } from "./compounds.js";
import { toParser, type Parser } from "./parser.js";

function custom<T>(parse: (text: string) => T): Parser<T> {
  const parser = { parse };
  return toParser({
    read: (field) => readCustom(parser, "value", field),
    readWhole: () => {
      wholeField();
      return readCustom(parser, "value");
    },
  });
}

/**
 * Parsers for `input`, `readParse`, `read` and `parse`, which need no transformer.
 *
 * @example
 * // input: 7 seven
 * readParse(p.tuple(p.int, p.string)); // [7, "seven"]
 */
export const p = {
  /** An integer in the safe range. */
  int: /* @__PURE__ */ toParser({ read: int, readMany: ints }),
  /** A decimal. */
  number: /* @__PURE__ */ toParser({ read: number, readMany: numbers }),
  /** An integer of any size. */
  bigint: /* @__PURE__ */ toParser({ read: bigint }),
  /** `1`/`0`, `true`/`false`, `yes`/`no` or `y`/`n`. */
  boolean: /* @__PURE__ */ toParser({ read: boolean }),
  /** A word or, as the whole parser of a line, that line. */
  string: /* @__PURE__ */ toParser({
    read: word,
    readMany: words,
    readWhole: restOfLine,
    takesBlankLine: true,
  }),
  /** Fields in order, as an array. */
  tuple,
  /** Fields in the order of the keys, as an object. */
  record,
  /** `count` items or, with no count, all to the end. */
  array,
  /** One field or, as the whole parser of a line, the trimmed line, through a function. */
  custom,
};
