import type * as formats from "#formats";

export const PRIMITIVES_MODULE = "inputln/primitives";
export const FORMATS_MODULE = "inputln/formats";

export function isRuntimeEntry(specifier: string): boolean {
  return specifier === PRIMITIVES_MODULE || specifier === FORMATS_MODULE;
}

/** The compiler holds this to the entry, which cannot be loaded here: that would touch the process. */
const IN_FORMATS: Record<keyof typeof formats | "Check", true> = {
  Check: true,
  atKey: true,
  beginCell: true,
  beginOptionalCell: true,
  beginTouching: true,
  beginWidth: true,
  block: true,
  cell: true,
  checkArray: true,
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
  countLiteral: true,
  csv: true,
  decimal: true,
  digits: true,
  eachRow: true,
  expectBlanks: true,
  expectTouch: true,
  findColumns: true,
  hasRow: true,
  holdRecord: true,
  isDecimal: true,
  isDigits: true,
  isRadix: true,
  isTextCell: true,
  json: true,
  oneOf: true,
  optionalCell: true,
  ownValue: true,
  radix: true,
  search: true,
  takeSentinel: true,
  takeSentinelLine: true,
  takeSentinelPiece: true,
};

export function isInFormats(name: string): boolean {
  return Object.hasOwn(IN_FORMATS, name);
}
