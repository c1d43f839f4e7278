// Reads a cell that is a displayed number. The number is patched into its plain form, so that the
// ordinary primitive of its type can read and check it.
import { COMMA, POINT } from "../ascii.js";
import type { Field, Read } from "../errors/path.js";
import { Buffer } from "../node/index.js";
import { patchBuffer } from "../reader/patches.js";
import { textAt } from "../reader/position.js";
import { reader } from "../reader/state.js";
import { Mismatch, tryInWindow } from "../reader/trial.js";
import { settings } from "../settings.js";
import { numericText } from "../values/numeric-text.js";
import { lastScan, NO_POINT, scanPlainNumber } from "../values/plain-scalars.js";
import { activeTable, failCell, MAX_DISPLAYED_LENGTH, readCell, type Role } from "./row.js";
import { isBare, parseDisplayedNumber, type DisplayedNumber } from "./text/index.js";

/** The digits in a pattern's cell, with the marks between them. */
const DIGITS_IN_TEXT = /\d(?:.*\d)?/;

/** A pattern's cell whose number starts with its mark, or whose text differs from its bytes. */
const UNPATCHABLE = /^\D*[.,]\d|["\r\n\ufffd]/;

/** Tries `read` on `plain`, which is no longer than the cell's `length` bytes, in their place. */
function tryPlain<T>(plain: string, length: number, read: Read<T>, field: Field): T | Mismatch {
  const { pos } = reader;
  const text = Buffer.from(plain);
  const { bytes, undo } = patchBuffer(pos, pos + length);
  bytes.set(text, pos);
  try {
    return tryInWindow(text.length, () => read(field));
  } finally {
    undo();
  }
}

/** The plain number with the decimal mark that primitives now expect. */
function withCurrentMark(plain: string): string {
  return settings.decimalComma ? plain.replace(".", ",") : plain;
}

/**
 * Whether a union takes the cell for a number before it asks its other alternatives. With no locale,
 * it does so only for `3,5`, and for `12.0` as an integer, so that `int | string` keeps `1,234` as text.
 */
function isNumberFirst(number: DisplayedNumber, isInteger: boolean): boolean {
  const { locale, commaSeparates } = activeTable.row.numbers.rules;
  const [{ plain, decimal, group }] = number.readings;
  if (locale) return true;
  if (
    !isBare(number) ||
    (commaSeparates && !settings.decimalComma && (decimal === "," || group === ","))
  ) {
    return false;
  }
  return isInteger ? number.readings.length === 1 && /\d\.0+$/.test(plain) : !settings.decimalComma;
}

/** Whether a space between thousands could also be the one before a cell too many. */
function maySpanCells({ readings }: DisplayedNumber): boolean {
  const { header, isQuoted, options } = activeTable.row;
  const groupsBySpace = options.locale?.marks.some(({ group }) => /\s/.test(group));
  return !header.separator && !isQuoted && readings[0].group === " " && !groupsBySpace;
}

/** The exact path, for the cell of `length` bytes that has been entered. */
export function readDisplayedNumber<T>(
  length: number,
  isInteger: boolean,
  read: Read<T>,
  field: Field,
  role?: Role,
): T {
  if (length === 0 || length > MAX_DISPLAYED_LENGTH) return readCell(length, read, field);
  const { row } = activeTable;
  const { numbers } = row;
  const cell = role === "inPattern" ? textAt(reader.pos, length) : numericText(length);
  const text = role === "inPattern" ? (DIGITS_IN_TEXT.exec(cell)?.[0] ?? "") : cell;
  const number = parseDisplayedNumber(text, row.options.locale);
  if (!number || (role === "inPattern" && UNPATCHABLE.test(cell))) {
    const refusal = role === "alone" && numbers.rules.diagnose(text);
    return refusal ? failCell(length, refusal, field) : readCell(length, read, field);
  }
  if (!role && !isNumberFirst(number, isInteger)) {
    const value = tryInWindow(length, () => read(field));
    if (!(value instanceof Mismatch)) return value;
  }

  if (maySpanCells(number)) {
    const hint =
      'Between blanks, this may be two numbers. If it is one, give the option locale, such as "fr-FR".';
    return failCell(length, { expected: "one number", hint }, field);
  }
  if (number.readings.length > 1) numbers.surveyUnreadCells();
  const reading = numbers.rules.settle(number, {
    member: row.member,
    isInteger,
    decimalComma: settings.decimalComma,
  });
  if (!("plain" in reading)) return failCell(length, reading, field);
  // A template would not see whether a later cell between blanks has quotes too.
  if (role === "alone" && (row.header.separator || !row.isQuoted)) {
    numbers.learn(row.member, number, reading);
  }
  const plain = withCurrentMark(
    isInteger ? reading.plain.replace(/(?<=\d)\.0+$/, "") : reading.plain,
  );
  const patched = role === "inPattern" ? cell.replace(text, plain).replace(/\p{Zs}/gu, " ") : plain;
  if (patched === cell && role !== "inPattern") return readCell(length, read, field);

  const value = tryPlain(patched, length, read, field);
  if (value instanceof Mismatch) {
    const hint =
      role === "inPattern" && !cell.endsWith(text) ? numbers.rules.diagnose(cell)?.hint : undefined;
    return failCell(length, { expected: value.expected, hint }, field);
  }
  if (typeof value === "number" || typeof value === "bigint") return value;
  // Another alternative of a union has taken the cell, and must get its own text.
  row.nextMember--;
  return readCell(row.enterCell(), read, field);
}

function readNumberCell<T>(
  isInteger: boolean,
  read: Read<T>,
  field: Field,
  role: Role | undefined,
): T {
  const { row } = activeTable;
  const length = row.enterCell();
  const plain = scanPlainNumber(
    reader.pos,
    isInteger ? NO_POINT : settings.decimalComma ? COMMA : POINT,
  );
  if (lastScan.end === reader.pos + length && row.numbers.allowsPlaces(plain)) {
    return readCell(length, read, field);
  }

  const amount = role === "alone" ? row.numbers.scan(row.member, length) : NaN;
  if (Number.isNaN(amount)) return readDisplayedNumber(length, isInteger, read, field, role);
  const places = isInteger && Number.isInteger(amount) ? 0 : lastScan.places;
  const text = (Object.is(amount, -0) ? "-" : "") + amount.toFixed(places);
  const value = tryPlain(withCurrentMark(text), length, read, field);
  return value instanceof Mismatch ? failCell(length, value, field) : value;
}

/** Runs `read` on the next member's cell, as a plain number if it is a displayed one. */
export function decimalColumn<T>(read: Read<T>, field?: Field, role?: Role): T {
  return readNumberCell(false, read, field, role);
}

/** As `decimalColumn`, and leaves out a fraction that is all zeros. */
export function integerColumn<T>(read: Read<T>, field?: Field, role?: Role): T {
  return readNumberCell(true, read, field, role);
}
