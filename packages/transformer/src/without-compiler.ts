// The part of this package that loads no compiler, for what only writes code, or works from shapes.
export { isCount, MAX_COUNT } from "./2-analyse/formula.js";
export { literal } from "./4-emit/code.js";
export type { MarkerUse } from "./plan/taps.js";
export { acceptsBlank, isEmpty, type Condition } from "./shape/blank.js";
export { codePointRanges } from "./shape/alphabet.js";
export { mapTerms, spellBound, termsOf, type Bound, type Formula } from "./shape/formula.js";
export type { JsonType } from "./shape/json.js";
export {
  contentOf,
  leadingShape,
  isRowOrBlock,
  keptMembers,
  subshapesOf,
} from "./shape/traverse.js";
export { traitsOf } from "./shape/scalar-traits.js";
export { formulasOf, type AlphabetWord, type Scalar } from "./shape/scalars.js";
export { sentinelFields } from "./shape/sentinel-fields.js";
export type * from "./shape/shape.js";
export { freshName, isIdentifier, RESERVED_WORDS } from "./syntax.js";
