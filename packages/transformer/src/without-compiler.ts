// The part of this package that loads no compiler, for commands that only write code.
export { isCount, MAX_COUNT } from "./2-analyse/formula.js";
export { literal } from "./4-emit/code.js";
export { RESERVED_WORDS } from "./4-emit/names.js";
