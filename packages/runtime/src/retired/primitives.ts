// The transformer no longer emits these primitives, but code that an earlier release expanded still
// calls them.
export { within } from "../errors/path.js";
export { ask } from "../prompts/ask.js";
export { beginLine, tryBeginLine } from "../prompts/lines.js";
export { wholeField } from "../reader/fields.js";
export { beginText, endText } from "../reader/string-input.js";
export {
  beginDecimal,
  beginNumber,
  beginNumbers,
  beginPhrase,
  beginWord,
} from "../reader/pattern-fields.js";
export { eachLine } from "../reader/line-iterator.js";
export { beginData, beginItems, endLine } from "../reader/lines.js";
export { beginOptionalPiece, beginPiece, beginSplit, endPiece, endSplit } from "../reader/split.js";
export { count } from "../values/counts.js";
export { grow, room, slot } from "../values/growth.js";
export { scanRows } from "../values/row-scanner.js";
export { give, given, take, type Readers } from "./macro-calls.js";
export { hasLine, promptLine } from "./lines.js";
