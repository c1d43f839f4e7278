// The rarer fields of a `Format`. Those that end at the pattern's next text are in the reader.
export { dateBefore, fieldBeforeMark, numberBeforeMark } from "./before-blank.js";
export { beginTouching, choiceBefore, expectTouch, inAlphabet, touching } from "./touching.js";
export { beginWidth, expectBlanks, findColumns, inLastWidth, inWidth } from "./widths.js";
