// What expansions call. Expanded code outlives the release that made it, so each name here keeps
// its signature and its meaning.

export { within } from "./errors/path.js";
export { parser } from "./functions/expanded.js";
export type { Parser } from "./functions/parser.js";
export { give, given, take, type Marker, type Readers } from "./macros.js";
export { promptLine } from "./output/write.js";

export { ask } from "./prompts/ask.js";
export { more, reachField, skipBlanks, wholeField } from "./reader/fields.js";
export { beginText, endText } from "./reader/given-text.js";
export { eachLine } from "./reader/line-iterator.js";
export { beginLine, tryBeginLine } from "./prompts/lines.js";
export {
  beginData,
  beginItems,
  endInput,
  endLine,
  expectEnd,
  hasData,
  hasLine,
  moreOrTab,
} from "./reader/lines.js";
export {
  beginDecimal,
  beginNumber,
  beginNumbers,
  beginPhrase,
  beginWord,
  expect,
  startsWith,
} from "./reader/pattern.js";
export {
  beginOptionalPiece,
  beginPiece,
  beginSplit,
  endPiece,
  endSplit,
  morePieces,
} from "./reader/split.js";

export { bigint, i64, isBigint, u64 } from "./values/bigints.js";
export { dropMissing, globals } from "./values/building.js";
export {
  boolean,
  choice,
  isBoolean,
  mismatch,
  peekChoice,
  tryChoice,
  tryLastChoice,
} from "./values/choices.js";
export { count, divide, readCount } from "./values/counts.js";
export { custom } from "./values/custom.js";
export { f64, float, isF64, isNumber, number } from "./values/decimals.js";
export { grow, mapOf, room, setOf, slot } from "./values/growth.js";
export { index1, int, intIn, isInt } from "./values/integers.js";
export { lastRawLine, rawLine } from "./values/raw-line.js";
export { scanRows } from "./values/row-scanner.js";
export {
  i64Array,
  intArray,
  ints,
  intsIn,
  numberArray,
  numbers,
  u64Array,
  words,
} from "./values/runs.js";
export { bytes, char, chars, isChar, restOfLine, text, word } from "./values/text.js";
