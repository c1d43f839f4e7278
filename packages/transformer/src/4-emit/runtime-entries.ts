import type * as formats from "#formats";
import type { Primitive } from "../shape/scalars.js";

export const PRIMITIVES_MODULE = "inputln/primitives";
export const FORMATS_MODULE = "inputln/formats";

export function isRuntimeEntry(specifier: string): boolean {
  return specifier === PRIMITIVES_MODULE || specifier === FORMATS_MODULE;
}

/** The compiler holds this to the entry, which cannot be loaded here: that would touch the process. */
const IN_FORMATS: Record<(keyof typeof formats & Primitive) | "Check", true> = {
  Check: true,
  atKey: true,
  block: true,
  booleanCell: true,
  booleanColumn: true,
  cell: true,
  checkArray: true,
  checkAt: true,
  checkBigint: true,
  checkBoolean: true,
  checkChar: true,
  checkEither: true,
  checkF64: true,
  checkInt: true,
  checkItems: true,
  checkLiteral: true,
  checkNumber: true,
  checkObject: true,
  checkOnce: true,
  checkPresent: true,
  checkString: true,
  checkValues: true,
  choiceBefore: true,
  column: true,
  commented: true,
  commentedLines: true,
  commentedToEnd: true,
  countLiteral: true,
  csv: true,
  date: true,
  decimal: true,
  decimalColumn: true,
  digits: true,
  expectBlanks: true,
  expectTouch: true,
  findColumns: true,
  hasRow: true,
  holdRecord: true,
  inCell: true,
  inLastWidth: true,
  inOptionalCell: true,
  inWidth: true,
  intCell: true,
  intColumn: true,
  integerColumn: true,
  isDate: true,
  isDecimal: true,
  isDigits: true,
  isRadix: true,
  isTextCell: true,
  isTextColumn: true,
  json: true,
  jsonOverLines: true,
  many: true,
  numberCell: true,
  numberColumn: true,
  oneOf: true,
  optionalCell: true,
  optionalTextColumn: true,
  ownValue: true,
  radix: true,
  rows: true,
  search: true,
  table: true,
  takeSentinel: true,
  takeSentinelLine: true,
  takeSentinelPiece: true,
  textColumn: true,
  touching: true,
  trimmedLine: true,
  withComments: true,
};

export function isInFormats(name: string): boolean {
  return Object.hasOwn(IN_FORMATS, name);
}
