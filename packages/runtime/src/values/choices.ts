// Unions of literals, and booleans. A choice is one literal of such a union.
import { endsLine, isBlank } from "../ascii.js";
import type { Field } from "../errors/path.js";
import { peek } from "../reader/buffer.js";
import { failField } from "../reader/fail.js";
import { blankLimit, fieldLength, more, skipBlanks } from "../reader/fields.js";
import { lengthBefore } from "../reader/pattern.js";
import { advance } from "../reader/position.js";
import { reader } from "../reader/state.js";
import { decimalValue, failNumber, isInteger, numericText } from "./numeric-text.js";
import { decode } from "./text.js";

export type Literal = string | number | bigint | boolean;

/**
 * A non-empty tuple of a type parameter, so that the checker infers the literals and does not widen
 * them.
 */
export type Choices<T> = readonly [T, ...T[]];

export function booleanValue(text: string): boolean | undefined {
  if (/^(1|true|yes|y)$/i.test(text)) return true;
  return /^(0|false|no|n)$/i.test(text) ? false : undefined;
}

/**
 * Whether `text` spells the literal, as `+1` does 1 and `Rock` does `"rock"`. Numbers use its
 * `halfWidth` form.
 */
export function isSpellingOf(literal: Literal, text: string, halfWidth: string): boolean {
  if (typeof literal === "string") return literal.toLowerCase() === text.toLowerCase();
  if (typeof literal === "boolean") return literal === booleanValue(halfWidth);
  if (typeof literal === "bigint") return isInteger(halfWidth) && BigInt(halfWidth) === literal;
  return (
    (isInteger(halfWidth) || !Number.isInteger(literal)) && decimalValue(halfWidth) === literal
  );
}

/**
 * The choice that the next `length` bytes are exactly, or else the only one that they spell in
 * another way.
 */
function findChoice<T extends Literal>(
  choices: readonly T[],
  length: number,
  field: Field,
): T | undefined {
  if (length === 0 && !reader.wholeField) return undefined;
  const text = decode(length, field);
  for (const choice of choices) if (String(choice) === text) return choice;
  const halfWidth = numericText(length);
  const loose = choices.filter((choice) => isSpellingOf(choice, text, halfWidth));
  return loose.length === 1 ? loose[0] : undefined;
}

/** Consumes the next field if it is one of the choices. */
export function tryChoice<T extends Literal, C extends Choices<T>>(
  choices: C,
  field?: Field,
): C[number] | undefined {
  const length = fieldLength(field);
  const found = findChoice(choices, length, field);
  if (found !== undefined) advance(length);
  return found;
}

/** As `tryChoice`, if the field is the last of its line. */
export function tryLastChoice<T extends Literal, C extends Choices<T>>(
  choices: C,
  field?: Field,
): C[number] | undefined {
  let end = fieldLength(field);
  while (isBlank(peek(end)) && end < blankLimit()) end++;
  return endsLine(peek(end)) ? tryChoice<T, C>(choices, field) : undefined;
}

/** Which choice the next field is, taken only as far as `stop`. Consumes nothing but blanks. */
export function peekChoice<T extends Literal, C extends Choices<T>>(
  choices: C,
  stop = "",
): C[number] | undefined {
  if (!more()) return undefined;
  skipBlanks();
  return findChoice(choices, lengthBefore(stop, "word", true, undefined), undefined);
}

/** Throws for the next field, which is none of the alternatives. */
export function mismatch(alternatives: readonly string[], field?: Field): never {
  const shown =
    alternatives.length > 20 ? [...alternatives.slice(0, 19), "another choice"] : [...alternatives];
  const last = shown.pop() ?? "";
  const expected = shown.length > 0 ? `${shown.join(", ")} or ${last}` : last;
  return failNumber(fieldLength(field), expected, field);
}

export function formatLiteral(literal: Literal): string {
  return typeof literal === "string" ? JSON.stringify(literal) : String(literal);
}

/** Reads a field that must be one of the choices. */
export function choice<T extends Literal, C extends Choices<T>>(
  choices: C,
  field?: Field,
): C[number] {
  return tryChoice<T, C>(choices, field) ?? mismatch(choices.map(formatLiteral), field);
}

/** `1`, `true`, `yes` or `y`; `0`, `false`, `no` or `n`; in any letter case. */
export function boolean(field?: Field): boolean {
  const length = fieldLength(field);
  const value = booleanValue(numericText(length));
  if (value === undefined) return failField(length, "yes or no (y/n, true/false, 1/0)", field);
  advance(length);
  return value;
}

export function isBoolean(): boolean {
  return booleanValue(numericText(fieldLength(undefined))) !== undefined;
}
