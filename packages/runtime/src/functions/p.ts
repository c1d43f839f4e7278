// The members of `p`. As a module, it lets a bundler drop those that a program does not use.
import { wholeField } from "../reader/fields.js";
import * as bigints from "../values/bigints.js";
import * as choices from "../values/choices.js";
import { custom as readCustom } from "../values/custom.js";
import * as decimals from "../values/decimals.js";
import * as integers from "../values/integers.js";
import { ints, numbers, words } from "../values/scalar-arrays.js";
import { restOfLine, word } from "../values/text.js";
import { toParser, type Parser } from "./parser.js";

export { array, record, tuple } from "./compounds.js";

/** An integer in the safe range. */
export const int: Parser<number> = /* @__PURE__ */ toParser({ read: integers.int, readMany: ints });

/** A decimal. */
export const number: Parser<number> = /* @__PURE__ */ toParser({
  read: decimals.number,
  readMany: numbers,
});

/** An integer of any size. */
export const bigint: Parser<bigint> = /* @__PURE__ */ toParser({ read: bigints.bigint });

/** `1`/`0`, `true`/`false`, `yes`/`no` or `y`/`n`. */
export const boolean: Parser<boolean> = /* @__PURE__ */ toParser({
  read: choices.boolean,
  completions: ["yes", "no", "true", "false"],
});

/** A word or, as the whole parser of a line, that line. */
export const string: Parser<string> = /* @__PURE__ */ toParser({
  read: word,
  readMany: words,
  readWhole: restOfLine,
  takesBlankLine: true,
});

/** One field or, as the whole parser of a line, the trimmed line, through a function. */
export function custom<T>(parse: (text: string) => T): Parser<T> {
  const parser = { parse };
  return toParser({
    read: (field) => readCustom(parser, "value", field),
    readWhole: () => {
      wholeField();
      return readCustom(parser, "value");
    },
  });
}
